// The option `was`, which labels and cards strike out beside the price.
import { hasColumn, splitFormat, type Table } from '@quietzone/catalog/data'
import type { FilledRow } from './job.ts'
import { fillPattern, hasPlaceholder, placeholdersOf, type Pattern } from './placeholders.ts'

/** A column's name takes the currency and the format of the price: `€{price:0.00}` gives `€{was:0.00}`. */
export function writtenLike(price: string, column: string, table: Table): string {
  const marked = hasPlaceholder(price) ? price : `{${price}}`
  const [, before, name, after] = /^([^{}]*)\{([^{}]+)\}([^{}]*)$/.exec(marked) ?? []
  if (name === undefined || hasPlaceholder(column) || !hasColumn(table, column)) return column
  const format = hasColumn(table, name) ? undefined : splitFormat(name).at(-1)?.format
  return `${before}{${column}${format ? `:${format}` : ''}}${after}`
}

/** A former price is shown only if its cell is filled, and is above the price. */
export function showsFormerPrice(
  row: Pick<FilledRow, 'cells' | 'numberOf'>,
  was: Pattern,
  price: Pattern,
): boolean {
  if (placeholdersOf(was).every((index) => row.cells[index] === '')) return false
  if (fillPattern(was, row.cells) === fillPattern(price, row.cells)) return false
  const [before, now] = [row.numberOf(was), row.numberOf(price)]
  return before === undefined || now === undefined || before > now
}
