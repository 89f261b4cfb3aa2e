// How far ink stays from each edge of a label.
import type { Pair } from '@quietzone/catalog/template'
import { MM_PER_INCH } from '@quietzone/core'
import type { LabelOptions } from '../options.ts'
import type { Edges, Stock } from './stock.ts'

/** In mm: the padding of a label, and of one with a side under `small`, where room is scarce. */
const PADDING = { usual: 1.5, least: 0.75, small: 15 }
/** In mm: how far ink stays inside a page that an offset has moved it towards. */
const PAGE_EDGE = 0.3
/** Ink stays this many dots inside a printable area, since a rasteriser rounds it outwards. */
const SPARE_DOTS = 1

/** In mm, for the label as it stands on its page. Every label of a page has the same. */
export function clearanceOf(stock: Stock, { padding, offset = [0, 0] }: LabelOptions): Edges {
  const { label, printer, page, grid, margin, pitch, endless } = stock
  const usual = Math.min(label.width, label.height) < PADDING.small ? PADDING.least : PADDING.usual
  return (['width', 'height'] as const).map((side, axis): Pair => {
    const moved = offset[axis]!
    if (!printer) {
      const last = page[side] - margin[axis]! - (grid[axis]! - 1) * pitch[axis]! - label[side]
      const overhang = Math.max(-moved - margin[axis]!, moved - last)
      const both = Math.max(padding ?? usual, overhang + PAGE_EDGE)
      return [both, both]
    }
    // Across tape every dot counts, and the tape cannot slip sideways.
    const isAcrossTape = endless !== undefined && endless !== side
    const own = endless ? PADDING.usual : PADDING.least
    const least = padding ?? (isAcrossTape ? 0 : own)
    const spare = isAcrossTape ? 0 : (SPARE_DOTS * MM_PER_INCH) / printer.dpi
    const [before, after] = printer.margins[axis]!
    return [Math.max(least, before + spare - moved), Math.max(least, after + spare + moved)]
  }) as Edges
}
