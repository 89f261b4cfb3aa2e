// What each placeholder of a template stands for, once the table's columns are known.
import {
  compileFormat,
  findFormat,
  isEmpty,
  shownText,
  splitFormat,
  type Column,
  type Columns,
  type Format,
  type Locales,
  type Row,
  type Table,
} from '@quietzone/catalog/data'
import { BarcodeError, quote } from '@quietzone/core'
import { rebasedPicture } from './address.ts'

/** Gives `{page.NAME}` for NAME, which may be `url`. Throws a `BarcodeError` with the fix. */
export type PageLookup = (name: string) => string

export interface Binding {
  /** Missing for a value of the page, and for a separator. */
  source?: { name: string; column: Column; format: Format | undefined; table: Table }
  isEmpty(row: Row): boolean
  /** @throws {BarcodeError} If the cell cannot be shown, or does not suit the format. */
  read(row: Row): string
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

function bindColumn(columns: Columns, name: string, format?: Format): Binding {
  const column = columns.find(name)
  return {
    source: { name, column, format, table: columns.table },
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
export function bind(name: string, columns: Columns, page: PageLookup | undefined): Binding {
  if (columns.has(name)) return bindColumn(columns, name)
  const splits = splitFormat(name)
  const split = splits.find(({ column }) => columns.has(column))
  if (split) return bindColumn(columns, split.column, findFormat(split.format, columns.locales))
  if (PAGE_VALUE.test(name)) {
    const text = pageValue(name, page, columns.locales)
    return { isEmpty: () => text === '', read: () => text }
  }
  // There is no such column. The refusal is about the part that is likely to be its name.
  const hasColons = columns.table.columns.some((column) => column.includes(':'))
  return bindColumn(columns, hasColons ? name : (splits.at(-1)?.column ?? name))
}

/** The number behind a placeholder, whatever its format, if the cell means exactly one. */
export function numberBehind({ source }: Binding, row: Row): number | undefined {
  const cell = source?.column.cell(row)
  const readings = cell?.reader.meaning(cell, 'number')?.readings
  return readings?.length === 1 ? readings[0] : undefined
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
