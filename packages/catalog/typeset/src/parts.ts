// The lines of a filled template, before they are given their places.
import type { Piece } from './piece.ts'
import type { SymbolRow } from './symbols/row.ts'
import { table, TableRow } from './table.ts'
import { Text } from './text.ts'

/** A line of the template, filled in. */
export type Part = Text | SymbolRow | TableRow | Piece

export function isShown(part: Part): boolean {
  if (part instanceof TableRow) return part.cells.some(isShown)
  return !(part instanceof Text && part.isEmpty)
}

/** The parts, with rows that follow one another made into a table. */
export function piecesOf(parts: readonly Part[]): Piece[] {
  const found: Piece[] = []
  const peers = parts.filter((part) => part instanceof TableRow)
  let rows: TableRow[] = []
  for (const part of parts) {
    if (!(part instanceof TableRow)) {
      found.push(part)
      rows = []
    } else if (rows.push(part) === 1) {
      found.push(table(rows, peers))
    }
  }
  return found
}
