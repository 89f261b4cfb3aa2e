// A feed for Google Merchant Center, by its product data specification. files/feed.ts reads its XML.
import { isBlank, isEmpty } from '../cells/damage.ts'
import { readHtml } from '../formats/html.ts'
import { cellAt, fold, type Row, type Table } from '../table.ts'
import { NO_CELL, unguardedCell, type ShopExport } from './export.ts'
import { endSale } from './sales.ts'

/** No other table has these beside an id and a title. */
const TELLING = [
  'image_link',
  'item_group_id',
  'google_product_category',
  'sale_price_effective_date',
]
const VARIANT_ATTRIBUTES = ['color', 'size', 'material', 'pattern']
const WITH_CURRENCY = /^[\d.,]+ ?[A-Z]{3}$/
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d(?::[\d.]+)?) ?(Z|[-+]\d\d:?\d\d)?)?$/
/** What stands between a product's name and its variant's in a title. */
const SEPARATOR = / [-–—|/] |, /g

/** A text feed may have a space for an attribute's underscore. Gives -1 for one that is missing. */
function attributeFinder({ columns }: Table): (name: string) => number {
  const names = columns.map((column) => fold(column).replace(/^g:/, '').replaceAll(' ', '_'))
  const places = new Map(names.map((name, index) => [name, index]))
  return (name) => places.get(name) ?? -1
}

/** The index of the attribute that a product's variants share, or -1. */
export function itemGroupColumn(table: Table): number {
  return attributeFinder(table)('item_group_id')
}

/** Without a time, a date has `usual`. Without a zone, it is in UTC. */
function parseIsoTime(text: string, usual: string): number {
  const [, day, time = usual, zone = 'Z'] = ISO_TIME.exec(text.trim()) ?? []
  return Date.parse(`${day}T${time}${zone.replace(/(\d\d)(\d\d)/, '$1:$2')}`)
}

/** The longest beginning that all titles have, and that ends at a separator or with the title. */
function sharedName(titles: readonly string[]): string | undefined {
  const first = titles[0]!
  const heads = Array.from(first.matchAll(SEPARATOR), ({ index }) => first.slice(0, index))
  const begins = (title: string, head: string): boolean =>
    title === head || (title.startsWith(head) && title.slice(head.length).search(SEPARATOR) === 0)
  return [...heads, first].findLast((head) => titles.every((title) => begins(title, head)))
}

/** The rest of the title after the product's name, and the attributes that the title lacks. */
function variantOf(title: string, name: string, attributes: string[]): string {
  const rest = title.slice(name.length).replace(/^( [-–—|/]|,) /, '')
  const unsaid = attributes.filter((one) => !` ${fold(title)} `.includes(` ${fold(one)} `))
  return [rest, ...unsaid].filter(Boolean).join(' / ')
}

export function readMerchant(table: Table): ShopExport | undefined {
  const at = attributeFinder(table)
  const text = (row: Row, name: string): string => row.cells[at(name)] ?? ''
  const isFeed =
    TELLING.some((name) => at(name) >= 0) ||
    table.rows.every((row) => WITH_CURRENCY.test(text(row, 'price')))
  if (!isFeed || at('id') < 0 || at('title') < 0) return undefined
  const titles = new Map<string, string[]>()
  for (const row of table.rows) {
    const id = text(row, 'item_group_id')
    if (id && !titles.has(id)) titles.set(id, [])
    titles.get(id)?.push(text(row, 'title'))
  }
  const groups = new Map(
    Array.from(titles, ([id, all]) => [
      id,
      { name: sharedName(all), hasOwnTitles: new Set(all).size === all.length },
    ]),
  )
  /** The first row of each name in each group. */
  const products = new Map<string, Row>()
  const checkSale = (row: Row): void => {
    const dates = cellAt(row, at('sale_price_effective_date'))
    if (isEmpty(dates) || isBlank(row, at('sale_price'))) return
    const [start = '', end = ''] = dates.text.split('/')
    const period = { starts: [parseIsoTime(start, '00:00')], ends: [parseIsoTime(end, '23:59:59')] }
    endSale(table, row, at('sale_price'), period, [dates])
  }
  return {
    columns: {
      sku: at('id'),
      barcode: at('gtin'),
      price: at('price'),
      category: at('product_type'),
    },
    htmlColumns: [at('description')],
    readHtml,
    itemOf(row) {
      checkSale(row)
      const [title, id] = [text(row, 'title'), text(row, 'item_group_id')]
      const { name = title, hasOwnTitles } = groups.get(id) ?? {}
      const isToldByTitle = !id || (hasOwnTitles && name !== title)
      const attributes = isToldByTitle ? [] : VARIANT_ATTRIBUTES.map((one) => text(row, one))
      const [sale, regular] = [cellAt(row, at('sale_price')), cellAt(row, at('price'))]
      // Feeds write 0 where there is no sale.
      const isOnSale = !isEmpty(sale) && !/^0[0.,]*( ?[A-Z]{3})?$/.test(sale.text)
      const gtin = cellAt(row, at('gtin'))
      // Variants whose titles have nothing in common would lose them as one product.
      const key = `${id}\0${name}`
      if (id && !products.has(key)) products.set(key, row)
      const product = products.get(key) ?? row
      const taxonomy = text(product, 'google_product_category').replace(/^\d+( - |$)/, '')
      return {
        product,
        name,
        variant: variantOf(title, name, attributes),
        sku: unguardedCell(row, at('id')),
        barcode: { ...gtin, text: gtin.text.replace(/^(\d{8,}), ?\d{8}.*/, '$1') },
        price: isOnSale ? sale : regular,
        was: isOnSale ? regular : NO_CELL,
        isSale: true,
        image: text(row, 'image_link'),
        category: text(product, 'product_type').replace(/( > [^,]*),[^,]* > .*/, '$1') || taxonomy,
        description: text(row, 'description') || text(row, 'summary'),
      }
    },
  }
}
