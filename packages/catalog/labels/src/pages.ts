// Puts labels on their pages.
import {
  paperName,
  type Box,
  type Label,
  type Line,
  type Page,
  type Size,
} from '@quietzone/catalog/drawing'
import { badOption } from '@quietzone/core'
import { PACKED_ITEMS, PackedLabel, type Printed } from './packing.ts'
import type { Stock } from './stock/stock.ts'
import type { LabelOptions } from './options.ts'

/** In mm: the most that a ruler spans, the margin that it needs to show its note, and its ticks. */
const RULER = { length: 100, margin: 9, tick: 0.15, note: 2.6 }
/** In mm: how near to the edge of a sheet a desk printer prints. */
const REACH = 5

/** Millimetre ticks to hold a real ruler against. Without a margin, they hang from the top of what is printed. */
function ruler({ margin, printer }: Stock, page: Size): (Box | Line)[] {
  const roomy = margin[1] >= RULER.margin
  const edge = paperName(page) ? REACH : 0
  const [[start, end], [top]] = printer?.margins ?? [[edge, edge], [edge]]
  const left = roomy ? Math.max(margin[0], REACH) : start
  const length = Math.min(RULER.length, Math.floor((page.width - left - end) / 10) * 10)
  const base = margin[1] - 1
  const ticks = Array.from({ length: length + 1 }, (_, at): Box => {
    const height = (at % 10 === 0 ? 1 : at % 5 === 0 ? 0.7 : 0.4) * (roomy ? 3 : 0.75)
    const x = left + at - RULER.tick / 2
    return { kind: 'box', x, y: roomy ? base - height : top, width: RULER.tick, height }
  })
  if (!roomy) return ticks
  const spans = [{ text: `${length} mm. If not, print at 100% (actual size).` }]
  const fitsBeside = page.width - left - length > 60
  const corner = fitsBeside ? { x: left + length + 2, y: base } : { x: left, y: base - 3.8 }
  return [...ticks, { kind: 'line', ...corner, size: RULER.note, spans }]
}

/** @throws {BarcodeError} */
export function checkSkip({ grid, name }: Stock, { skip = 0 }: LabelOptions): void {
  const perSheet = grid[0] * grid[1]
  if (skip < perSheet) return
  throw badOption(
    perSheet === 1
      ? 'The option skip is for a part-used sheet, and this stock is a roll. Remove it.'
      : `The option skip is ${skip}, but a sheet of ${name} has ${perSheet} labels. Lower it.`,
  )
}

function labelAt(
  x: number,
  y: number,
  printed: Printed,
  stock: Stock,
  options: LabelOptions,
): Label {
  const { width, height } = printed.size
  const { outline, turn } = options
  const more = stock.round || outline || turn ? { round: stock.round, outline, turn } : undefined
  if (!(printed instanceof PackedLabel))
    return { x, y, width, height, items: printed.items, ...more }
  const label = { x, y, width, height, packed: printed, ...more }
  return Object.defineProperty(label, 'items', PACKED_ITEMS) as typeof label & Label
}

/** A page that is one label, as on a roll. */
export function pageOfOne(printed: Printed, stock: Stock, options: LabelOptions): Page {
  const isRoll = stock.label.width === stock.page.width && stock.label.height === stock.page.height
  const [x, y] = (isRoll && options.offset) || [0, 0]
  return { ...printed.size, labels: [labelAt(x, y, printed, stock, options)] }
}

export function paginate(all: readonly Printed[], stock: Stock, options: LabelOptions): Page[] {
  const { grid, margin, pitch } = stock
  const { skip = 0, offset = [0, 0], outline } = options
  const perSheet = grid[0] * grid[1]
  const unused: Printed = { items: [], size: stock.label }
  const marks = outline && !stock.endless ? ruler(stock, stock.page) : undefined
  const pages: Page[] = []
  for (let first = -skip; first < all.length; first += perSheet) {
    const places = outline ? perSheet : Math.min(perSheet, all.length - first)
    const labels = Array.from({ length: places }, (_, place) => {
      const x = margin[0] + offset[0] + (place % grid[0]) * pitch[0]
      const y = margin[1] + offset[1] + Math.floor(place / grid[0]) * pitch[1]
      return labelAt(x, y, all[first + place] ?? unused, stock, options)
    })
    const { width, height } = stock.endless ? all[first]!.size : stock.page
    const own = outline && stock.endless ? ruler(stock, { width, height }) : marks
    pages.push({ width, height, labels, marks: own })
  }
  return pages
}
