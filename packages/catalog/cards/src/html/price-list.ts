// Rows as one table, whose head a browser repeats on each printed page.
import { concatenate } from '@quietzone/catalog/template'
import type { Plan } from '../plan.ts'
import { isRepeated } from '../products.ts'
import { roomInTable } from '../room.ts'
import type { Arrangement } from './arrangement.ts'
import type { Headings } from './headings.ts'
import { TABLES } from './looks/tables.ts'
import { columnsOf, markedTable, tableRow } from './parts.ts'
import { headOf } from './template-card.ts'

/** The cell without its content. Its class still gives its column's width on a narrow screen. */
const emptied = (cell: string): string => cell.replace(/>[^]*/, '></td>').replace(/^<th/, '<td')

export function priceList(plan: Plan, headings: Headings): Arrangement {
  const { row } = markedTable(plan)
  const head = headOf(plan)
  const section = (heading: string): string =>
    `<tr class="qz-section"><td colspan="${row.length}">${heading}</td></tr>`
  return {
    parts: row,
    css: TABLES,
    table: columnsOf(row, plan),
    makeRoom: roomInTable(plan.options, row, plan.names.prefix),
    product(product) {
      const rows = product.variants.map(({ parts }, variant) => {
        const repeats = parts.map((_, column) => isRepeated(product, variant, column))
        // A variant with no cell of its own would be a blank row.
        if (repeats.every(Boolean)) return ''
        return tableRow(parts.map((cell, at) => (repeats[at] ? emptied(cell) : cell)).join(''))
      })
      return rows.join('')
    },
    body(groups) {
      const bodies = groups.map(
        (group) => `<tbody>${headings.above(group, section)}${concatenate(group.items)}</tbody>`,
      )
      return `<table class="qz-table"><thead><tr>${head}</tr></thead>${concatenate(bodies)}</table>`
    },
  }
}
