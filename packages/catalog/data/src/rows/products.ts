// Rows that are variants of one product. Shops write what the variants share only once.
import { copyCell, fold, type Row, type Table } from '../table.ts'
import { Columns } from '../cells/columns.ts'
import { isBlank } from '../cells/damage.ts'
import { isGalleryColumn, isProductColumn } from '../shops/shopify.ts'
import { NAME_COLUMN } from './fill.ts'
import { groupLevels } from './groups.ts'

/** Columns by their index. */
export interface ProductColumns {
  /** Its equal values are one product. */
  key: number
  title: number[]
  pictures: number[]
  /** Those that are printed or encoded. */
  shown: number[]
  /** The option `group`, which names its columns. */
  group: string | undefined
}

/**
 * Changes the table: each variant gets its product's title, group and picture where it has none, and rows that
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
    ...groupLevels(new Columns(table), group).flatMap(({ indexes }) => indexes),
  ])
  const galleries = pictures.filter((column) => isGalleryColumn(table, column))
  for (const rows of products.values()) {
    for (const column of shared) {
      const donor = rows.find((row) => !isBlank(row, column))
      const replaces = galleries.includes(column)
      for (const row of donor ? rows : []) {
        if (replaces || isBlank(row, column)) copyCell(donor!, column, row, column)
      }
    }
  }
  table.rows = table.rows.filter((row) => !extra.has(row))
}
