// The head and the row of a price list, from its template or from the options that name columns.
import { isEnglish, wordsFor } from '@quietzone/catalog/data'
import {
  barcodesIn,
  element,
  placeholdersOf,
  type Placeholders,
  type Template,
} from '@quietzone/catalog/template'
import { badOption } from '@quietzone/core'
import type { Element, ElementContent } from 'hast'
import type { Plan } from './plan.ts'

export interface TableTemplate {
  head: Element[]
  row: Element[]
}

export function isBlank(node: ElementContent): boolean {
  return node.type === 'text' && !node.value.trim()
}

/** A cell that the template leaves empty under a heading is there to be written in. */
export function isToWriteIn({ head, row }: TableTemplate, column: number): boolean {
  return row[column]!.children.every(isBlank) && Boolean(head[column]?.children.length)
}

function elementsIn(nodes: readonly ElementContent[]): Element[] {
  return nodes.filter((node) => node.type === 'element')
}

/** `Unit price` for `unit_price`, `{unit_price:EUR}` or `€{unit_price}`. The usual English names are translated. */
function titleOf(option: string, locale: string | undefined): string {
  const [, column = option] = /\{(.*?)\}/.exec(option) ?? []
  const name = column
    .replace(/^shop\.|:.*/g, '')
    .replaceAll('_', ' ')
    .trim()
  if (/^(sku|gtin|ean|upc|isbn|id|rrp)\d*$/.test(name)) return name.toUpperCase()
  if (!isEnglish(locale)) {
    if (/^(title|product|(product |item )?name)$/i.test(name)) return wordsFor(locale).name
    if (/^(variant )?price$/i.test(name)) return wordsFor(locale).price
    if (name === 'variant' || name === 'was' || name === 'code') return wordsFor(locale)[name]
  }
  return name.replace(/^./u, (letter) => letter.toUpperCase())
}

/** Those that a product shows once, above its variants. */
export const PRODUCT_FIELDS = ['image', 'badge', 'title', 'description'] as const

export type Field = (typeof PRODUCT_FIELDS)[number] | 'subtitle' | 'was' | 'price' | 'value'

/** Without a template, the nodes are those of the default card: one for each option that is set. */
export function fieldNodes({ template }: Plan): Partial<Record<Field, Element>> {
  const nameOf = ({ tagName, properties: { className } }: Element): string =>
    tagName === 'img' ? 'image' : String(className ?? 'value').replace('qz-', '')
  return Object.fromEntries(elementsIn(template.nodes).map((node) => [nameOf(node), node]))
}

function defaultTable(plan: Plan): TableTemplate {
  const { options } = plan
  const table: TableTemplate = { head: [], row: [] }
  for (const [name, node] of Object.entries(fieldNodes(plan)) as [Field, Element][]) {
    const align = ['was', 'price', 'value'].includes(name) ? 'right' : undefined
    const isPicture = name === 'image'
    const title = isPicture || name === 'badge' ? '' : titleOf(options[name]!, options.locale)
    table.head.push(element('th', { align }, { type: 'text', value: title }))
    table.row.push(
      isPicture
        ? element('td', {}, node)
        : element('td', { ...node.properties, align }, ...node.children),
    )
  }
  return table
}

/** The cells of a table that has a head and one row. */
function headAndRow(table: Element): TableTemplate | undefined {
  const sections = table.tagName === 'table' ? elementsIn(table.children) : []
  const [head, row, ...more] = sections.flatMap(({ children }) => elementsIn(children))
  if (!head || !row || more.length > 0) return undefined
  return { head: elementsIn(head.children), row: elementsIn(row.children) }
}

function varies(cells: Element[], names: Placeholders): boolean {
  const named = placeholdersOf(names.pattern(JSON.stringify(cells)))
  return named.length > 0 || barcodesIn(names.prefix, cells).length > 0
}

/** Of several tables with a fixed head and one row, the variants' is the one with a barcode. */
export function variantTableIn({ nodes }: Template, names: Placeholders): Element | undefined {
  const tables = elementsIn(nodes).filter((node) => {
    const cells = headAndRow(node)
    return cells && !varies(cells.head, names)
  })
  return tables.find((table) => barcodesIn(names.prefix, [table]).length > 0) ?? tables[0]
}

/** @throws {BarcodeError} If the template is not a table with a head and one row. */
export function tableOf(plan: Plan): TableTemplate {
  if (!plan.hasTemplate) return defaultTable(plan)
  const nodes = plan.variantTable ? [plan.variantTable] : elementsIn(plan.template.nodes)
  const table = nodes.length === 1 ? headAndRow(nodes[0]!) : undefined
  if (!table) {
    throw badOption(
      'With layout=table, the template is a Markdown table with a head and one row. Write three ' +
        'lines such as "| Item | Code |", "| - | - |" and "| {name} | <Barcode value="{sku}" /> |".',
    )
  }
  if (!varies(table.head, plan.names)) return table
  throw badOption(
    "A table's head is the same for all rows. Move placeholders and barcodes below it.",
  )
}
