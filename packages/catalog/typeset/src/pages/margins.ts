// What stands around the text area: the running title, the page number, and a print shop's marks.
import type { Fonts, Line, Page, Size, Span } from '@quietzone/catalog/drawing'
import { Paragraph } from '../paragraph.ts'
import { GREY, MARGIN, POINT, textArea } from '../measures.ts'
import { box } from '../piece.ts'
import { moved } from './strip.ts'

const SIZE = 7.5 * POINT
/** In mm, from the nearer edge of the page to the baseline. */
const BASELINE = { title: 12.5, number: 10 }
/** The mm that a running title may fill, its leading in ems, and the share that each shrinking leaves. */
const TITLE = { height: 13, leading: 1.2, shrink: 0.92 }
/** In mm. A mark begins clear of the bleed, and no nearer to the cut than `offset`. */
const CROP_MARK = { offset: 3, length: 5, thickness: 0.25 * POINT, clear: 1 }

/** A line that ends at `right`. */
export function endingAt(right: number, y: number, size: number, span: Span, fonts: Fonts): Line {
  return { kind: 'line', x: right - fonts.width(span.text, span) * size, y, size, spans: [span] }
}

export function pageNumber(text: string, { width, height }: Size, fonts: Fonts): Line {
  const span = { text, color: GREY.text }
  return endingAt(width - MARGIN.side, height - BASELINE.number, SIZE, span, fonts)
}

/** A long title wraps, and shrinks until the top margin holds all of it. */
export function runningTitle(text: string, paper: Size, fonts: Fonts): Line[] {
  const paragraph = new Paragraph([{ text: text.replace(/\s+/g, ' '), color: GREY.text }], fonts)
  for (let size = SIZE; ; size *= TITLE.shrink) {
    const lines = paragraph.wrap(textArea(paper).width / size, true)?.lines
    const leading = TITLE.leading * size
    if (!lines || lines.length * leading > TITLE.height) continue
    const first = BASELINE.title - ((lines.length - 1) * leading) / 2
    return lines.map((line, index) => {
      const spans = paragraph.spans(line)
      return { kind: 'line', x: MARGIN.side, y: first + index * leading, size, spans }
    })
  }
}

/** How much a page grows on each side to hold its bleed and its crop marks. */
export function trimInset(bleed: number): number {
  return Math.max(bleed, CROP_MARK.offset) + CROP_MARK.length + CROP_MARK.clear
}

/** The page in the middle of a larger one, with a mark in line with each end of each edge. */
export function withCropMarks(page: Page, bleed: number): Page {
  const { length, thickness, clear } = CROP_MARK
  const inset = trimInset(bleed)
  const [width, height] = [page.width + 2 * inset, page.height + 2 * inset]
  const cuts = (side: number): number[] => [inset, side - inset].map((at) => at - thickness / 2)
  const ends = (side: number): number[] => [clear, side - clear - length]
  const marks = [
    ...cuts(width).flatMap((x) => ends(height).map((y) => box(x, y, thickness, length, '#000000'))),
    ...cuts(height).flatMap((y) => ends(width).map((x) => box(x, y, length, thickness, '#000000'))),
  ]
  const links = page.links?.map((link) => ({ ...link, x: link.x + inset, y: link.y + inset }))
  const groups = moved(page.labels, inset, inset)
  return { width, height, labels: groups, marks, links, trim: { inset, bleed } }
}
