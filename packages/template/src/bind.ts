// What each placeholder of a template stands for, once the table's columns are known.
import { BarcodeError, quote } from '@quietzone/core'
import {
  compileFormat,
  fillerOf,
  findColumn,
  hasColumn,
  shownCell,
  splitFormat,
  type Format,
  type Locales,
  type Row,
  type Table,
} from '@quietzone/data'
import { rebasedPicture } from './address.ts'

/** Gives `{page.NAME}` for NAME, which may be `url`. Throws a `BarcodeError` with the fix. */
export type PageLookup = (name: string) => string

export interface Binding {
  /** The index of its column. A value of the page has none. */
  column?: number
  /** Whether it has no format, so that nobody has said how the cell is meant. */
  isBare: boolean
  /** @throws {BarcodeError} If the cell cannot be shown, or does not suit the format. */
  read(row: Row): string
}

export interface Scope extends Locales {
  page: PageLookup | undefined
}

const PAGE_VALUE = /^page\.([^:]+)(?::(.+))?$/
const PAGE_PLACEHOLDER = /\{\s*(page\.[^{}\n]+)\}/g

function pageValue(name: string, scope: Scope): string {
  const [, key, format] = PAGE_VALUE.exec(name) ?? []
  if (!scope.page || !key) {
    throw new BarcodeError(
      'unknown-column',
      `There is no column ${quote(name)}, and no page to take it from. Write the value out, or ` +
        'put the catalog in a document.',
    )
  }
  const text = scope.page(key.trim())
  return format && text ? compileFormat(format.trim(), scope)(text) : text
}

/** For an option that is the same for all rows, such as `src`. */
export function fillPageValues(text: string, page: PageLookup | undefined): string {
  return text.replace(PAGE_PLACEHOLDER, (_, name: string) => pageValue(name.trim(), { page }))
}

function bindColumn(table: Table, name: string, format?: Format): Binding {
  const column = findColumn(table, name)
  const filler = fillerOf(table, column)
  const read = (row: Row): string => {
    const text = shownCell(row, column)
    if (text === filler) return ''
    return format && text ? format(text, row.stored?.[column]) : text
  }
  return { column, isBare: !format, read }
}

/** @throws {BarcodeError} If `name` is neither a column nor a value of the page. */
export function bind(name: string, table: Table, scope: Scope): Binding {
  if (hasColumn(table, name)) return bindColumn(table, name)
  const splits = splitFormat(name)
  const split = splits.find(({ column }) => hasColumn(table, column))
  if (split) return bindColumn(table, split.column, compileFormat(split.format, scope))
  if (PAGE_VALUE.test(name)) {
    const text = pageValue(name, scope)
    return { isBare: false, read: () => text }
  }
  // There is no such column. The refusal is about the part that is likely to be its name.
  const hasColons = table.columns.some((column) => column.includes(':'))
  return bindColumn(table, hasColons ? name : (splits.at(-1)?.column ?? name))
}

/** For a picture's path, which starts at the row's own file if it has one. Others start at `base`. */
export function asPicture(binding: Binding, base: string): Binding {
  if (binding.column === undefined) return binding
  const read = (row: Row): string => {
    const cell = binding.read(row)
    return row.file?.folder ? rebasedPicture(cell, row.file.folder, base) : cell
  }
  return { ...binding, read }
}
