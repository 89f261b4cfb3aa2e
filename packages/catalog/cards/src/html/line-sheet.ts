// Products one below the other: a photo, and beside it the text over a table of the variants.
import { concatenate } from '@quietzone/catalog/template'
import type { Plan } from '../plan.ts'
import { roomInTable } from '../room.ts'
import { PRODUCT_FIELDS, tableOf } from '../table.ts'
import type { Arrangement } from './arrangement.ts'
import type { Headings } from './headings.ts'
import { PRODUCTS } from './looks/products.ts'
import { TABLES } from './looks/tables.ts'
import { columnsOf, SHOWN } from './parts.ts'
import { readyProduct } from './ready-card.ts'
import { templateCard } from './template-card.ts'

export function lineSheet(plan: Plan, headings: Headings): Arrangement {
  const { options, names, hasTemplate } = plan
  const { parts, draw } = (hasTemplate ? templateCard : readyProduct)(plan, SHOWN.inProduct)
  const classes = hasTemplate ? 'qz-card qz-product' : 'qz-product'
  const { row } = tableOf(plan)
  const once = hasTemplate ? 0 : PRODUCT_FIELDS.filter((name) => options[name]).length
  return {
    parts,
    table: columnsOf(row.slice(once), plan),
    css: TABLES + PRODUCTS,
    makeRoom: roomInTable(options, row, names.prefix),
    product(product) {
      const { photo, text } = draw(product)
      return `<div class="${classes}">${photo}<div>${text}</div></div>`
    },
    body: (groups) =>
      concatenate(groups.map((group) => headings.above(group) + concatenate(group.items))),
  }
}
