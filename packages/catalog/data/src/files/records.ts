// Turns what JSON, YAML or a program holds into a table.
import { checkCount, LIMITS } from '../limits.ts'
import { daysOf } from '../cells/dates.ts'
import { fold, type Cell, type ReadOptions, type Row, type Table } from '../table.ts'
import { plainNumber, setCell } from '../workbooks/sheet.ts'
import { isFilled, spellingsOf, toTable } from './header.ts'
import {
  fileOf,
  findList,
  innerListAdvice,
  isRecord,
  TEXT,
  tooDeep,
  type Entry,
  type DataRecord,
  type Parent,
} from './lists.ts'

/** Begins the text of a JSON number with decimals. It is a noncharacter, so no text has it. */
export const NUMBER_MARK = '\uffff'

/** A date at midnight, in UTC or here, is a day. Any other is a moment in UTC. */
function dateCell(date: Date): Cell {
  if (Number.isNaN(date.getTime())) return { text: '', stored: { fault: 'The date is invalid.' } }
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000)
  const day = [date, local].find((one) => Number.isInteger(daysOf(one)))
  const text = day?.toISOString().split('T')[0] ?? date.toISOString()
  return { text, stored: { days: daysOf(day ?? date) } }
}

function textCell(text: string): Cell {
  if (!text.startsWith(NUMBER_MARK)) return { text: text.trim() }
  const number = Number(text.slice(1))
  return {
    text: text.slice(1),
    stored: Number.isSafeInteger(Math.trunc(number)) ? number : undefined,
  }
}

function toCell(value: unknown, depth = 0): Cell {
  if (typeof value === 'string') return textCell(value)
  if (typeof value === 'number') {
    if (Number.isSafeInteger(value)) return { text: String(value) }
    if (Number.isFinite(value)) return plainNumber(value)
    return { text: '', stored: { fault: `The cell is ${value}, not a value.` } }
  }
  if (typeof value === 'boolean' || typeof value === 'bigint') return { text: String(value) }
  if (value instanceof Date) return dateCell(value)
  if (!Array.isArray(value)) return { text: (isRecord(value) && value[TEXT]) || '' }
  if (depth > LIMITS.depth) throw tooDeep()
  const texts = value.map((item) => toCell(item, depth + 1).text)
  return { text: texts.filter(Boolean).join(', ') }
}

function lacksText(value: unknown): boolean {
  return Array.isArray(value) && value.some((item) => isRecord(item) && item[TEXT] === undefined)
}

function listFault(key: string): Cell {
  const fault =
    `The cell is a list of records. Name a field of its first one, as in {${key}.0.name}, or ` +
    'make a row of each with the option rows.'
  return { text: '', stored: { fault, isList: true } }
}

class RecordTable {
  readonly columns: string[] = []
  readonly #byKey = new Map<string, number>()
  readonly #byFoldedKey = new Map<string, number>()
  readonly #wanted: string[]
  readonly #height: number

  constructor(wanted: string[], height: number) {
    this.#wanted = wanted
    this.#height = height
  }

  has(name: string): boolean {
    return this.#byFoldedKey.has(fold(name))
  }

  /** Nested keys are joined by dots. A list is entered only as far as a wanted column asks. */
  add(row: Row, fields: object, prefix = '', depth = 0): void {
    if (depth > LIMITS.depth) throw tooDeep()
    for (const [name, value] of Object.entries(fields)) {
      const key = prefix + name
      if (isRecord(value)) {
        this.add(row, value, `${key}.`, depth + 1)
        if (value[TEXT] === undefined) continue
      }
      const column = this.#column(key, row)
      row.cells[column] = ''
      setCell(row, column, lacksText(value) ? listFault(key) : toCell(value))
      if (Array.isArray(value)) this.add(row, this.#wantedItems(key, value), `${key}.`, depth + 1)
    }
  }

  #wantedItems(key: string, list: unknown[]): DataRecord {
    const start = `${fold(key)}.`
    const asked = this.#wanted.filter((name) => name.startsWith(start))
    const places = asked.map((name) => parseInt(name.slice(start.length), 10))
    return Object.fromEntries(
      places.filter((place) => place in list).map((place) => [place, list[place]]),
    )
  }

  /** `SKU` in one record and `sku` in the next are one column; both in one record are two. */
  #column(key: string, { cells }: Row): number {
    const known = this.#byKey.get(key) ?? this.#byFoldedKey.get(fold(key))
    const column = known !== undefined && !(known in cells) ? known : this.#addColumn(key)
    this.#byKey.set(key, column)
    return column
  }

  #addColumn(key: string): number {
    const column = this.columns.push(key.trim()) - 1
    checkCount('columns', this.columns.length)
    checkCount('cells', this.columns.length * this.#height)
    this.#byFoldedKey.set(fold(key), column)
    return column
  }
}

/** A parent's field goes by its path, and by its own name unless something nearer has that. */
function addParents(table: RecordTable, rows: Row[], entries: readonly Entry[]): void {
  let parents: (Parent | undefined)[] = entries.map(({ parent }) => parent)
  while (parents.some(Boolean)) {
    const taken = new Set(table.columns.map((column) => fold(column.split('.')[0]!)))
    parents.forEach((parent, index) => {
      if (!parent) return
      const free = Object.entries(parent.fields).filter(([key]) => !taken.has(fold(key)))
      table.add(rows[index]!, Object.fromEntries(free))
      table.add(rows[index]!, parent.fields, `${parent.name}.`)
    })
    parents = parents.map((parent) => parent?.parent)
  }
}

function fromLists(entries: readonly Entry[], options: ReadOptions): Table {
  const grid = entries.map(({ value }, index) => {
    const row: Row = { number: index + 1, cells: [] }
    const items = (value ?? []) as unknown[]
    items.forEach((item, column) => setCell(row, column, toCell(item)))
    return row
  })
  return toTable(grid.filter(isFilled), options)
}

export function toRecordTable(data: unknown, options: ReadOptions): Table {
  const list = findList(data, options)
  const { entries } = list
  checkCount('rows', entries.length)
  const values = entries.map(({ value }) => value).filter((value) => value !== null)
  if (values.length > 0 && values.every(Array.isArray)) return fromLists(entries, options)
  const wanted = spellingsOf(options.wanted)
  const table = new RecordTable(wanted.flat(), entries.length)
  const rows = entries.map((entry, index) => {
    const { value } = entry
    const row: Row = { number: index + 1, cells: [], file: fileOf(entry) }
    if (value !== null) table.add(row, isRecord(value) ? value : { value })
    return row
  })
  addParents(table, rows, entries)
  const missing = wanted.filter((spellings) => !spellings.some((name) => table.has(name)))
  const advice =
    missing.length > 0 || wanted.length === 0 ? innerListAdvice(list, missing) : undefined
  return { columns: table.columns, rows: rows.filter(isFilled), advice }
}
