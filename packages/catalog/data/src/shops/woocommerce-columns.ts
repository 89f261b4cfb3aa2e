// Finds WooCommerce's columns. It translates its headings, but neither their order nor cells such as
// `simple` and `visible`. The order is that of its class WC_Product_CSV_Exporter.
import { PRICE_WORD } from '../cells/units.ts'
import { columnMatching, type Table } from '../table.ts'

type Heading =
  | 'id'
  | 'sku'
  | 'gtin'
  | 'name'
  | 'published'
  | 'visibility'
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
  visibility: /^(visibility in|sichtbarkeit im|visibilité dans le|visibilidad en el) [ck]at[aá]log/,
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
const FLAG = /^(('?[-−]1|[012])(\.0)?|true|false)$/i
const AMOUNT = /^\d*[.,]?\d+$/
const NOT_PROSE = /^([\d.,: '-]+|taxable|shipping|none)$/
const PICTURE = /^\S+\.(jpe?g|png|webp|gif|avif)(, |\?|$)/i
const DAY_START = /^\d{4}-\d\d-\d\d 0?0:00:00$/
const DAY_END = /^\d{4}-\d\d-\d\d 23:59:59$/
const CATEGORY_WORD = /[ck]at[eé]g[oó]r|катего|κατηγορ|カテゴリ|分[类類]/
/** The headings of the weight and of the three dimensions end in their unit. */
const WITH_UNIT = /[(（].+[)）]$/
/** This many cells tell what a column holds. */
const SAMPLE = 50

/** Each is -1 if the export lacks it. */
export type WooColumns = Record<Heading | 'type', number>

/** Whether most of a column's first filled cells match. Extensions add values of their own. */
function holds({ rows }: Table, column: number, value: RegExp): boolean {
  const texts: string[] = []
  for (const { cells } of rows) {
    if (cells[column] && texts.push(cells[column]) === SAMPLE) break
  }
  return texts.filter((text) => value.test(text)).length * 2 > texts.length
}

function columnHolding(table: Table, value: RegExp): number {
  return table.columns.findIndex((_, column) => holds(table, column, value))
}

/** The name, the status and the texts stand around the visibility. */
function aroundVisibility(table: Table): Partial<WooColumns> {
  const shown = columnHolding(table, VISIBILITY)
  if (!holds(table, shown - 2, FLAG) || !holds(table, shown - 1, FLAG)) return { visibility: shown }
  const places = { name: shown - 3, published: shown - 2, visibility: shown }
  const [summary, description, saleStart, saleEnd] = [1, 2, 3, 4].map((step) => shown + step)
  if (holds(table, shown + 5, TAX_STATUS))
    return { ...places, summary, description, saleStart, saleEnd } as WooColumns
  const isText = (column: number): boolean =>
    column < table.columns.length &&
    !PRICE_WORD.test(table.columns[column]!) &&
    !holds(table, column, NOT_PROSE)
  if (!isText(shown + 1)) return places
  return { ...places, summary: shown + 1, ...(isText(shown + 2) && { description: shown + 2 }) }
}

/**
 * The regular price follows the sale's. In a whole export, that is four columns after the height. In
 * one of chosen columns, only the headings tell a price from any other number.
 */
function priceColumns(table: Table): Partial<WooColumns> {
  const { columns, rows } = table
  const hasUnit = (column: number): boolean => WITH_UNIT.test(columns[column] ?? '')
  const height = columns.findIndex((_, at) => [0, 1, 2, 3].every((back) => hasUnit(at - back)))
  if (height >= 0 && holds(table, height + 1, FLAG) && holds(table, height + 4, AMOUNT)) {
    return { sale: height + 3, regular: height + 4, categories: height + 5 }
  }
  const mayBePrice = (column: number): boolean =>
    PRICE_WORD.test(columns[column] ?? '') &&
    rows.every(({ cells }) => !cells[column] || AMOUNT.test(cells[column]))
  const regular = columns.findIndex(
    (_, at) => mayBePrice(at) && !mayBePrice(at + 1) && holds(table, at, AMOUNT),
  )
  if (regular < 0) return {}
  return { regular, ...(mayBePrice(regular - 1) && { sale: regular - 1 }) }
}

/** The columns that can be recognised in any language. */
function withoutHeadings(table: Table, type: number): Partial<WooColumns> {
  const having = (value: RegExp): number =>
    table.columns.findIndex((_, at) => table.rows.some(({ cells }) => value.test(cells[at] ?? '')))
  const places = {
    id: type - 1,
    saleStart: having(DAY_START),
    saleEnd: having(DAY_END),
    categories: columnMatching(table, CATEGORY_WORD),
    images: columnHolding(table, PICTURE),
    ...aroundVisibility(table),
    ...priceColumns(table),
  }
  const next = type + 1
  const isOther = Object.values(HEADINGS).some((name) => columnMatching(table, name) === next)
  return isOther || next === places.name ? places : { ...places, sku: next }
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
  // Every row has a type, so any other table is ruled out by its first rows.
  const type = columnHolding({ ...table, rows: table.rows.slice(0, SAMPLE) }, PRODUCT_TYPE)
  const named = Object.entries(HEADINGS).map(([key, name]) => [key, columnMatching(table, name)])
  const at = { type, ...Object.fromEntries(named) } as WooColumns
  if (type < 0) return at
  for (const [key, column] of Object.entries(withoutHeadings(table, type))) {
    if (at[key as keyof WooColumns] < 0) at[key as keyof WooColumns] = column
  }
  if (at.parent < 0) at.parent = parentByCells(table, at)
  return at
}
