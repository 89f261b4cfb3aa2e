// Rows as one table over many pages.
import type { Tag } from '@quietzone/catalog/drawing'
import { joined, stripOf, type Part, type Strip, type Typesetter } from '@quietzone/catalog/typeset'
import type { Plan } from '../plan.ts'
import { isRepeated } from '../products.ts'
import { roomInTable } from '../room.ts'
import { tableOf } from '../table.ts'
import { termsOf, type Design } from './design.ts'
import { tableFiller } from './table-rows.ts'

/** In mm, above a table's head: under a heading, and under anything else. */
const ABOVE = { underHeading: 1, alone: 3 }

export function priceList(plan: Plan, setter: Typesetter): Design<Part[]> {
  const { options, names, hasTemplate } = plan
  const { row } = tableOf(plan)
  // Reading the whole template tells the typesetter whether it needs a browser.
  if (hasTemplate) setter.blocks(plan.template.nodes)
  const filler = tableFiller(plan, setter)
  const { rowOf, startOf } = filler
  return {
    parts: row,
    makeRoom: roomInTable(options, row, names.prefix),
    draw: (filled) => ({ cells: filled.cells, parts: filler.fill(filled) }),
    layOut(groups) {
      const { head } = filler
      if (!head) return { strips: [] }
      const all = groups.flatMap(({ products }) => products.flatMap((one) => one.variants))
      const draw = setter.table([head, ...all.map(({ parts }) => rowOf(parts))], setter.area.width)
      const drawnHead = draw([head])
      const strips: Strip[] = []
      for (const { headings, products } of groups) {
        const table: Tag = { role: 'Table' }
        const rowTag = (): Tag => ({ role: 'TR', parent: table })
        const headStrip = { ...stripOf(drawnHead, 0, rowTag()), keepsWithNext: true }
        const heading = headings.at(-1)
        if (heading) strips.push(...headings.with(-1, { ...heading, below: ABOVE.underHeading }))
        strips.push({ ...headStrip, above: heading ? 0 : ABOVE.alone })
        for (const product of products) {
          const { variants, shared } = product
          const cellsOf = (variant: number): Part[][] =>
            variants[variant]!.parts.map((cell, column) =>
              isRepeated(product, variant, column) ? [] : cell,
            )
          // A variant with nothing of its own would be a blank row.
          const says = (cell: Part[], column: number): boolean =>
            cell.length > 0 && row[column]!.children.length > 0
          const shown = [...variants.keys()].filter((one) => one === 0 || cellsOf(one).some(says))
          // A page that begins among the variants names their product again.
          const name = shown.length > 1 && shared > 0 && rowOf(variants[0]!.parts.slice(0, shared))
          const again = name ? joined([headStrip, stripOf(draw([name], false))]) : headStrip
          for (const variant of shown) {
            const isLast = variant === shown.at(-1)
            const drawn = draw([rowOf(cellsOf(variant))], isLast ? 0 : startOf(shared))
            strips.push({
              ...stripOf(drawn, 0, rowTag()),
              head: variant > 0 ? again : headStrip,
              keepsWithNext: !isLast,
              isLoose: !isLast,
              terms: termsOf(plan, product, variant),
            })
          }
        }
      }
      return { strips }
    },
  }
}
