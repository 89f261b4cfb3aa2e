// What a stock is: a sheet of labels, a roll of them, or tape that is cut to length.
import { describeSize, paperName, rounded, type Size } from '@quietzone/catalog/drawing'
import type { Pair } from '@quietzone/catalog/template'

/** Lengths at the two ends of each axis: left and right, and top and bottom. */
export type Edges = [across: Pair, down: Pair]

export interface Printer {
  dpi: number
  /** How much of the page its head cannot reach. */
  margins: Edges
  /** Set if its raster tools take a picture in which tape runs from left to right. */
  takesTapeAsRead?: boolean
}

/** Lengths are in millimetres. On a roll, the page is the label. */
export interface Stock {
  name: string
  page: Size
  label: Size
  grid: Pair
  /** From the page's left and top edges to the first label's. */
  margin: Pair
  pitch: Pair
  /** Set if the stock is for one family of printers. */
  printer?: Printer
  /** Set if the page's left edge leaves the printer first, so that its height runs along the head. */
  sideways?: boolean
  /** Set if its labels stand upright on the page, but are read along their length. */
  turn?: 90 | undefined
  /** Set if a label is a circle or an oval. */
  round?: boolean
  /** On tape, the side that follows the content. Its measure here is the most that it can be. */
  endless?: keyof Size
}

/** The longest piece of tape, in mm. */
const LONGEST_TAPE = 1000
/** Text runs along tape that is narrower than this many mm, and across any other. */
const WIDE_TAPE = 38

const toSize = ([width, height]: Pair): Size => ({ width, height })

export function sheet(
  name: string,
  page: Size,
  label: Pair,
  grid: Pair,
  margin: Pair,
  pitch: Pair,
): Stock {
  return { name, page, label: toSize(label), grid, margin, pitch }
}

export function roll(name: string, label: Pair): Stock {
  return sheet(name, toSize(label), label, [1, 1], [0, 0], label)
}

export function tape(name: string, width: number): Stock {
  if (width >= WIDE_TAPE) return { ...roll(name, [width, LONGEST_TAPE]), endless: 'height' }
  return { ...roll(name, [LONGEST_TAPE, width]), endless: 'width', sideways: true }
}

export function describeLabel({ label, round, endless }: Stock): string {
  if (endless) return `${rounded(label[endless === 'width' ? 'height' : 'width'])} mm wide`
  if (!round) return describeSize(label)
  const isCircle = Math.abs(label.width - label.height) < 0.5
  return isCircle ? `${rounded(label.width)} mm round` : `${describeSize(label)} oval`
}

export function describeLayout({
  page,
  label,
  grid: [across, down],
  endless,
  printer,
}: Stock): string {
  if (endless) return 'continuous tape'
  if (printer && across * down > 1) return `roll, ${across * down} labels together`
  const name = paperName(page)
  if (!name && describeSize(page) === describeSize(label)) return 'roll'
  return `${across} × ${down} on ${name ?? describeSize(page)}`
}

export function describeStock(stock: Stock): string {
  return `${stock.name} (${describeLabel(stock)}, ${describeLayout(stock)})`
}
