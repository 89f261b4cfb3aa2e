import { BarcodeError, quote, suggest, type Notice, type Notify } from '@quietzone/core'
import { dataError } from '@quietzone/project'
import type { RichText } from './formats/rich-text.ts'
import { checkCount, count } from './limits.ts'

/**
 * What a file knows of a cell beyond its text: the number behind it, its date in days from
 * 30 December 1899, or why it has no value.
 */
export type Stored = number | { days: number } | { fault: string; isList?: true }

export interface Cell {
  text: string
  stored?: Stored | undefined
  /** The currency of a stored number whose text does not show it. */
  unit?: string | undefined
}

/** The file that a row is from, where each has its own. */
export interface RowFile {
  /** For messages. */
  name: string
  /** Where the paths of its pictures start. */
  folder?: string | undefined
}

/** Why a row's cells may not stand under their headings. */
export interface Misfit extends Notice {
  /** How far its last cells may have moved to the right. Negative for the left. */
  shift: number
}

export interface Row {
  /** As a spreadsheet numbers it. In JSON and YAML, the record's place in the list. */
  number: number
  /** Trimmed text, by column. Cells that the row lacks are empty. */
  cells: (string | undefined)[]
  stored?: (Stored | undefined)[] | undefined
  file?: RowFile | undefined
  /** Set if its sheet hides it, by hand or by a filter. */
  hidden?: boolean
  misfit?: Misfit
  /** While it is drawn: which of its copies this is, and how many it has. */
  copy?: number
  copies?: number
}

/** The default column of each option in a shop's export. An option whose column is empty has none. */
export type ShopDefaults = Partial<
  Record<
    'product' | 'title' | 'subtitle' | 'price' | 'was' | 'image' | 'description' | 'group',
    string
  >
>

export interface Shop {
  defaults: ShopDefaults
  /** The index of the first column that is not the file's own. */
  firstAdded: number
  /** What messages call an added column: the file's own that it came from, in this row. */
  headingOf(column: number, row?: Row): string | undefined
  /** The columns that an import leaves out: costs, notes for buyers, and our own working ones. */
  privateColumns: number[]
  /** More names for columns. A column of the file's own with such a name wins. */
  aliases: Map<string, number>
  /** Maps the number of each row that is sold to the number of its product's row. */
  places: Map<number, number>
  /** Whether the row only lists other products, and is not sold itself. */
  isGrouped(row: Row): boolean
  /** The columns that have levels, as in `Tea > Green`. */
  categories: [own: number, added: number]
  htmlColumns: number[]
  readHtml(text: string): RichText
  unescapes: Map<number, (text: string) => string> | undefined
}

export interface Table {
  columns: string[]
  rows: Row[]
  /** A sentence that ends the message if it lacks a column or has no rows. */
  advice?: string | undefined
  /** Under a header of two rows: the heading that each column shares with its neighbours. */
  groups?: (string | undefined)[] | undefined
  /** Set if it has a sale that is yet to begin or end. */
  isDated?: boolean
  /** Set if it is a shop's export. */
  shop?: Shop | undefined
}

export interface ReadOptions {
  /** The columns that will be asked for. They tell the header from any title above it. */
  wanted: readonly string[]
  encoding?: string | undefined
  sheet?: string | undefined
  /** How a workbook's numbers and dates are written. */
  locale?: string | undefined
  /** False if the first row is data. */
  header?: boolean | undefined
  /** The path of the list in JSON or YAML. */
  rows?: string | undefined
  notify: Notify
}

const MOST_LISTED = 40
const MOST_COLONS = 8

/** Text as it is compared: without regard to case, spacing or how accents are stored. */
export function fold(text: string): string {
  return text.trim().replace(/\s+/g, ' ').normalize().toLowerCase()
}

export function listNames(names: readonly string[]): string {
  const named = names.filter((name) => name !== '')
  const listed = named.slice(0, MOST_LISTED).map(quote).join(', ')
  return named.length > MOST_LISTED ? `${listed} and ${named.length - MOST_LISTED} more` : listed
}

/** An option may name a column as `{price}` too. */
export function withoutBraces(name: string): string {
  return name.replace(/^\{(.*)\}$/, '$1')
}

/** Reads `title,image`. */
export function splitNames(list = ''): string[] {
  return list.split(',').flatMap((name) => name.trim() || [])
}

