// Rows that their author has not made public: hidden in a sheet, drafts, or withdrawn from a shop.
import { count } from '../limits.ts'
import { furtherPictureTest, handleColumn } from '../shops/shopify.ts'
import { wooColumns } from '../shops/woocommerce-columns.ts'
import { parentFinder } from '../shops/woocommerce.ts'
import { columnMatching, copyCell, rowName, type Row, type Table } from '../table.ts'
import { copyToVariants } from './fill.ts'

/** A column, and what it holds in a row that is not public. */
interface Mark {
  column: number
  value: RegExp
}

const YES = /^(true|yes)$/i
const NO = /^(false|no)$/i
const SHOP_STATUS = /^(draft|archived|unlisted|private|pending|future|trash)$/i
/** WooCommerce writes 1 for a published product. An apostrophe may guard -1, and a script add `.0`. */
const UNPUBLISHED = /^(('?[-−]1|0|2)(\.0)?|false)$/i
const HIDDEN = /^hidden$/i
const MOST_NAMED = 10

/** Changes the table: a variation gets the mark of its parent. */
function wooCommerceMarks(table: Table): Mark[] {
  const at = wooColumns(table)
  if (at.type < 0 && at.regular < 0) return []
  const marks = [
    { column: at.published, value: UNPUBLISHED },
    { column: at.visibility, value: HIDDEN },
  ]
  const parentOf = parentFinder(table, at)
  for (const row of table.rows) {
    const parent = parentOf?.(row)
    for (const { column, value } of marks) {
      if (parent && value.test(parent.cells[column] ?? '')) copyCell(parent, column, row, column)
    }
  }
  return marks
}

function marksOf(table: Table): Mark[] {
  const marks = [
    { column: columnMatching(table, /^draft$/), value: YES },
    { column: columnMatching(table, /^catalog_visibility$/), value: HIDDEN },
  ]
  const status = columnMatching(table, /^status$/)
  const published = columnMatching(table, /^published( on online store)?$/)
  const isShopify = handleColumn(table) >= 0
  if (isShopify || columnMatching(table, /^(regular_price|catalog_visibility)$/) >= 0)
    marks.push({ column: status, value: SHOP_STATUS })
  // Beside a status, Shopify's Published only says that a product is not sold online.
  if (isShopify ? status < 0 : table.rows[0]?.file) marks.push({ column: published, value: NO })
  const ofProduct = [status, published].filter((column) => column >= 0)
  if (isShopify) copyToVariants(table, ofProduct)
  else marks.push(...wooCommerceMarks(table))
  return marks.filter(({ column }) => column >= 0)
}

/**
 * Changes the table, so that each variant has its product's status. The `tested` columns are left to
 * the conditions on them.
 */
export function draftTest(table: Table, tested: readonly number[]): (row: Row) => boolean {
  const nameOf = (column: number): string => table.columns[column]!.split('.').at(-1)!
  // In a nested list, `products.status` is the same cell as `status`.
  const names = tested.map(nameOf)
  const marks = marksOf(table).filter(({ column }) => !names.includes(nameOf(column)))
  return ({ hidden, cells }) =>
    hidden === true || marks.some(({ column, value }) => value.test(cells[column] ?? ''))
}

/** Nothing if none of these rows would have been shown. */
export function draftsNote(table: Table, drafts: readonly Row[]): string | undefined {
  const isFurtherPicture = furtherPictureTest(table)
  const rows = drafts.filter((row) => !isFurtherPicture(row))
  if (rows.length === 0) return undefined
  const named = [...new Set(rows.map(rowName))]
  const list = named.slice(0, MOST_NAMED).join(', ') + (named.length > MOST_NAMED ? ', …' : '')
  const what = rows.every(({ hidden }) => hidden) ? 'hidden row' : 'draft, hidden or private row'
  return `Left out ${count(rows.length, what)}: ${list}. To include such rows, add the option drafts.`
}
