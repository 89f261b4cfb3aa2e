// The head and the row of a price list, from its template or from the options that name columns.
import { isEnglish, wordsFor } from '@quietzone/catalog/data'
import { badOption, barcodesIn, element, placeholdersOf } from '@quietzone/catalog/template'
import type { Element, ElementContent } from 'hast'
import type { Plan } from './cards.ts'

export interface TableTemplate {
  head: Element[]
  row: Element[]
}

function elementsIn(nodes: readonly ElementContent[]): Element[] {
  return nodes.filter((node) => node.type === 'element')
}

/** `Unit price` for `unit_price`, `{unit_price:EUR}` or `€{unit_price}`. The usual English names are translated. */
function titleOf(option: string, locale: string | undefined): string {
  const [, column = option] = /\{(.*?)\}/.exec(option) ?? []
  const name = column.replace(/:.*/, '').replaceAll('_', ' ').trim()
  if (/^(sku|gtin|ean|upc|isbn|id|rrp)\d*$/.test(name)) return name.toUpperCase()
  if (!isEnglish(locale)) {
    if (/^(title|product|(product |item )?name)$/i.test(name)) return wordsFor(locale).name
    if (/^(variant )?price$/i.test(name)) return wordsFor(locale).price
  }
  return name.replace(/^./u, (letter) => letter.toUpperCase())
}

const FIELDS = ['image', 'title', 'subtitle', 'price', 'value'] as const

type Field = (typeof FIELDS)[number]

/** Without a template, the nodes are those of the default card: one for each option that is set. */
export function fieldNodes({ options, template }: Plan): Partial<Record<Field, Element>> {
  const names = FIELDS.filter((name) => options[name])
  return Object.fromEntries(elementsIn(template.nodes).map((node, index) => [names[index], node]))
}

function defaultTable(plan: Plan): TableTemplate {
  const { options } = plan
  const table: TableTemplate = { head: [], row: [] }
  for (const [name, node] of Object.entries(fieldNodes(plan)) as [Field, Element][]) {
    const align = name === 'price' || name === 'value' ? 'right' : undefined
    const isPicture = name === 'image'
    const title = isPicture ? '' : titleOf(options[name]!, options.locale)
    table.head.push(element('th', { align }, { type: 'text', value: title }))
    table.row.push(
      isPicture
        ? element('td', {}, node)
        : element('td', { ...node.properties, align }, ...node.children),
    )
  }
  return table
}

/** @throws {BarcodeError} If the template is not a table with a head and one row. */
export function tableOf(plan: Plan): TableTemplate {
  const { template, names } = plan
  if (!plan.hasTemplate) return defaultTable(plan)
  const nodes = elementsIn(template.nodes)
  const [table] = nodes
  const sections =
    nodes.length === 1 && table!.tagName === 'table' ? elementsIn(table!.children) : []
  const [head, row, ...more] = sections.flatMap(({ children }) => elementsIn(children))
  if (head && row && more.length === 0) {
    const named = placeholdersOf(names.pattern(JSON.stringify(head)))
    if (named.length > 0 || barcodesIn(names.prefix, [head]).length > 0) {
      throw badOption(
        "A table's head is the same for all rows. Move placeholders and barcodes below it.",
      )
    }
    return { head: elementsIn(head.children), row: elementsIn(row.children) }
  }
  throw badOption(
    'With layout=table, the template is a Markdown table with a head and one row. Write three ' +
      'lines such as "| Item | Code |", "| - | - |" and "| {name} | <Barcode value="{sku}" /> |".',
  )
}
