// A workbook keeps a merged range's value in its first cell only.
import { quote, type Notify } from '@quietzone/core'
import { checkCount } from '../limits.ts'
import { copyCell, firstOf, rowName, type Row, type Table } from '../table.ts'
import type { Merge } from './sheet.ts'

/** A heading or a note across the table: its row holds nothing else. */
function isBanner({ cells }: Row, { left, right }: Merge, { columns }: Table): boolean {
  const covered = columns.slice(left, right + 1).filter(Boolean)
  return covered.length > 1 && cells.every((cell, column) => column === left || !cell)
}

/** Rows that were blank stay left out, so a record that is two rows high is still one. */
export function withMerges(table: Table, merges: readonly Merge[], notify: Notify): Table {
  if (merges.length === 0) return table
  const { rows, columns } = table
  const places = new Map(rows.map(({ number }, place) => [number, place]))
  const banners = new Set<Row>()
  let filled = 0
  for (const merge of merges) {
    const start = places.get(merge.top)
    if (start === undefined) continue
    const source = rows[start]!
    if (isBanner(source, merge, table)) {
      banners.add(source)
      continue
    }
    const right = Math.min(merge.right, columns.length - 1)
    for (let place = start; rows[place] && rows[place]!.number <= merge.bottom; place++) {
      checkCount('cells', (filled += Math.max(1, right - merge.left + 1)))
      for (let column = merge.left; column <= right; column++) {
        copyCell(source, merge.left, rows[place]!, column)
      }
    }
  }
  const leftOut = rows.filter((row) => banners.has(row))
  if (leftOut.length > 0) {
    notify(
      'left-out',
      `${firstOf('Row', leftOut.map(rowName))} is left out, as ${quote(leftOut[0]!.cells.find(Boolean) ?? '')} is merged ` +
        'across the table like a heading. To keep headings, give them a column and name it in group.',
    )
  }
  return { ...table, rows: rows.filter((row) => !banners.has(row)) }
}
