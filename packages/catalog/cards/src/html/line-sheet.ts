// Products one below the other: a photo, and beside it the title over a table of the variants.
import { concatenate } from '@quietzone/catalog/template'
import type { Plan } from '../cards.ts'
import { roomInTable } from '../room.ts'
import { fieldNodes, tableOf } from '../table.ts'
import type { Arrangement } from './arrangement.ts'
import type { Headings } from './headings.ts'
import { tableRow } from './price-list.ts'

export function lineSheet(plan: Plan, headings: Headings): Arrangement {
  const { image, title } = fieldNodes(plan)
  const { row } = tableOf(plan)
  const top = [image, title].filter((node) => node !== undefined)
  return {
    parts: [...top, ...row.slice(top.length)],
    makeRoom: roomInTable(plan.options, row, plan.names.prefix),
    row: tableRow,
    product({ variants, shared }) {
      const first = variants[0]!.parts
      const rows = variants.map(({ parts }) => {
        const ownTitle = shared < top.length && title ? `<td>${parts[top.length - 1]}</td>` : ''
        return tableRow(ownTitle + parts.slice(top.length).join(''))
      })
      const table = `<table class="qz-table">${rows.join('')}</table>`
      const photo = image ? `<div>${first[0]}</div>` : ''
      const name = title ? first[top.length - 1] : ''
      return `<div class="qz-product">${photo}<div>${name}${table}</div></div>`
    },
    body: (groups) =>
      concatenate(groups.map((group) => headings.heading(group) + concatenate(group.items))),
  }
}
