// Shopify's CSV of products, under its older and its newer headings. A product's first row has what
// its variants share, and further rows may only add a picture.
import { isBlank } from '../cells/damage.ts'
import { readHtml } from '../formats/html.ts'
import { cellAt, columnMatching, columnsMatching, fold, type Row, type Table } from '../table.ts'
import { unguarded, unguardedCell, type ShopExport } from './export.ts'

const HEADINGS = {
  handle: /^(url )?handle$/,
  title: /^title$/,
  body: /^(body \(html\)|description)$/,
  type: /^(custom product )?type$/,
  taxonomy: /^(product category|standardized product type)$/,
  sku: /^(variant )?sku$/,
  barcode: /^(variant )?barcodes?$/,
  price: /^(variant )?price$/,
  was: /^(variant )?compare[ -]at price$/,
  image: /^(image src|product image url)$/,
  variantImage: /^variant image( url)?$/,
}
const OPTION = /^option\d value$/
/** No other table has these beside a title. */
const TELLING = /^(body \(html\)|url handle|option1 value|variant (sku|price|barcodes?))$/
const ON_FIRST_ROW_ONLY =
  /^(title|body \(html\)|description|vendor|product category|type|tags|status|option\d name)$/
const NO_OPTION = 'Default Title'
const BARCODE_NAMES = ['barcode', 'barcodes', 'variant barcode', 'variant barcodes']

/** The index of the handle, which ties a product's rows together, or -1. */
export function handleColumn(table: Table): number {
  return columnMatching(table, HEADINGS.handle)
}

function isCalled(table: Table, column: number, name: RegExp): boolean {
  return name.test(fold(table.columns[column]!)) && handleColumn(table) >= 0
}

/** Whether Shopify writes this column only on a product's first row. */
export function isProductColumn(table: Table, column: number): boolean {
  return isCalled(table, column, ON_FIRST_ROW_ONLY)
}

/** Whether it lists the product's pictures, which have nothing to do with the variants in their rows. */
export function isGalleryColumn(table: Table, column: number): boolean {
  return isCalled(table, column, HEADINGS.image)
}

/** What the shop writes in this column where it has nothing to say. */
export function fillerOf(table: Table, column: number): string | undefined {
  return isCalled(table, column, /^option1 value$/) ? NO_OPTION : undefined
}

/** Gives a test for the rows that are no variant, and only add a picture to a product. */
export function furtherPictureTest(table: Table): (row: Row) => boolean {
  const { image, title, price, sku, barcode } = HEADINGS
  const hasPictures = handleColumn(table) >= 0 && columnMatching(table, image) >= 0
  const telling = [OPTION, price].flatMap((name) => columnsMatching(table, name))
  if (!hasPictures || telling.length === 0) return () => false
  // Once the export is known, filling may have given such a row its product's title.
  const { shop } = table
  if (shop) return ({ number }) => !shop.places.has(number)
  const own = [title, sku, barcode].flatMap((name) => columnsMatching(table, name))
  const ofVariant = [...telling, ...own]
  return (row) => ofVariant.every((column) => isBlank(row, column))
}

/** `Barcodes` holds a list such as `ean:4006381333931; upc:036000291452`. */
function firstBarcode(list: string): string {
  return list
    .split(';')[0]!
    .replace(/^'?(upc|ean|isbn|gtin|asin)[\w-]*:/i, '')
    .trim()
}

export function readShopify(table: Table): ShopExport | undefined {
  const entries = Object.entries(HEADINGS).map(([key, name]) => [key, columnMatching(table, name)])
  const at = Object.fromEntries(entries) as Record<keyof typeof HEADINGS, number>
  if (at.title < 0 || columnMatching(table, TELLING) < 0) return undefined
  const options = columnsMatching(table, OPTION)
  const isList = /s$/i.test(table.columns[at.barcode] ?? '')
  const isFurtherPicture = furtherPictureTest(table)
  const heads = new Map<string | Row, Row>()
  const pictures = new Map<string | Row, string>()
  const keyOf = (row: Row): string | Row => fold(row.cells[at.handle] ?? '') || row
  for (const row of table.rows) {
    const key = keyOf(row)
    // Sorting the sheet may have moved the row with the title.
    if (!heads.get(key)?.cells[at.title]) heads.set(key, row)
    if (!pictures.get(key)) pictures.set(key, row.cells[at.image] ?? '')
  }
  return {
    columns: { sku: at.sku, barcode: at.barcode, price: at.price, category: at.taxonomy },
    htmlColumns: [at.body],
    readHtml,
    aliases: new Map(at.barcode < 0 ? [] : BARCODE_NAMES.map((name) => [name, at.barcode])),
    itemOf(row) {
      if (isFurtherPicture(row)) return undefined
      const { cells } = row
      if (isList) cells[at.barcode] = firstBarcode(cells[at.barcode] ?? '')
      const product = heads.get(keyOf(row))!
      const shared = (column: number): string => cells[column] || product.cells[column] || ''
      const values = options.map((column) => unguarded(cells[column]))
      return {
        product,
        name: shared(at.title),
        variant: values.filter((value) => value && value !== NO_OPTION).join(' / '),
        sku: unguardedCell(row, at.sku),
        barcode: cellAt(row, at.barcode),
        price: cellAt(row, at.price),
        was: cellAt(row, at.was),
        image: cells[at.variantImage] || product.cells[at.image] || pictures.get(keyOf(row))!,
        category: shared(at.type) || shared(at.taxonomy).replace(/^Uncategorized$/, ''),
        description: shared(at.body),
      }
    },
  }
}
