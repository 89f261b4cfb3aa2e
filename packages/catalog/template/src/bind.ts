// What each placeholder of a template stands for, once the table's columns are known.
import {
  compileFormat,
  findFormat,
  isEmpty,
  shownText,
  splitFormat,
  textFormat,
  type Column,
  type Columns,
  type Format,
  type Locales,
  type RichText,
  type Row,
  type Table,
} from '@quietzone/catalog/data'
import { BarcodeError, quote } from '@quietzone/core'
import { orRefusal } from '@quietzone/project'
import { rebasedPicture } from './address.ts'

/** Gives `{page.NAME}` for NAME, which may be `url`. Throws a `BarcodeError` with the fix. */
export type PageLookup = (name: string) => string

export interface Binding {
  /** Missing for a value of the page, and for a separator. */
  source?: { name: string; column: Column; format: Format | undefined; table: Table }
  isEmpty(row: Row): boolean
  /** @throws {BarcodeError} If the cell cannot be shown, or does not suit the format. */
  read(row: Row): string
  /** Set if its cells may have paragraphs and emphasis. It is for a cell that `read` gives text for. */
  readRich?: ((row: Row) => RichText) | undefined
}

const PAGE_VALUE = /^page\.([^:]+)(?::(.+))?$/
const PAGE_PLACEHOLDER = /\{\s*(page\.[^{}\n]+)\}/g

function pageValue(name: string, page: PageLookup | undefined, locales: Locales = {}): string {
  const [, key, format] = PAGE_VALUE.exec(name) ?? []
  if (!page || !key) {
    throw new BarcodeError(
      'unknown-column',
      `There is no column ${quote(name)}, and no page to take it from. Write the value out, or ` +
        'put the catalog in a document.',
    )
  }
  const text = page(key.trim())
  return format && text ? compileFormat(format.trim(), locales)(text) : text
}

/** For an option that is the same for all rows, such as `src`. */
export function fillPageValues(text: string, page: PageLookup | undefined): string {
  return text.replace(PAGE_PLACEHOLDER, (_, name: string) => pageValue(name.trim(), page))
}

/** How a shop has written the column, if that is not as it is to be shown. */
function shopFormat({ shop }: Table, { indexes }: Column): Format | undefined {
  if (!shop || indexes.length === 0) return undefined
  if (indexes.every((index) => shop.htmlColumns.includes(index))) return textFormat(shop.readHtml)
  const unescape = indexes.length === 1 && shop.unescapes?.get(indexes[0]!)
  return unescape ? { write: ({ text }) => unescape(text) } : undefined
}

function bindColumn(columns: Columns, name: string, isEncoded: boolean, code?: string): Binding {
  const column = columns.find(name)
  const usual = isEncoded ? undefined : shopFormat(columns.table, column)
  // A shop's HTML has its own escapes, also where the author says that it is HTML.
  const given = usual?.rich ? code?.replace(/^html\b[ :,]*/i, '') || undefined : code
  const format = given === undefined ? usual : findFormat(given, columns.locales, usual?.rich)
  const rich = format?.rich
  return {
    source: { name, column, format, table: columns.table },
    readRich: rich && ((row) => rich(column.cell(row).text)),
    isEmpty(row) {
      const cell = column.cell(row)
      return cell.isFiller || isEmpty(cell)
    },
    read(row) {
      const cell = column.cell(row)
      const text = cell.isFiller ? '' : shownText(cell)
      return format && text ? format.write(cell, cell.reader) : text
    },
  }
}

/** @throws {BarcodeError} If `name` is neither made of columns nor a value of the page. */
export function bind(
  name: string,
  columns: Columns,
  page: PageLookup | undefined,
  isEncoded = false,
): Binding {
  if (columns.has(name)) return bindColumn(columns, name, isEncoded)
  const splits = splitFormat(name)
  const split = splits.find(({ column }) => columns.has(column))
  if (split) return bindColumn(columns, split.column, isEncoded, split.format)
  if (PAGE_VALUE.test(name)) {
    const text = pageValue(name, page, columns.locales)
    return { isEmpty: () => text === '', read: () => text }
  }
  // There is no such column. The refusal is about the part that is likely to be its name.
  const hasColons = columns.table.columns.some((column) => column.includes(':'))
  return bindColumn(columns, hasColons ? name : (splits.at(-1)?.column ?? name), isEncoded)
}

/** The number behind a placeholder, whatever its format, if the cell means exactly one. */
export function numberBehind({ source }: Binding, row: Row): number | undefined {
  const cell = source?.column.cell(row)
  const readings = cell?.reader.meaning(cell, 'number')?.readings
  return readings?.length === 1 ? readings[0] : undefined
}

/** Gives a cell that cannot be shown, such as `#N/A`, as the file has it. */
export function asPassedOn(binding: Binding): Binding {
  const read = (row: Row): string => {
    const text = orRefusal(() => binding.read(row))
    return typeof text === 'string' ? text : binding.source!.column.cell(row).text
  }
  return { ...binding, read }
}

/** For a picture's path, which starts at the row's own file if it has one. Others start at `base`. */
export function asPicture(binding: Binding, base: string): Binding {
  if (!binding.source) return binding
  const read = (row: Row): string => {
    const cell = binding.read(row)
    return row.file?.folder ? rebasedPicture(cell, row.file.folder, base) : cell
  }
  return { ...binding, read }
}
