// Rows as cards in a grid, under the headings of their groups.
import { concatenate } from '@quietzone/catalog/template'
import type { Plan } from '../plan.ts'
import { Columns } from '../room.ts'
import type { Arrangement } from './arrangement.ts'
import type { Headings } from './headings.ts'
import { CARDS } from './looks/cards.ts'
import { TABLES } from './looks/tables.ts'
import { SHOWN } from './parts.ts'
import { readyCard } from './ready-card.ts'
import { Runs } from './runs.ts'
import { templateCard } from './template-card.ts'

export function grid(plan: Plan, headings: Headings): Arrangement {
  const { options, hasTemplate, variantTable } = plan
  const runs = new Runs(plan)
  const columns = new Columns(options)
  const sizes = SHOWN.inCard(options.columns)
  const { parts, draw } = (hasTemplate ? templateCard : readyCard)(plan, sizes)
  return {
    parts,
    css: CARDS + (variantTable ? TABLES : ''),
    product(product) {
      const { photo, text } = draw(product)
      return `<div class="qz-card">${photo}${text}</div>`
    },
    makeRoom(barcode, index, row) {
      runs.measure(row.barcodes)
      columns.makeRoom(barcode, index, row)
    },
    body(groups) {
      const total = groups.reduce((sum, { items }) => sum + items.length, 0)
      return concatenate(
        groups.map(
          (group) => headings.above(group) + runs.grids(group.items, columns.count, total),
        ),
      )
    },
    columns: () => columns.count,
  }
}
