// What a stock is: a sheet of labels, a roll of them, or tape that is cut to length.
import type { Pair } from '@quietzone/template'
import { describeSize, paperName, rounded, type Size } from '@quietzone/drawing'

/** Lengths are in millimetres. On a roll, the page is the label. */
export interface Stock {
  name: string
  page: Size
  label: Size
  grid: Pair
  /** From the page's left and top edges to the first label's. */
  margin: Pair
  pitch: Pair
  /** The middle of a label, which the printer can reach. */
  printable?: Size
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

export function roll(name: string, label: Pair, printable?: Pair): Stock {
  const stock = sheet(name, toSize(label), label, [1, 1], [0, 0], label)
  return printable ? { ...stock, printable: toSize(printable) } : stock
}

/** `clear` is what the printer cannot reach at each edge of the tape, and at each cut. */
export function tape(name: string, width: number, clear?: [edge: number, cut: number]): Stock {
  const label: Pair = [width, LONGEST_TAPE]
  const printable: Pair | undefined = clear && [width - 2 * clear[0], LONGEST_TAPE - 2 * clear[1]]
  if (width >= WIDE_TAPE) return { ...roll(name, label, printable), endless: 'height' }
  const along = ([across, down]: Pair): Pair => [down, across]
  return { ...roll(name, along(label), printable && along(printable)), endless: 'width' }
}

export function describeLabel({ label, round, endless }: Stock): string {
  if (endless) return `${rounded(label[endless === 'width' ? 'height' : 'width'])} mm wide`
  if (!round) return describeSize(label)
  const isCircle = Math.abs(label.width - label.height) < 0.5
  return isCircle ? `${rounded(label.width)} mm round` : `${describeSize(label)} oval`
}

export function describeLayout({ page, label, grid: [across, down], endless }: Stock): string {
  if (endless) return 'continuous tape'
  const name = paperName(page)
  if (!name && describeSize(page) === describeSize(label)) return 'roll'
  return `${across} × ${down} on ${name ?? describeSize(page)}`
}

export function describeStock(stock: Stock): string {
  return `${stock.name} (${describeLabel(stock)}, ${describeLayout(stock)})`
}
