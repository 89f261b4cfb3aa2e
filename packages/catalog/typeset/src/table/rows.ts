// Blocks that are filled in, and the rows of a table among them.
import type { RowShape } from '../blocks/blocks.ts'
import type { Piece } from '../piece.ts'
import { SymbolRow } from '../symbols/row.ts'
import { Text } from '../text.ts'

/** A block, filled in. */
export type Part = Text | SymbolRow | TableRow | Piece

export class TableRow {
  /** One for each column. */
  readonly cells: readonly Part[][]
  readonly shape: RowShape

  constructor(cells: readonly Part[][], shape: RowShape = {}) {
    this.cells = cells
    this.shape = shape
  }
}

export function isShown(part: Part): boolean {
  if (part instanceof TableRow) return part.cells.some((cell) => cell.some(isShown))
  return !(part instanceof Text && part.isEmpty)
}

/** The rows in groups that merged cells tie together. */
export function tiedRows(rows: readonly TableRow[]): TableRow[][] {
  const groups: TableRow[][] = []
  for (const row of rows) {
    const last = row.shape.spans?.some((span) => span?.continues) ? groups.at(-1) : undefined
    if (last) last.push(row)
    else groups.push([row])
  }
  return groups
}

/** The parts with the barcodes back in the cells that `symbolsApart` took them from, if any. */
export function inCells(parts: readonly Part[]): Part[] | undefined {
  const joined: Part[] = []
  for (const part of parts) {
    const last = joined.at(-1)
    const { cell } = part instanceof SymbolRow ? part.symbols[0]! : {}
    if (cell && last instanceof TableRow && last.shape.node === cell.row) {
      const { caption = [] } = part as SymbolRow
      const own = last.cells[cell.column]!.concat(part, caption)
      joined[joined.length - 1] = new TableRow(last.cells.with(cell.column, own), last.shape)
    } else joined.push(part)
  }
  return joined.length < parts.length ? joined : undefined
}
