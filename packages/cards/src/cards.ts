import type { DrawnGroup, Item, Layout } from '../../template/src/run/layout.ts'
import type { CatalogOptions } from '../../catalog/src/options/all.ts'
import type { Placeholders } from '../../template/src/placeholders.ts'
import type { Template } from '../../template/src/template.ts'
import { Grid } from './grid.ts'
import { PriceList } from './price-list.ts'

/** A catalog that flows with its page: a grid of cards, or a table if `layout` says so. */
export class Cards implements Layout {
  readonly #layout: Layout

  constructor(options: CatalogOptions, template: Template, placeholders: Placeholders) {
    const Chosen = options.layout === 'table' ? PriceList : Grid
    this.#layout = new Chosen(options, template, placeholders)
  }

  draw(item: Item): string {
    return this.#layout.draw(item)
  }

  assemble(groups: DrawnGroup[]): string {
    return this.#layout.assemble(groups)
  }
}
