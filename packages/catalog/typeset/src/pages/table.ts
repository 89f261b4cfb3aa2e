// A document's table as strips. Its head comes again on each page.
import type { RowBlock } from '../blocks/blocks.ts'
import { isShown, tiedRows, type TableRow } from '../table/rows.ts'
import { joined, placed, type Strip } from './strip.ts'

/** `written` has the rows' blocks, and `draw` sets rows that a page must not divide. */
export function tableStrips(
  rows: TableRow[],
  written: readonly RowBlock[],
  draw: (tied: TableRow[]) => Strip,
): Strip[] {
  const groups = tiedRows(rows)
  const strips = groups.map((tied) => {
    const strip = draw(tied)
    if (tied.some(isShown)) return strip
    // A form's blank row has no item that could carry its tag.
    const tag = written.find((row) => row === tied[0]!.shape)?.cells[0]?.tag
    return { ...strip, groups: [...strip.groups, placed([], 0, 0, tag)] }
  })
  const heads = groups.findIndex((tied) => !tied[0]!.shape.isHead)
  const head = heads > 0 ? joined(strips.slice(0, heads)) : undefined
  // The last row does not stand alone on a page.
  return strips.map((strip, index) =>
    index < heads
      ? { ...strip, keepsWithNext: true }
      : { ...strip, head, keepsWithNext: index === strips.length - 2 },
  )
}