/** What messages call a row: its number, or its file. */
export function rowName({ file, number }: Row): string {
  return file?.name ?? String(number)
}

/** Begins a sentence: `Row 4`, or `Row 4, like 2 more rows,`. */
export function firstOf(noun: 'Row' | 'Record', names: readonly (string | number)[]): string {
  const more = `, like ${count(names.length - 1, `more ${noun.toLowerCase()}`)},`
  return `${noun} ${names[0]}${names.length > 1 ? more : ''}`
}

export function cellAt({ cells, stored }: Row, column: number): Cell {
  return { text: cells[column] ?? '', stored: stored?.[column] }
}

export function copyCell(from: Row, column: number, to: Row, place: number): void {
  const stored = from.stored?.[column]
  to.cells[place] = from.cells[column]
  if (stored !== undefined || to.stored) (to.stored ??= [])[place] = stored
}

/** The ways to take `name` for a column and a format, from the longest column down. */
export function splitFormat(name: string): { column: string; format: string }[] {
  const colons = [...name.matchAll(/:/g)].slice(0, MOST_COLONS).map(({ index }) => index)
  return colons
    .map((colon) => ({ column: name.slice(0, colon).trim(), format: name.slice(colon + 1).trim() }))
    .filter(({ column }) => column !== '')
    .reverse()
}

/** The columns that go by a name: their own, or else with their group's in front, or that alone. */
function columnsCalled({ columns, groups = [], shop }: Table, name: string): number[] {
  const folded = fold(name)
  const named = (nameOf: (column: string, group?: string) => string | undefined): number[] =>
    [...columns.keys()].filter((index) => {
      const own = nameOf(columns[index]!, groups[index])
      return own !== undefined && fold(own) === folded
    })
  const candidates = [
    named((column) => column),
    named((column, group) => group && `${group} ${column}`),
    named((_, group) => group),
  ]
  const alias = shop?.aliases.get(folded)
  return candidates.find((found) => found.length > 0) ?? (alias === undefined ? [] : [alias])
}

/** The names that an author may use. */
function columnNames({ columns, shop }: Table): string[] {
  if (!shop) return columns
  const added = [...shop.aliases].flatMap(([name, column]) =>
    column < shop.firstAdded ? [] : name,
  )
  return [...added, ...columns.slice(0, shop.firstAdded)]
}

/** What messages call a column. */
export function headingOf({ columns, shop }: Table, column: number, row?: Row): string {
  return shop?.headingOf(column, row) ?? columns[column]!
}

/** The indexes of the columns whose folded names match. */
export function columnsMatching({ columns }: Table, name: RegExp): number[] {
  return [...columns.keys()].filter((column) => name.test(fold(columns[column]!)))
}

/** The first of those, or -1. */
export function columnMatching(table: Table, name: RegExp): number {
  return columnsMatching(table, name)[0] ?? -1
}

export function hasColumn(table: Table, name: string): boolean {
  return columnsCalled(table, name).length > 0
}

/** Refuses a table without rows, or with too many. */
export function checkedTable(table: Table): Table {
  checkCount('rows', table.rows.length)
  if (table.rows.length === 0) {
    throw dataError(`It has no rows of data. ${table.advice ?? 'Export it again.'}`)
  }
  return table
}

/** The index of the column called `name`. Refuses a name that fits no column, or two. */
export function findColumn(table: Table, name: string): number {
  const { columns, groups, advice } = table
  const alike = columnsCalled(table, name)
  const exact = alike.filter((index) => columns[index] === name.trim())
  const found = exact.length > 0 ? exact : alike
  if (found.length === 1) return found[0]!
  if (found.length > 1 && found.every((index) => groups?.[index])) {
    const names = found.map((index) => `${groups![index]} ${columns[index]}`)
    throw dataError(
      `${quote(name)} is ambiguous, as it stands for several columns. Name one of ${listNames(names)}.`,
    )
  }
  if (found.length > 1) {
    const [first, second] = found.map((index) => index + 1)
    throw dataError(`Columns ${first} and ${second} are both called ${quote(name)}. Rename one.`)
  }
  const near = suggest(name, columnNames(table).filter(Boolean))
  throw new BarcodeError(
    'unknown-column',
    `There is no column ${quote(name)}. ${near ? `Did you mean ${quote(near)}? ` : ''}` +
      `The columns are ${listNames(columnNames(table))}.${advice && !near ? ` ${advice}` : ''}`,
  )
}
