// Finds WooCommerce's columns. It translates its headings, but neither their order nor cells such as
// `simple` and `visible`. The order is that of its class WC_Product_CSV_Exporter.
import { columnMatching, type Table } from '../table.ts'

type Heading =
  | 'id'
  | 'sku'
  | 'gtin'
  | 'name'
  | 'published'
  | 'summary'
  | 'description'
  | 'saleStart'
  | 'saleEnd'
  | 'sale'
  | 'regular'
  | 'categories'
  | 'images'
  | 'parent'

/** For an export of chosen columns: the headings in English, German, French and Spanish. */
const HEADINGS: Record<Heading, RegExp> = {
  id: /^id$/,
  sku: /^(sku|artikelnummer|ugs)$/,
  gtin: /gtin.*ean/,
  name: /^(name|nom|nombre)$/,
  published: /^(published|veröffentlicht|publié|publicado|pubblicato|gepubliceerd)$/,
  summary: /^(short description|kurzbeschreibung|description courte|descripción corta)$/,
  description: /^(description|beschreibung|descripción)$/,
  saleStart:
    /^(date sale price starts|datum.*angebotspreis beginnt|date de début de promo|día en que empieza.*)$/,
  saleEnd:
    /^(date sale price ends|datum.*angebotspreis endet|date de fin de promo|día en que termina.*)$/,
  sale: /^(sale price|angebotspreis|tarif promo|precio rebajado)$/,
  regular: /^(regular price|regulärer preis|tarif régulier|precio normal)$/,
  categories: /^(categories|kategorien|catégories|categorías)$/,
  images: /^(images|bilder|imágenes)$/,
  parent: /^(parent|übergeordnetes produkt|superior)$/,
}
const PRODUCT_TYPE = /^(simple|variable|variation|grouped|external)(,|$)/
const VISIBILITY = /^(visible|catalog|search|hidden)$/
const TAX_STATUS = /^(taxable|shipping|none)$/
const FLAG = /^('?-1|[012]|true|false)$/i
/** The headings of the weight and of the three dimensions end in their unit. */
const WITH_UNIT = /[(（].+[)）]$/
/** This many rows tell what a column holds. */
const SAMPLE = 50

/** Each is -1 if the export lacks it. */
export type WooColumns = Record<Heading | 'type', number>

/** Whether most of a column's first filled cells match. Extensions add values of their own. */
function holds({ rows }: Table, column: number, value: RegExp): boolean {
  const texts = rows.slice(0, SAMPLE).flatMap(({ cells }) => cells[column] || [])
  return texts.filter((text) => value.test(text)).length * 2 > texts.length
}

function columnHolding(table: Table, value: RegExp): number {
  return table.columns.findIndex((_, column) => holds(table, column, value))
}

/** The places that follow from the columns which can be told in any language. */
function byPlace(table: Table, type: number): Partial<WooColumns> {
  const places: Partial<WooColumns> = {}
  const shown = columnHolding(table, VISIBILITY)
  if (holds(table, shown - 2, FLAG) && holds(table, shown - 1, FLAG)) {
    Object.assign(places, { name: shown - 3, published: shown - 2 })
  }
  if (shown >= 0 && holds(table, shown + 5, TAX_STATUS)) {
    const [summary, description, saleStart, saleEnd] = [1, 2, 3, 4].map((step) => shown + step)
    Object.assign(places, { summary, description, saleStart, saleEnd })
    const hasUnit = (column: number): boolean => WITH_UNIT.test(table.columns[column] ?? '')
    const height = table.columns.findIndex(
      (_, column) => column > shown && [0, 1, 2, 3].every((back) => hasUnit(column - back)),
    )
    // Whether reviews are allowed follows the height.
    if (height >= 0 && holds(table, height + 1, FLAG) && height + 11 < table.columns.length) {
      const [sale, regular, categories, images, parent] = [3, 4, 5, 8, 11].map((n) => height + n)
      Object.assign(places, { sale, regular, categories, images, parent })
    }
  }
  const next = type + 1
  const isOther = Object.values(HEADINGS).some((name) => columnMatching(table, name) === next)
  return { id: type - 1, ...(!isOther && next !== places.name && { sku: next }), ...places }
}

/** The column in which variations name a variable product. */
function parentByCells({ columns, rows }: Table, { id, sku, type }: WooColumns): number {
  const ofType = (name: string) => rows.filter(({ cells }) => cells[type]?.startsWith(name))
  const names = new Set(ofType('variable').flatMap(({ cells }) => [`id:${cells[id]}`, cells[sku]]))
  const variations = ofType('variation')
  const namesParent = (column: number): boolean =>
    variations.some(({ cells }) => cells[column] && names.has(cells[column]))
  return columns.findLastIndex((_, column) => column !== sku && namesParent(column))
}

export function wooColumns(table: Table): WooColumns {
  const type = columnHolding(table, PRODUCT_TYPE)
  const named = Object.entries(HEADINGS).map(([key, name]) => [key, columnMatching(table, name)])
  const at = { type, ...Object.fromEntries(named) } as WooColumns
  if (type < 0) return at
  for (const [key, column] of Object.entries(byPlace(table, type))) {
    if (at[key as keyof WooColumns] < 0) at[key as keyof WooColumns] = column
  }
  if (at.parent < 0) at.parent = parentByCells(table, at)
  return at
}
