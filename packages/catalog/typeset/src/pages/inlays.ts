// Small pictures and barcodes that stand between the words of a document's line.
import type { Fonts, Item, Size, Span } from '@quietzone/catalog/drawing'
import type { TextBlock } from '../blocks/blocks.ts'
import { Paragraph } from '../paragraph.ts'
import { pictureAt } from '../photos.ts'
import { shifted } from '../piece.ts'
import type { Illustration } from '../text.ts'
import { sizeOnPage } from './pictures.ts'
import { placed, type Strip } from './strip.ts'
import { lineStrips, type LineStyle } from './text.ts'

export interface Inlay extends Size {
  items: Item[]
  /** How many runs of text come before it. */
  after: number
}

/** Spaces that keep an inlay's place in a line. */
interface InlaySpan extends Span {
  inlay?: Inlay
}

/** In ems: the highest picture that stands in its line. */
const HIGHEST_ICON = 2.5
/** In ems: how far an inlay's middle is above the baseline. */
const MIDDLE = 0.35
/** In mm, between an inlay and the lines around it. */
const GAP = 1.2

/** The pictures as inlays, if all of them are small. `size` is that of the text. */
export function iconsOf(pictures: readonly Illustration[], area: Size, size: number): Inlay[] {
  const icons = pictures.map((shown) => {
    const own = sizeOnPage(shown, area)
    return { ...own, items: [pictureAt(shown, { x: 0, y: 0, ...own })], after: shown.after }
  })
  const isSmall = ({ width, height }: Size): boolean =>
    height <= HIGHEST_ICON * size && width < area.width / 2
  return icons.every(isSmall) ? icons : []
}

export function linesWithInlays(
  { runs }: TextBlock,
  inlays: readonly Inlay[],
  fonts: Fonts,
  width: number,
  style: LineStyle,
): Strip[] {
  const { size } = style
  const space = fonts.width('\u00a0') * size
  const spans = runs.map(({ pattern, style: own, link }): InlaySpan => ({
    text: pattern.join(''),
    ...own,
    link: link?.join(''),
  }))
  for (const inlay of inlays.toSorted((one, other) => one.after - other.after).reverse()) {
    const count = Math.min(Math.ceil(inlay.width / space), Math.floor(width / space))
    // A word that is wider than its line is divided, so no inlay may become part of one.
    const end = inlay.width > width / 2 ? [{ text: ' ' }] : []
    spans.splice(inlay.after, 0, { text: ' ' }, { text: '\u00a0'.repeat(count), inlay }, ...end)
  }
  return lineStrips(new Paragraph(spans, fonts), width, style).map((strip) => {
    const items = [...strip.groups[0]!.items]
    const line = items.find((item) => item.kind === 'line')!
    let { height } = strip
    for (const run of fonts.set(line.spans, line.rtl)) {
      const { inlay } = run.span as InlaySpan
      if (!inlay) continue
      const x = line.x + (run.x + run.width / 2) * size - inlay.width / 2
      items.push(...shifted(inlay.items, x, line.y - MIDDLE * size - inlay.height / 2))
      height = Math.max(height, inlay.height + GAP)
    }
    return { ...strip, height, groups: [placed(items, 0, (height - strip.height) / 2)] }
  })
}
