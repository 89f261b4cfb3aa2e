// What we know of the exports of Shopify and WooCommerce. Each is told by its columns.
import { columnMatching, fold, type Row, type Table } from '../table.ts'

/** What ties a Shopify product's rows together, in the older and in the newer layout. */
const HANDLE = /^(url )?handle$/
const ON_FIRST_ROW_ONLY =
  /^(title|body \(html\)|description|vendor|product category|type|tags|status|option\d name)$/
/** WooCommerce translates its headings, but not these cells. */
const PRODUCT_TYPE = /^(simple|variable|variation|grouped|external)(,|$)/
const VISIBILITY = /^(visible|catalog|search|hidden)$/
const FLAG = /^('?-1|[012]|true|false)$/i
const PUBLISHED = /^(published|veröffentlicht|publié|publicado|pubblicato|gepubliceerd)$/
/** This many rows tell what a column holds. */
const SAMPLE = 50

/** The index of Shopify's handle, or -1. */
export function handleColumn(table: Table): number {
  return columnMatching(table, HANDLE)
}

/** Whether Shopify writes this column only on a product's first row. */
export function isProductColumn(table: Table, column: number): boolean {
  return handleColumn(table) >= 0 && ON_FIRST_ROW_ONLY.test(fold(table.columns[column]!))
}

/** What the shop writes in this column where it has nothing to say. */
export function fillerOf(table: Table, column: number): string | undefined {
  const isOption = handleColumn(table) >= 0 && fold(table.columns[column]!) === 'option1 value'
  return isOption ? 'Default Title' : undefined
}

/** Whether most of a column's first filled cells match. Extensions add values of their own. */
function holds({ rows }: Table, column: number, value: RegExp): boolean {
  const texts = rows.slice(0, SAMPLE).flatMap(({ cells }) => cells[column] || [])
  return texts.filter((text) => value.test(text)).length * 2 > texts.length
}

function columnHolding(table: Table, value: RegExp): number {
  return table.columns.findIndex((_, column) => holds(table, column, value))
}

/**
 * The index of WooCommerce's Published, or -1. In any language, it and "Is featured?" stand before the
 * visibility. An export of chosen columns is told by the heading.
 */
export function publishedColumn(table: Table): number {
  const named = columnMatching(table, PUBLISHED)
  const hasTypes = columnHolding(table, PRODUCT_TYPE) >= 0
  if (named >= 0) return hasTypes || columnMatching(table, /^regular price$/) >= 0 ? named : -1
  if (!hasTypes) return -1
  const place = columnHolding(table, VISIBILITY) - 2
  return holds(table, place, FLAG) && holds(table, place + 1, FLAG) ? place : -1
}

/** WooCommerce's variations may stand anywhere, and name their parent by its SKU or as `id:12`. */
export function parentFinder(table: Table): ((row: Row) => Row | undefined) | undefined {
  const { columns, rows } = table
  const type = columnHolding(table, PRODUCT_TYPE)
  // Under translated headings, the ID and the SKU stand on either side of the type.
  const id = columns.includes('ID') ? columns.indexOf('ID') : type - 1
  const sku = columns.includes('SKU') ? columns.indexOf('SKU') : type + 1
  if (type < 0 && !['ID', 'SKU', 'Parent'].every((name) => columns.includes(name))) return undefined
  const byName = new Map<string | undefined, Row>()
  for (const row of rows) byName.set(`id:${row.cells[id]}`, row).set(row.cells[sku], row)
  const variations = rows.filter(({ cells }) => cells[type]?.startsWith('variation'))
  const namesParent = (column: number): boolean =>
    variations.some(({ cells }) => {
      const named = cells[column] ? byName.get(cells[column]) : undefined
      return named?.cells[type]?.startsWith('variable') && !named.cells[column]
    })
  const parent = columns.includes('Parent')
    ? columns.indexOf('Parent')
    : columns.findIndex((_, column) => column !== sku && namesParent(column))
  if (parent < 0) return undefined
  return ({ cells }) => (cells[parent] ? byName.get(cells[parent]) : undefined)
}
