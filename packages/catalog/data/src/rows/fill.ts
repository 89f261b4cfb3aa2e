// The `fill` option. Many exports write what variants share only once, on the product's own row.
import { columnMatching, copyCell, findColumn, fold, type Row, type Table } from '../table.ts'
import { isBlank } from '../cells/damage.ts'
import { itemGroupColumn } from '../shops/merchant.ts'
import { handleColumn, isProductColumn } from '../shops/shopify.ts'
import { parentFinder } from '../shops/woocommerce.ts'
import type { Doubt } from './doubts.ts'

export const NAME_COLUMN: RegExp = /^(name|title|product|product name|item|item name)$/

/** Whether it makes a difference that this cell is empty. */
type Matters = (row: Row, column: number) => boolean

/** Gives the row that fills a row's empty cells: its parent, or the one above if it is of the same product. */
function donorFinder(table: Table, product?: number): (row: Row, index: number) => Row | undefined {
  const { rows, shop } = table
  const keys = [handleColumn(table), itemGroupColumn(table), product ?? -1]
  const differ = (row: Row, donor: Row): boolean =>
    keys.some((key) => row.cells[key] && donor.cells[key] && row.cells[key] !== donor.cells[key])
  const above = (row: Row, index: number): Row | undefined => {
    const donor = rows[index - 1]
    if (!donor || differ(row, donor)) return undefined
    // In a shop's export, a row that has a name and no key is a product by itself.
    const isAlone =
      shop?.places.get(row.number) === row.number && !keys.some((key) => row.cells[key])
    return isAlone && row.cells[shop!.aliases.get('name')!] ? undefined : donor
  }
  return parentFinder(table) ?? above
}

/** Changes the table's rows. The equal values of the column `product` are one product. */
export function fillDown(table: Table, names: readonly string[], product?: number): void {
  if (names.length === 0) return
  const columns = names.map((name) => findColumn(table, name))
  const donorOf = donorFinder(table, product)
  table.rows.forEach((row, index) => {
    const donor = donorOf(row, index)
    for (const column of columns) {
      if (donor && isBlank(row, column)) copyCell(donor, column, row, column)
    }
  })
}

/** A Shopify product's later rows get its first one's cells. One that fills `title` begins a product. */
export function copyToVariants(table: Table, columns: readonly number[], title = -1): void {
  if (columns.length === 0) return
  const handle = handleColumn(table)
  const heads = new Map<string, Row>()
  for (const row of table.rows) {
    const name = row.cells[handle]
    if (!name) continue
    const head = heads.get(name)
    if (!head || !isBlank(row, title)) heads.set(name, row)
    else for (const column of columns) if (isBlank(row, column)) copyCell(head, column, row, column)
  }
}

/** Changes the table, in those of the `wanted` columns that Shopify writes only once for a product. */
export function fillVariants(table: Table, wanted: readonly number[]): void {
  const columns = wanted.filter((column) => isProductColumn(table, column))
  copyToVariants(table, columns, columnMatching(table, /^title$/))
}

/** The rows that plainly lack the column because they continue the row above. */
function continuations(table: Table, column: number, matters: Matters): Row[] {
  const handle = handleColumn(table)
  const name = fold(table.columns[column]!)
  if (!NAME_COLUMN.test(name) && !isProductColumn(table, column)) return []
  const key = Math.max(handle, 0)
  let head: Row | undefined
  return table.rows.filter((row) => {
    if (!isBlank(row, column)) head = row
    if (!head || head === row) return false
    return (!row.cells[key] || row.cells[key] === head.cells[key]) && matters(row, column)
  })
}

/** Offers `fill` to the rows that matter and plainly need it in one of the `used` columns. */
export function offerFill(
  table: Table,
  used: readonly number[],
  filled: readonly string[],
  matters: Matters,
): Doubt[] {
  const needs = [...new Set(used)]
    .map((column) => ({
      name: table.columns[column]!,
      rows: continuations(table, column, matters),
    }))
    .filter(({ rows }) => rows.length > 0)
  const list = [...filled, ...needs.map(({ name }) => name)].map(fold).join()
  const fix = `To take it from there, set fill=${list.includes(' ') ? `"${list}"` : list}.`
  const lacking = new Map(
    needs.toReversed().flatMap(({ name, rows }) => rows.map((row) => [row, name])),
  )
  return Array.from(lacking, ([row, name]) => ({
    row,
    code: 'continued-row',
    message: `It has no ${name}, and seems to continue the row above. ${fix}`,
  }))
}
