import type { DrawnGroup } from '@quietzone/catalog/template'
import type { ElementContent } from 'hast'
import type { Product } from '../products.ts'
import type { MakeRoom } from '../room.ts'

/** How many of a table's columns have barcodes, and how many do not. */
export interface TableColumns {
  symbols: number
  others: number
}

/** What sets a grid of cards, a price list and a line sheet apart. */
export interface Arrangement {
  /** What a row consists of. */
  parts: ElementContent[]
  /** The rules that it needs besides the shared stylesheet's. */
  css: string
  makeRoom: MakeRoom
  /** Puts the HTML of the parts into elements. Without the option `product`, a row is a product. */
  product(product: Product<string>): string
  /** What follows the contents. */
  body(groups: DrawnGroup[]): string
  /** Set where tables take the catalog's width. */
  table?: TableColumns
  /** Set for a grid, once all rows are drawn. */
  columns?(): number
}
