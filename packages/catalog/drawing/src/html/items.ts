// The items of a label as elements. Each is placed by its own style attribute.
import { beyondFont, escapeHtml, printable, renderHtml, type Barcode } from '@quietzone/core'
import { BAR_HEIGHT } from '@quietzone/fonts'
import type { Box, Item, Line, PlacedPicture, PlacedSymbol, Span } from '../drawing.ts'
import { symbolSize } from '../symbol-size.ts'
import { isRightToLeft } from '../text/direction.ts'
import type { Fonts } from '../text/fonts.ts'
import { shiftOf } from '../text/style.ts'
import { mm } from './css.ts'
import type { WebFonts } from './web-fonts.ts'

/** The root sets it. A line's baseline follows from it, and from the first font of the line. */
export const LINE_HEIGHT = 1.2

const CODE_CLASS = 'qz-number'

function corner(x: number, y: number): string {
  return `left:${mm(x)};top:${mm(y)}`
}

function frame({ x, y, width, height }: Omit<Box, 'kind'>): string {
  return `${corner(x, y)};width:${mm(width)};height:${mm(height)}`
}

function declarationsOf(span: Span): string {
  const { bold, italic, color, struck, underlined, shift } = span
  let style = bold ? ';font-weight:700' : ''
  if (italic) style += ';font-style:italic'
  if (struck || underlined) {
    style +=
      `;text-decoration:${struck ? 'line-through ' : ''}${underlined ? 'underline' : ''}`.trimEnd()
  }
  if (shift) {
    const { scale, rise } = shiftOf(span)
    style += `;font-size:${scale}em;vertical-align:${(rise / scale).toFixed(3)}em`
  }
  return color ? `${style};color:${escapeHtml(color)}` : style
}

function textOf({ text }: Span): string {
  return escapeHtml(printable(text))
}

/** With no height of its own, a span in another font cannot move the line's baseline. */
function spanHtml(span: Span): string {
  const style = declarationsOf(span)
  if (!style && !span.code) return textOf(span)
  const code = span.code ? ` class="${CODE_CLASS}" translate="no"` : ''
  return `<span${code} style="line-height:0${style}">${textOf(span)}</span>`
}

function lineHtml(line: Line, fonts: Fonts, webFonts: WebFonts): string {
  const { x, y, size, spans, rtl } = line
  for (const span of spans) webFonts.note(span)
  const only = spans.length === 1 && !spans[0]!.shift ? spans[0] : undefined
  const { ascent, descent } = fonts.preferred(only ?? {})[0]!.line
  const top = y - (size * (LINE_HEIGHT + ascent - descent)) / 2
  let style = `${corner(x, top)};font-size:${mm(size)}${only ? declarationsOf(only) : ''}`
  if (rtl !== undefined && rtl !== isRightToLeft(spans.map(({ text }) => text).join(''))) {
    style += `;direction:${rtl ? 'rtl' : 'ltr'};unicode-bidi:isolate`
  }
  const given = (line.className ?? '').split(' ').filter((name) => name && name !== CODE_CLASS)
  const classes = ['qz-line', ...given, ...(only?.code ? [CODE_CLASS] : [])].join(' ')
  const attributes = `class="${escapeHtml(classes)}" style="${style}"${only?.code ? ' translate="no"' : ''}`
  return `<div ${attributes}>${only ? textOf(only) : spans.map(spanHtml).join('')}</div>`
}

function boxHtml(box: Box): string {
  return `<div style="${frame(box)};background:${escapeHtml(box.color ?? '#000')}"></div>`
}

function pictureHtml(item: PlacedPicture): string {
  const source = `src="${escapeHtml(item.address)}" alt="${escapeHtml(item.alt ?? '')}"`
  // The proportions of a picture that only a browser draws may be unknown.
  const fit = item.picture.parts ? '' : ';object-fit:contain'
  return `<img ${source} style="${frame(item)}${fit}">`
}

/** A symbol's element, and the declarations that size it from an element around it. */
export function sizedSymbol(
  barcode: Barcode,
  module: number,
  bars: number | undefined,
): { html: string; sizes: string } {
  const { settings, encoded } = barcode
  const tall = encoded.look.rowHeight ? undefined : bars
  // Paper needs exact sizes, which the pixels of a PNG would not keep.
  const standsAlone = settings.output === 'svg' || settings.output === 'png'
  if (standsAlone || beyondFont(settings) || (tall ?? 0) > BAR_HEIGHT * module) {
    const svg = { ...settings, height: bars, output: 'svg' as const }
    return { html: renderHtml({ ...barcode, module, settings: svg }), sizes: '' }
  }
  const plain = settings.height === undefined ? settings : { ...settings, height: undefined }
  const html = renderHtml({ ...barcode, module: undefined, settings: plain })
  return {
    html,
    sizes: `--q-fit:${mm(module)};--qz-height:${mm(tall ?? encoded.look.height * module)}`,
  }
}

/** A screen rounds the module down to whole pixels, so the symbol is centred in its place. */
function symbolHtml({
  x,
  y,
  barcode,
  module,
  bars = barcode.settings.height,
}: PlacedSymbol): string {
  const { width, height } = symbolSize(barcode, module, bars)
  const { html, sizes } = sizedSymbol(barcode, module, bars)
  return `<span style="${frame({ x, y, width, height })}${sizes && `;${sizes}`}">${html}</span>`
}

export function itemHtml(item: Item, fonts: Fonts, webFonts: WebFonts): string {
  if (item.kind === 'symbol') return symbolHtml(item)
  if (item.kind === 'line') return lineHtml(item, fonts, webFonts)
  if (item.kind === 'flow') return item.html
  return item.kind === 'box' ? boxHtml(item) : pictureHtml(item)
}
