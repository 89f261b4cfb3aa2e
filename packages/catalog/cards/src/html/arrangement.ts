import type { DrawnGroup } from '@quietzone/catalog/template'
import type { ElementContent } from 'hast'
import type { Product } from '../products.ts'
import type { MakeRoom } from '../room.ts'

/** What sets a grid of cards, a price list and a line sheet apart. */
export interface Arrangement {
  /** What a row consists of. */
  parts: ElementContent[]
  makeRoom: MakeRoom
  /** Puts the HTML of a row's parts, or of a product's, into its element. */
  row(html: string): string
  product(product: Product<string>): string
  /** What follows the contents. */
  body(groups: DrawnGroup[]): string
  /** For the catalog's own element, once all rows are drawn. */
  root?(): { className: string; style: string[] }
}
