// Recognises a shop's export, and gives it the columns that all shops have in common.
import { Columns } from '../cells/columns.ts'
import { isBlank } from '../cells/damage.ts'
import type { Locales } from '../cells/locale.ts'
import { columnsMatching, type Cell, type Row, type ShopDefaults, type Table } from '../table.ts'
import { barcodeChooser } from './barcodes.ts'
import { decoded, type Item } from './export.ts'
import { readMerchant } from './merchant.ts'
import { priceWriter } from './prices.ts'
import { readShopify } from './shopify.ts'
import { readWooCommerce } from './woocommerce.ts'

/** `code` is what is encoded, as `type`. `product` is the same for a product's variants. */
const ADDED = [
  'name',
  'variant',
  'sku',
  'gtin',
  'price',
  'was',
  'image',
  'category',
  'description',
  'code',
  'type',
  'product',
] as const
/** An author names these as they are, unless the file has a column of that name. */
const COMMON = ADDED.slice(0, ADDED.indexOf('code'))

type Added = (typeof ADDED)[number]

const DEFAULTS: Record<keyof ShopDefaults, Added> = {
  product: 'product',
  title: 'name',
  subtitle: 'variant',
  price: 'price',
  was: 'was',
  image: 'image',
  description: 'description',
  group: 'category',
}

/** Ornaments that shops strew over their descriptions, and that no font of a PDF has. */
const EMOJI =
  /(?![©®™↔-↪])[\p{Extended_Pictographic}\p{Regional_Indicator}](?:\p{Emoji_Modifier}|\ufe0f|\u200d|[\u{e0020}-\u{e007f}])*|\ufe0f?\u20e3/gu
/** WordPress and many editors write an emoji as a reference, such as `&#x1f525;`. */
const HIGH_REFERENCE = /&#(x[1-9a-f][\da-f]{3,4}|[1-9]\d{3,5});/gi

/** The headings of what the shop pays, which no visitor may read. */
const COSTS = /cost per item|variant cost|cost.of.goods|auto.pricing.min.price/

const NAMELESS: Cell = {
  text: '',
  stored: { fault: 'It has no name, and belongs to no product that has one. Fill it in.' },
}

/** The full name of an added column, which the file's own never hide. */
export function shopColumn(name: Added): string {
  return `shop.${name}`
}

function addColumns(table: Table, items: Map<Row, Item>, locales: Locales): void {
  const first = table.columns.length
  const all = [...items.values()]
  const [pricesOf, codingOf] = [priceWriter(all, locales), barcodeChooser(all)]
  const hasNames = all.some(({ name }) => name !== '')
  table.columns = [...table.columns, ...ADDED.map(shopColumn)]
  for (const [row, item] of items) {
    const description = item.description.replace(HIGH_REFERENCE, decoded).replace(EMOJI, '')
    const name = item.name || !hasNames ? item.name : NAMELESS
    const product = String(item.product.number)
    const cells = { ...item, ...pricesOf(item), ...codingOf(item), name, description, product }
    for (const [index, column] of ADDED.entries()) {
      const cell: Cell | string = cells[column]
      row.cells[first + index] = typeof cell === 'string' ? cell : cell.text
      if (typeof cell === 'string' || cell.stored === undefined) continue
      row.stored ??= []
      row.stored[first + index] = cell.stored
    }
  }
}

/** The former price goes with the shop's price, also where the option `price` gives that a format. */
function defaultsOf(table: Table, sold: readonly Row[], price: string | undefined): ShopDefaults {
  const indexOf = (name: Added): number => table.columns.indexOf(shopColumn(name))
  const filled = Object.entries(DEFAULTS).filter(([, name]) =>
    sold.some((row) => !isBlank(row, indexOf(name))),
  )
  const { product, was, ...defaults }: ShopDefaults = Object.fromEntries(
    filled.map(([option, name]) => [option, shopColumn(name)]),
  )
  const hasVariants = new Set(sold.map(({ cells }) => cells[indexOf('product')])).size < sold.length
  const named = /^(?:[^{}]*\{)?price(?=$|:[^{}]*$|(:[^{}]*)?\}[^{}]*$)/i.test(price ?? 'price')
  return {
    ...defaults,
    ...(product && hasVariants && { product }),
    ...(was && named && { was: (price ?? 'price').replace(/price(?=$|[:}])/i, was) }),
  }
}

/** Changes the table, if it is a shop's. `price` is the option. */
export function recogniseShop(table: Table, options: Locales & { price?: string }): void {
  const found =
    readShopify(table) ?? readMerchant(table) ?? readWooCommerce(new Columns(table, options))
  if (!found) return
  const items = new Map<Row, Item>()
  for (const row of table.rows) {
    const item = found.itemOf(row)
    if (item) items.set(row, item)
  }
  const first = table.columns.length
  const indexOf = (name: Added): number => first + ADDED.indexOf(name)
  const { isParent, isGrouped = () => false } = found
  const sold = [...items.keys()].filter((row) => !isParent?.(row) && !isGrouped(row))
  const { sku, barcode, price, category } = found.columns
  const headingOf = (column: number, row?: Row): string | undefined => {
    const name = ADDED[column - first]
    const codes = [barcode, sku].filter((own) => own >= 0)
    const [item, code] = [row && items.get(row), row?.cells[indexOf('code')]]
    const ofRow = item && code ? [code === item.sku.text ? sku : barcode] : codes
    const sources: Partial<Record<Added, number[]>> = {
      code: ofRow,
      gtin: [barcode],
      price: [price],
    }
    return name && (sources[name]?.flatMap((own) => table.columns[own] ?? []).join(' or ') || name)
  }
  const costs = columnsMatching(table, COSTS)
  addColumns(table, items, options)
  table.shop = {
    defaults: defaultsOf(table, sold, options.price),
    firstAdded: first,
    aliases: new Map([
      ...(found.aliases ?? []),
      ...COMMON.map((name): [string, number] => [name, indexOf(name)]),
    ]),
    headingOf,
    privateColumns: [
      ...costs,
      ...(found.privateColumns ?? []),
      ...ADDED.slice(COMMON.length).map(indexOf),
    ],
    places: new Map(sold.map((row) => [row.number, items.get(row)!.product.number])),
    isGrouped,
    categories: [category, indexOf('category')],
    htmlColumns: [...found.htmlColumns, indexOf('description')],
    readHtml: found.readHtml,
    unescapes: found.unescapes,
  }
}
