// WooCommerce's CSV of products. A variation has a row of its own anywhere, and names its parent.
import type { Columns } from '../cells/columns.ts'
import { isBlank, isEmpty } from '../cells/damage.ts'
import { timeOf } from '../cells/dates.ts'
import { readHtml } from '../formats/html.ts'
import { cellAt, type Row, type Table } from '../table.ts'
import { decoded, NO_CELL, unguarded, unguardedCell, type ShopExport } from './export.ts'
import { endSale } from './sales.ts'
import { wooColumns, type WooColumns } from './woocommerce-columns.ts'

/** WordPress's tags and a page builder's, such as `[vc_row]`, which the shop never shows. */
const SHORTCODE =
  /\[embed\b[^[]*\[\/embed\]|\[\/?([a-z]+_[a-z_]+|audio|caption|gallery|playlist|video)( [^\]]*)?\]/g

/** Where the shop puts a product that has no category. */
const NO_CATEGORY = /^(Uncategori[sz]ed|Unkategorisiert|Non classé|Sin categor(ía|izar))$/
/** Headings such as `Meta: _cost` and `Download 1 URL`. */
const PRIVATE = /^purchase note$|^[^\s:]+\s?[:：]|\d.*\burl\b|\burl\b.*\d/i
/** Greek has a semicolon for the question mark. */
const QUESTION = /[?？؟;\u037e]$/

/** Gives a variation's parent, which it names by its SKU or as `id:12`. Nothing for another table. */
export function parentFinder(
  table: Table,
  { id, sku, type, parent }: WooColumns = wooColumns(table),
): ((row: Row) => Row | undefined) | undefined {
  const hasVariations = table.rows.some(({ cells }) => cells[type]?.startsWith('variation'))
  if (parent < 0 ? !hasVariations : type < 0 && Math.min(id, sku) < 0) return undefined
  const byName = new Map<string, Row>()
  for (const row of table.rows.filter(({ cells }) => !cells[parent])) {
    byName.set(`id:${row.cells[id]}`, row).set(unguarded(row.cells[sku]), row)
  }
  return ({ cells }) => (cells[parent] ? byName.get(unguarded(cells[parent])) : undefined)
}

function isExport({ columns }: Table, at: WooColumns): boolean {
  if (at.name < 0) return false
  if (at.type >= 0) return [at.regular, at.published, at.categories, at.parent].some((n) => n >= 0)
  // Without the type, the headings have to be the shop's own, as it spells them.
  const known = Object.values(at).filter((column) => column >= 0)
  const isTelling = columns.includes('Categories') || columns.includes('Regular price')
  return at.gtin >= 0 ? at.regular >= 0 : isTelling && known.length === columns.length
}

/** In a list, the comma of a value has a backslash. */
function unescaped(list: string): string {
  return decoded(unguarded(list).replaceAll('\\,', ','))
}

/** The first of a list, or a category below it. Shops tick both `Tea` and `Tea > Green`. */
function categoryOf(list: string): string {
  const paths = list.split(/(?<!\\),/).map((path) => unescaped(path.trim()))
  const [first] = paths.filter((path) => !NO_CATEGORY.test(path))
  if (!first) return ''
  const deepest = (path: string): string => {
    const below = paths.find((other) => other.startsWith(`${path} > `))
    return below ? deepest(below) : path
  }
  return deepest(first)
}

/** What only buyers may read, and what extensions store, such as costs and suppliers. */
function privateColumns({ columns }: Table, { sale }: WooColumns): number[] {
  // In any language, the note for buyers stands before the sale price, after the reviews' question.
  const isNote = (column: number): boolean =>
    column === sale - 1 &&
    QUESTION.test(columns[column - 1] ?? '') &&
    !QUESTION.test(columns[column]!)
  return [...columns.keys()].filter((column) => PRIVATE.test(columns[column]!) || isNote(column))
}

/** A line end is written as `\n`, and a `\n` that was typed as `\\n`. */
function withLineEnds(text: string): string {
  return text.replace(/\\\\n|\\n/g, (found) => (found.length > 2 ? '\\n' : '\n'))
}

/** The values of a variation's attributes. Each follows its name, under headings with one number. */
function attributeFinder({ columns }: Table): (row: Row, parent: Row) => string[] {
  const numbers = columns.map((heading) => /\d+/.exec(heading)?.[0])
  const names = [...columns.keys()].filter(
    (at) => numbers[at] && numbers[at] === numbers[at + 1] && numbers[at] !== numbers[at - 1],
  )
  return ({ cells }, parent) =>
    names
      .filter((at) => cells[at + 1] && names.some((own) => parent.cells[own] === cells[at]))
      .filter((at) => !/^[\d.,]*$/.test(cells[at] ?? ''))
      .map((at) => unescaped(cells[at + 1]!))
}

function checkSale(row: Row, columns: Columns, at: WooColumns): void {
  const dates = [cellAt(row, at.saleStart), cellAt(row, at.saleEnd)]
  if (isBlank(row, at.sale) || dates.every(isEmpty)) return
  const daysOf = (column: number, open: number): number[] => {
    if (isBlank(row, column)) return [open]
    const cell = columns.at(column).cell(row)
    return cell.reader.meaning(cell, 'date')?.readings ?? [NaN]
  }
  const starts = daysOf(at.saleStart, -Infinity).map(timeOf)
  // A sale lasts through its last day.
  const ends = daysOf(at.saleEnd, Infinity).map((days) =>
    Number.isInteger(days) ? timeOf(days + 1) - 1 : timeOf(days),
  )
  endSale(columns.table, row, at.sale, { starts, ends }, dates)
}

export function readWooCommerce(columns: Columns): ShopExport | undefined {
  const { table } = columns
  const at = wooColumns(table)
  if (!isExport(table, at)) {
    // A table that was made from an export still has its sales.
    if (at.regular >= 0) for (const row of table.rows) checkSale(row, columns, at)
    return undefined
  }
  const parentOf = parentFinder(table, at)
  const parents = new Set(table.rows.map((row) => parentOf?.(row)))
  const attributesOf = attributeFinder(table)
  const nameOf = ({ cells }: Row): string => decoded(unguarded(cells[at.name]))
  const variantOf = (row: Row, parent: Row): string => {
    const [own, shared] = [nameOf(row), nameOf(parent)]
    const rest = own.startsWith(shared) ? own.slice(shared.length).replace(/^ ?[-–] /, '') : own
    return attributesOf(row, parent).join(' / ') || rest.trim()
  }
  return {
    columns: { sku: at.sku, barcode: at.gtin, price: at.regular, category: at.categories },
    privateColumns: privateColumns(table, at),
    htmlColumns: [at.summary, at.description],
    readHtml: (text) => readHtml(withLineEnds(unguarded(text)).replace(SHORTCODE, ''), true),
    unescapes: new Map([
      [at.categories, unescaped],
      [at.name, (name) => decoded(unguarded(name))],
    ]),
    isParent: (row) => parents.has(row) && isBlank(row, at.regular),
    isGrouped: (row) => row.cells[at.type] === 'grouped' && isBlank(row, at.regular),
    itemOf(row) {
      checkSale(row, columns, at)
      const parent = parentOf?.(row)
      const product = parent ?? row
      const shared = (column: number): string => row.cells[column] || product.cells[column] || ''
      const [sale, regular] = [cellAt(row, at.sale), cellAt(row, at.regular)]
      const texts = [product, row].flatMap(({ cells }) => [
        cells[at.summary],
        cells[at.description],
      ])
      return {
        product,
        name: nameOf(product),
        variant: parent ? variantOf(row, parent) : '',
        sku: unguardedCell(row, at.sku),
        barcode: cellAt(row, at.gtin),
        price: isEmpty(sale) ? regular : sale,
        was: isEmpty(sale) ? NO_CELL : regular,
        isSale: true,
        image: shared(at.images).split(', ')[0]!,
        category: categoryOf(shared(at.categories)),
        description: texts.find(Boolean) ?? '',
      }
    },
  }
}
