import type { Element } from 'hast'
import { fullHeight, fullWidth } from '../extent.ts'
import { cssLength, MM_PER_PX, trimmed } from '../length.ts'
import type { Barcode } from '../prepare.ts'
import { accessibleName } from './caption.ts'
import { figure } from './figure.ts'
import { overlayOf, type Overlay } from './inset.ts'
import type { Lettering } from './lettering.ts'
import { CAPTION_FONT, DIGIT_FONT } from './metrics.ts'
import { rectanglePath, symbolPath } from './svg-path.ts'
import { classList, element } from './tree.ts'

const number = (value: number): string => String(trimmed(value))

/** Turns the picture about the origin and moves it back into view. */
function turn(degrees: number, width: number, height: number): string | undefined {
  const shift = { 90: `${height} 0`, 180: `${width} ${height}`, 270: `0 ${width}` }[degrees]
  return shift && `translate(${shift}) rotate(${degrees})`
}

/**
 * Dark Reader recolours each element that has a `fill`, and leaves alone the colour that `<set>`
 * gives to one inside it. A program that knows no `<set>` takes the attribute.
 */
function filled(fill: string, children: Element[], transform?: string): Element {
  const kept = element('set', { attributeName: 'fill', to: fill })
  return element('g', { fill, transform }, [element('g', {}, [kept, ...children])])
}

/** Each digit is an element of its own: librsvg takes only the first of a list of positions. */
function textElements(texts: readonly Lettering[]): Element[] {
  const groups = new Map<string, Element>()
  for (const { kind, text, x, y, size, rtl } of texts) {
    const fontFamily = kind === 'line' ? CAPTION_FONT : DIGIT_FONT
    const style = { textAnchor: 'middle', fontFamily, fontSize: number(size) }
    const group = groups.get(kind + size) ?? element('g', style)
    groups.set(kind + size, group)
    // SVG collapses runs of white space and drops it at the ends, so there it does not break.
    const kept = text.replace(/^ +| +$| {2,}/g, (spaces) => '\u00a0'.repeat(spaces.length))
    group.children.push(
      element('text', { x: number(x), y: number(y), direction: rtl ? 'rtl' : undefined }, [kept]),
    )
  }
  return [...groups.values()]
}

function overlayElements({ settings }: Barcode, { patches, logo }: Overlay): Element[] {
  const { color = '#000', background = '#fff' } = settings
  const elements = patches.map(({ x, y, width, height, dark, color: own }) =>
    filled(own ?? (dark ? color : background), [
      element('path', { d: rectanglePath(x, y, width, height) }),
    ]),
  )
  if (!logo) return elements
  const [x, y, side] = [logo.x, logo.y, logo.size].map(number)
  return [...elements, element('image', { x, y, width: side, height: side, href: logo.address })]
}

/** The logo or the Swiss cross alone, to be laid over a symbol that the font draws. */
export function insetElement(barcode: Barcode): Element | undefined {
  const { encoded } = barcode
  const overlay = overlayOf(encoded)
  if (!overlay) return undefined
  const viewBox = `0 0 ${fullWidth(encoded)} ${fullHeight(encoded)}`
  return element('svg', { className: ['qz-inset'], viewBox }, overlayElements(barcode, overlay))
}

/**
 * The barcode as an SVG that needs no stylesheet. It has one size for screen and print, so
 * unless the options set a module it takes the screen's, which is a whole number of pixels.
 */
export function svgTree(barcode: Barcode): Element {
  const { settings, encoded } = barcode
  const { rotate = 0, color = '#000', background = '#fff' } = settings
  const module = barcode.module ?? encoded.look.screen * MM_PER_PX
  const drawn = figure(barcode, module)
  const [width, height] = [trimmed(drawn.width), drawn.height]
  const [across, down] = rotate % 180 === 0 ? [width, height] : [height, width]
  const properties = {
    xmlns: 'http://www.w3.org/2000/svg',
    className: classList(`qz-svg ${settings.class ?? ''}`),
    id: settings.id,
    role: 'img',
    ariaLabel: accessibleName(barcode),
    width: cssLength(across * module),
    height: cssLength(down * module),
    viewBox: `0 0 ${across} ${down}`,
    direction: 'ltr',
  }
  const ink = [
    element('path', { d: symbolPath(drawn) }),
    ...textElements(drawn.texts),
    ...(drawn.overlay ? overlayElements(barcode, drawn.overlay) : []),
  ]
  return element('svg', properties, [
    filled(background, [element('path', { d: `M0 0h${across}v${down}H0z` })]),
    filled(color, ink, turn(rotate, width, height)),
  ])
}
