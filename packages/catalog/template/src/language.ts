// A document's language says how text is written. Only the option `locale` changes what a barcode holds.
import type { Table } from '@quietzone/catalog/data'

/**
 * Changes the table: the numbers and dates in the `encoded` columns, which a workbook's reader has
 * written in the language, are written as they are without one.
 */
export function withoutLanguage(table: Table, encoded: number[], readPlain: () => Table): void {
  const isStored = (column: number): boolean =>
    table.rows.some(({ stored }) => stored?.[column] !== undefined)
  const columns = encoded.filter(isStored)
  if (columns.length === 0) return
  const { rows } = readPlain()
  for (const [index, { cells }] of table.rows.entries()) {
    for (const column of columns) cells[column] = rows[index]!.cells[column]
  }
}
