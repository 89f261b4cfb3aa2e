// The option `empty=skip`, and what the user is told of it.
import {
  count,
  furtherPictureTest,
  headingOf,
  isEmpty,
  type Column,
  type Row,
} from '@quietzone/catalog/data'
import { listRows } from './ranges.ts'
import { columnsOf, type Run } from './run.ts'

function describe(rows: readonly Row[], columns: readonly string[]): string {
  const place = columns.length > 0 ? ` in column ${columns.join(' or ')}` : ''
  return `Left out ${count(rows.length, 'row')} with an empty cell${place}: ${listRows(rows)}.`
}

/** `counted` is the column of copies. The note passes over rows that never were a product. */
export function skipEmpty(
  run: Run,
  rows: readonly Row[],
  counted: Column | undefined,
): { kept: Row[]; note?: string } {
  const { table } = run.columns
  const isFurtherPicture = furtherPictureTest(table)
  const [kept, skipped]: [Row[], Row[]] = [[], []]
  const causes = new Set<number>()
  for (const row of rows) {
    const isLacking = (index: number): boolean => run.bindings[index]!.isEmpty(row)
    const emptySlots = run.slots.filter((slot) => slot.isEmpty(isLacking))
    const lacksCopies = counted !== undefined && isEmpty(counted.cell(row))
    if (emptySlots.length === 0 && !lacksCopies) kept.push(row)
    else if (!isFurtherPicture(row)) {
      skipped.push(row)
      const lacking = emptySlots.flatMap((slot) => slot.used.filter(isLacking))
      for (const column of columnsOf(run, lacking)) causes.add(column)
      for (const column of lacksCopies ? counted.indexes : []) causes.add(column)
    }
  }
  if (skipped.length === 0) return { kept }
  const names = Array.from(causes, (column) => headingOf(table, column))
  return { kept, note: describe(skipped, names) }
}
