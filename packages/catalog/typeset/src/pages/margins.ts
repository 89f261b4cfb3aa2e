// What stands around the text area: a page's head and foot, and a print shop's marks.
import type { Fonts, Item, Line, Page, Size, Span } from '@quietzone/catalog/drawing'
import { GREY, MARGIN, POINT, textArea } from '../measures.ts'
import { Paragraph } from '../paragraph.ts'
import { box } from '../piece.ts'
import { brandIn } from './cover.ts'
import { moved } from './strip.ts'
import type { BookStyle } from './style.ts'

const SIZE = 7.5 * POINT
/** In mm: from the nearer edge of the page to the baseline, and the height that text may fill. */
const HEAD = { baseline: 12.5, height: 13 }
const FOOT = { baseline: 10, height: 10 }
/** The leading in ems, the share that each shrinking leaves, and the least size of a footer. */
const LINES = { leading: 1.2, shrink: 0.92, least: 5 * POINT }
/** In mm: the most that a brand takes, and how far its middle is from the page's top. */
const BRAND = { width: 36, height: 7, middle: 11.5 }
/** In mm, between the parts of a head or a foot. */
const GAP = 4
/** In mm: what a footer leaves for "999 / 999". */
const NUMBER_WIDTH = 14
/** In mm: how far a booklet's text moves away from the fold, which hides some of the margin. */
const FOLD = 3
/** In mm. A mark begins clear of the bleed, and no nearer to the cut than `offset`. */
const CROP_MARK = { offset: 3, length: 5, thickness: 0.25 * POINT, clear: 1 }

/** A line that ends at `right`. */
export function endingAt(right: number, y: number, size: number, span: Span, fonts: Fonts): Line {
  return { kind: 'line', x: right - fonts.width(span.text, span) * size, y, size, spans: [span] }
}

/** A part of a margin. `start` is its distance from the side of the text area that it keeps to. */
interface Slot {
  start: number
  width: number
  isRight: boolean
  baseline: number
  height: number
}

/** Long text wraps, and shrinks until its slot holds all of it. */
function fitted(span: Span, slot: Slot, across: number, fonts: Fonts): Line[] {
  const paragraph = new Paragraph([{ ...span, text: span.text.replace(/\s+/g, ' ') }], fonts)
  for (let size = SIZE; ; size *= LINES.shrink) {
    const lines = paragraph.wrap(slot.width / size, true)?.lines
    const leading = LINES.leading * size
    if (!lines || lines.length * leading > slot.height) continue
    const first = slot.baseline - ((lines.length - 1) * leading) / 2
    return lines.map((line, index) => {
      const x = slot.isRight ? across - slot.start - line.width * size : slot.start
      const [y, spans] = [first + index * leading, paragraph.spans(line)]
      return { kind: 'line', x, y, size, spans, rtl: paragraph.rtl }
    })
  }
}

/** What one page has of its own in its margins. */
export interface PageMargins {
  paper: Size
  /** Whether it is a left-hand page of a booklet. */
  isMirrored: boolean
  /** The names of the groups on it. */
  groups: string
  number: string
  accent?: string | undefined
}

/** Where the text area begins on the page that is counted from 0. The first is a right-hand page. */
export function leftMargin({ booklet }: BookStyle, page: number): number {
  if (!booklet) return MARGIN.side
  return MARGIN.side + (page % 2 === 0 ? FOLD : -FOLD)
}

/** The brand and the title, and at the outer side the groups. Placed from the text area's left. */
export function pageHead(style: BookStyle, page: PageMargins, fonts: Fonts): Item[] {
  const { runningTitle = '' } = style
  const { paper, isMirrored, groups, accent } = page
  const across = textArea(paper).width
  const brand = brandIn(style, { ...BRAND, width: Math.min(BRAND.width, across / 4) })
  const start = brand ? brand.width + GAP : 0
  const title = { text: runningTitle, color: GREY.text }
  const names = { text: groups, bold: true, color: accent }
  const widthOf = (span: Span): number =>
    span.text ? fonts.width(span.text, span) * SIZE + GAP : 0
  const room = across - start
  // Each has half, and whatever the other does not need.
  const forNames = Math.min(widthOf(names), Math.max(room / 2, room - widthOf(title)))
  const inner = { ...HEAD, start, width: room - forNames, isRight: isMirrored }
  const outer = { ...HEAD, start: 0, width: forNames - GAP / 2, isRight: !isMirrored }
  const items: Item[] = [
    ...(runningTitle ? fitted(title, inner, across, fonts) : []),
    ...(groups ? fitted(names, outer, across, fonts) : []),
  ]
  if (!brand) return items
  const x = isMirrored ? across - brand.width : 0
  return [{ ...brand, x, y: BRAND.middle - brand.height / 2 }, ...items]
}

function footerLines(text: string, paper: Size, isRight: boolean, fonts: Fonts): Line[] {
  const across = textArea(paper).width
  const baseline = paper.height - FOOT.baseline
  const slot = { ...FOOT, baseline, start: 0, width: across - NUMBER_WIDTH - GAP, isRight }
  return fitted({ text, color: GREY.text }, slot, across, fonts)
}

export function holdsFooter(text: string, paper: Size, fonts: Fonts): boolean {
  return footerLines(text, paper, false, fonts).every(({ size }) => size >= LINES.least)
}

/** The footer, and at the outer side the page's number. Placed from the text area's left. */
export function pageFoot({ footer }: BookStyle, page: PageMargins, fonts: Fonts): Line[] {
  const { paper, isMirrored } = page
  const span = { text: page.number, color: GREY.text }
  const number = endingAt(textArea(paper).width, paper.height - FOOT.baseline, SIZE, span, fonts)
  const lines = footer ? footerLines(footer, paper, isMirrored, fonts) : []
  return [...lines, isMirrored ? { ...number, x: 0 } : number]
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
