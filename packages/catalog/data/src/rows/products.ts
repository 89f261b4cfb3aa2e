// Rows that are variants of one product. Shops write what the variants share only once.
import { copyCell, findColumn, fold, type Row, type Table } from '../table.ts'
import { isBlank } from '../cells/damage.ts'
import { NAME_COLUMN } from './fill.ts'
import { handleColumn, isProductColumn } from './shops.ts'

/** Columns by their index. */
export interface ProductColumns {
  /** Its equal values are one product. */
  key: number
  title: number[]
  pictures: number[]
  /** Those that are printed or encoded. */
  shown: number[]
  /** By its name. */
  group: string | undefined
}

/** The names that Shopify's older and newer exports have for what a line sheet shows. */
const SHOPIFY = {
  image: /^(image src|product image url)$/,
  subtitle: /^option\d value$/,
  price: /^(variant price|price)$/,
}

/** What a line sheet shows of a Shopify export, where no option says. */
export function shopFields(table: Table): Record<string, string> {
  if (handleColumn(table) < 0) return {}
  const entries = Object.entries(SHOPIFY).map(([field, name]) => {
    const columns = table.columns.filter((column) => name.test(fold(column)))
    const shown = field === 'subtitle' ? columns : columns.slice(0, 1)
    return [field, shown.map((column) => `{${column}}`).join(' ')]
  })
  return Object.fromEntries(entries.filter(([, pattern]) => pattern))
}

/** Tells the rows of a Shopify export that are no variant, and only add a picture to a product. */
export function furtherPictureTest(table: Table): (row: Row) => boolean {
  const named = (name: RegExp): number[] =>
    [...table.columns.keys()].filter((column) => name.test(fold(table.columns[column]!)))
  const [picture] = named(SHOPIFY.image)
  const ofVariant = [...named(SHOPIFY.subtitle), ...named(SHOPIFY.price)]
  if (handleColumn(table) < 0 || picture === undefined || ofVariant.length === 0) return () => false
  return (row) => !isBlank(row, picture) && ofVariant.every((column) => isBlank(row, column))
}

/**
 * Changes the table: each variant gets its product's title, group and first picture, and rows that
 * only add a picture are dropped.
 */
export function gatherProducts(table: Table, columns: ProductColumns): void {
  const { key, title, pictures, shown, group } = columns
  const products = new Map<string, Row[]>()
  const addsOnlyPicture = (row: Row): boolean =>
    shown.every((column) => column === key || isBlank(row, column))
  const extra = new Set<Row>()
  for (const row of table.rows) {
    const name = row.cells[key]
    if (!name) continue
    if (!products.has(name)) products.set(name, [])
    if (products.get(name)!.push(row) > 1 && addsOnlyPicture(row)) extra.add(row)
  }
  const known = [...table.columns.keys()].filter(
    (column) => isProductColumn(table, column) || NAME_COLUMN.test(fold(table.columns[column]!)),
  )
  const shared = new Set([
    ...known,
    ...title,
    ...pictures,
    ...(group ? [findColumn(table, group)] : []),
  ])
  for (const rows of products.values()) {
    for (const column of shared) {
      const donor = rows.find((row) => !isBlank(row, column))
      // A picture's path starts at its row's own file, and an address may be made of a shown cell.
      const replaces = pictures.includes(column) && !shown.includes(column) && !donor?.file
      for (const row of donor ? rows : []) {
        if (replaces || isBlank(row, column)) copyCell(donor!, column, row, column)
      }
    }
  }
  table.rows = table.rows.filter((row) => !extra.has(row))
}
