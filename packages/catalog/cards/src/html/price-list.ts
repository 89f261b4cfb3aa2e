// Rows as one table, whose head a browser repeats on each printed page.
import { compileFill, concatenate } from '@quietzone/catalog/template'
import type { Plan } from '../cards.ts'
import { roomInTable } from '../room.ts'
import { tableOf } from '../table.ts'
import type { Arrangement } from './arrangement.ts'
import type { Headings } from './headings.ts'

export const tableRow = (html: string): string => `<tr class="qz-item">${html}</tr>`

export function priceList(plan: Plan, headings: Headings): Arrangement {
  const { options, names } = plan
  const { head, row } = tableOf(plan)
  const headCells = compileFill(head, names)({ cells: [], barcodes: [], notify() {} })
  return {
    parts: row,
    makeRoom: roomInTable(options, row, names.prefix),
    row: tableRow,
    product({ variants, shared }) {
      // A variant with no cell of its own would be a blank row.
      const shown = shared < row.length ? variants : variants.slice(0, 1)
      const rows = shown.map(({ parts }, index) =>
        parts.map((cell, column) => (index > 0 && column < shared ? '<td></td>' : cell)),
      )
      return rows.map((cells) => tableRow(cells.join(''))).join('')
    },
    body(groups) {
      const bodies = groups.map((group) => {
        const heading = headings.heading(group)
        const title =
          heading && `<tr class="qz-section"><td colspan="${row.length}">${heading}</td></tr>`
        return `<tbody>${title}${concatenate(group.items)}</tbody>`
      })
      return `<table class="qz-table"><thead><tr>${headCells}</tr></thead>${concatenate(bodies)}</table>`
    },
  }
}
