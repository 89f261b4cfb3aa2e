// The option `empty=skip`, and what the user is told of it.
import {
  count,
  furtherPictureTest,
  headingOf,
  isEmpty,
  type Column,
  type Row,
} from '@quietzone/catalog/data'
import type { Notify } from '@quietzone/core'
import { listRows } from './ranges.ts'
import { columnsOf, type Run } from './run.ts'

/** `counted` is the column of copies. The note passes over rows that never were a product. */
export function skipEmpty(
  run: Run,
  rows: readonly Row[],
  counted: Column | undefined,
  notify: Notify,
): Row[] {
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
  if (skipped.length === 0) return kept
  const names = Array.from(causes, (column) => headingOf(table, column))
  const place = names.length > 0 ? ` in column ${names.join(' or ')}` : ''
  const what = `${count(skipped.length, 'row')} with an empty cell${place}`
  notify('left-out', `Left out ${what}: ${listRows(skipped)}.`)
  return kept
}
