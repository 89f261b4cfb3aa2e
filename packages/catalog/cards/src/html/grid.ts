// Rows as cards in a grid, under the headings of their groups.
import { concatenate } from '@quietzone/catalog/template'
import { MM_PER_PX } from '@quietzone/core'
import type { Plan } from '../cards.ts'
import { Columns, modulesAcross } from '../room.ts'
import type { Arrangement } from './arrangement.ts'
import type { Headings } from './headings.ts'
import { Runs } from './runs.ts'

/** The most px that a barcode claims on screen: two such cards fit a documentation theme's column. */
const MOST_ON_SCREEN = 310

const card = (html: string): string => `<div class="qz-card">${html}</div>`

/** The end of a table, and the next one with its head. No cell can hold this, since cells are escaped. */
const NEXT_TABLE = /<\/tbody>\s*<\/table>\s*<table>\s*(<thead>[^]*?<\/thead>)\s*<tbody>/g

/** Variants whose tables follow each other, under the same head, are rows of one table. */
function withOneTable(html: string): string {
  const [head] = /<thead>[^]*?<\/thead>/.exec(html) ?? []
  return html.replace(NEXT_TABLE, (joint, next: string) => (next === head ? '' : joint))
}

export function grid({ options, template }: Plan, headings: Headings): Arrangement {
  const runs = new Runs(template)
  const columns = new Columns(options)
  let widestOnScreen = 0
  return {
    parts: template.nodes,
    row: card,
    product({ variants, shared }) {
      const own = variants.flatMap(({ parts }, index) => parts.slice(index > 0 ? shared : 0))
      return card(withOneTable(own.join('')))
    },
    makeRoom(barcode, index, row) {
      runs.measure(row.barcodes)
      const { module, encoded } = barcode
      const pixels = module ? Math.round(module / MM_PER_PX) : encoded.look.screen
      const onScreen = Math.min(modulesAcross(barcode) * pixels, MOST_ON_SCREEN)
      widestOnScreen = Math.max(widestOnScreen, onScreen)
      columns.makeRoom(barcode, index, row)
    },
    body(groups) {
      const total = groups.reduce((sum, { items }) => sum + items.length, 0)
      return concatenate(
        groups.map(
          (group) => headings.heading(group) + runs.grids(group.items, columns.count, total),
        ),
      )
    },
    root: () => ({
      className: options.image ? ' qz-fit qz-photos' : ' qz-fit',
      style: [`--q-columns:${columns.count}`, `--q-symbol:${Math.ceil(widestOnScreen)}px`],
    }),
  }
}
