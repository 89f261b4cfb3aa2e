// What a product of a line sheet shows beside its photo: from the options, or from a template.
import type { Tag } from '@quietzone/catalog/drawing'
import type { RowWithGaps } from '@quietzone/catalog/template'
import { TableRow, Text, type Filler, type Part, type Typesetter } from '@quietzone/catalog/typeset'
import type { ElementContent } from 'hast'
import type { Plan } from '../plan.ts'
import { ownersOf, type Product } from '../products.ts'
import { fieldNodes, PRODUCT_FIELDS, tableOf, type Field } from '../table.ts'
import { FIELD_TEXT, SYMBOLS, withTitles } from './design.ts'
import { badgeFiller } from './photos.ts'
import { cellFiller, tableFiller } from './table-rows.ts'

export interface Entry {
  badge: Part[]
  /** What names the product again, where its lines go on over a page. */
  title: Part[]
  /** The paragraphs above and below its table. */
  above: Part[][]
  below: Part[][]
  head?: TableRow | undefined
  /** One for each variant. */
  lines: TableRow[]
}

export interface Sheet {
  parts: ElementContent[]
  fill(row: RowWithGaps): Part[][]
  entryOf(product: Product<Part[]>): Entry
}

const TITLE = { bold: true, scale: 1.35 }
/** As running text, a long name fills its first line, where other text would be evened out. */
const SUBTITLE = { scale: 1.05, isProse: true }

export function readySheet(plan: Plan, setter: Typesetter): Sheet {
  const nodes = fieldNodes(plan)
  const fields = Object.keys(nodes) as Field[]
  const { row } = tableOf(plan)
  const leading = PRODUCT_FIELDS.filter((field) => nodes[field]).length
  const firstCell: Tag = { role: 'TD', column: 0 }
  const fillers = row.map((cell, column): Filler => {
    const field = fields[column]
    if (field === 'badge') return badgeFiller(setter, cell)
    if (field === 'description') return cellFiller(setter, cell, undefined, FIELD_TEXT.description)
    if (column < leading) return cellFiller(setter, cell, undefined, field === 'title' ? TITLE : {})
    if (field === 'subtitle') return cellFiller(setter, cell, firstCell, SUBTITLE)
    const tag: Tag = { role: 'TD', column: column - leading + (nodes.subtitle ? 0 : 1) }
    return cellFiller(setter, cell, tag)
  })
  const small = (part: Part): Part =>
    part instanceof Text ? part.with({ scale: 1, color: '#000000', tag: firstCell }) : part
  return {
    parts: row,
    fill: (filled) => fillers.map((fill) => fill(filled)),
    entryOf(product) {
      const { variants } = product
      // A later variant with another badge, title or description shows it in its own line.
      const own = variants.map((): Part[] => [])
      const [badge, title, description] = (['badge', 'title', 'description'] as const).map(
        (field) => {
          const part = fields.indexOf(field)
          const [first, ...later] = ownersOf(product, part)
          for (const one of later) own[one]!.push(...variants[one]!.parts[part]!.map(small))
          return first === undefined ? [] : variants[first]!.parts[part]!
        },
      )
      const lines = variants.map(({ parts }, variant) => {
        const cells = parts.slice(leading)
        const subtitle = nodes.subtitle ? cells.shift()! : []
        return new TableRow([[...subtitle, ...own[variant]!], ...cells])
      })
      return { badge: badge!, title: title!, above: [title!, description!], below: [], lines }
    },
  }
}

export function templateSheet(plan: Plan, setter: Typesetter): Sheet {
  const { parts } = plan
  const tableAt = parts.indexOf(plan.variantTable!)
  const table = tableFiller(plan, setter)
  const read = parts.map((part) => setter.blocks([part])).with(tableAt, [])
  const styled = withTitles(read, TITLE.scale)
  const titleAt = styled.findIndex(([first]) => first?.kind === 'text' && first.setting.className)
  const fillers = styled.map((blocks) => setter.filler(blocks, SYMBOLS.card))
  fillers[tableAt] = (row) => [table.rowOf(table.fill(row))]
  return {
    parts,
    fill: (row) => fillers.map((fill) => fill(row)),
    entryOf(product) {
      const { variants } = product
      const texts = parts.map((_, part) =>
        ownersOf(product, part).map((variant) => variants[variant]!.parts[part]!),
      )
      return {
        badge: [],
        title: texts[titleAt]?.[0] ?? [],
        above: texts.slice(Number(plan.hasPhoto), tableAt).flat(),
        below: texts.slice(tableAt + 1).flat(),
        head: table.head,
        lines: variants.map((one) => one.parts[tableAt]![0] as TableRow),
      }
    },
  }
}
