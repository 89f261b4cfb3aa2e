// Finds the list of rows in what JSON or YAML holds, by itself or by the option `rows`.
import { quote, type Notify } from '@quietzone/core'
import { dataError } from '@quietzone/project'
import { checkCount, LIMITS, pastLimit } from '../limits.ts'
import { firstOf, fold, listNames, type ReadOptions, type RowFile } from '../table.ts'
import { spellingsOf } from './header.ts'

/** The key for the file that a record is from. Unlike a field, it makes no column. */
export const FILE: unique symbol = Symbol('file')
/** The key for the text that stands for a whole record, such as a picture's address. */
export const TEXT: unique symbol = Symbol('text')

export type DataRecord = Record<string, unknown> & { [FILE]?: RowFile; [TEXT]?: string }

/** A record that holds rows, directly or through others. */
export interface Parent {
  /** The path to it, such as `products`. */
  name: string
  /** Its fields, but for the list that holds the rows. */
  fields: DataRecord
  parent: Parent | undefined
}

export interface Entry {
  value: unknown
  parent?: Parent | undefined
}

export interface List {
  /** The value of `rows` that gives it. */
  path: string[]
  entries: Entry[]
}

/** The names of each list's fields, by its path. */
type Lists = Map<string, Set<string>>

/** How many records are searched for a list that the user may have meant. */
const SAMPLE = 50
/** How far down. The search is only for advice, so it must stay quick. */
const SEARCH_DEPTH = 8

export function tooDeep(): Error {
  return pastLimit(`It is nested more than ${LIMITS.depth} levels deep. Export a flat list.`)
}

export function isRecord(value: unknown): value is DataRecord {
  const isObject = typeof value === 'object' && value !== null
  return isObject && !Array.isArray(value) && !(value instanceof Date)
}

function isRecordList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.some(isRecord)
}

/** The lists of records below `value`. */
function listsIn(value: unknown, path: string[], found: Lists = new Map()): Lists {
  if (path.length > SEARCH_DEPTH) return found
  const records = (Array.isArray(value) ? value.slice(0, SAMPLE) : [value]).filter(isRecord)
  for (const [key, inner] of records.flatMap((record) => Object.entries(record))) {
    const innerPath = [...path, key]
    if (isRecordList(inner)) {
      const names = found.get(innerPath.join('.')) ?? new Set()
      for (const name of Object.keys(inner.find(isRecord)!)) names.add(fold(name))
      found.set(innerPath.join('.'), names)
    }
    listsIn(inner, innerPath, found)
  }
  return found
}

/** Offers the list inside these rows that has a wanted column, or else the first. */
export function innerListAdvice({ path, entries }: List, missing: string[][]): string | undefined {
  const sample = entries.slice(0, SAMPLE).map(({ value }) => value)
  const lists = [...listsIn(sample, path)]
  const lastWords = missing.flat().map((name) => name.split('.').at(-1)!)
  const [best] =
    lists.find(([, names]) => lastWords.some((name) => names.has(name))) ?? lists[0] ?? []
  return best && `For a row from each entry of the list inside, set rows=${best}.`
}

export function fileOf({ value, parent }: Entry): RowFile | undefined {
  const own = isRecord(value) ? value[FILE] : undefined
  return own ?? (parent && fileOf({ value: parent.fields, parent: parent.parent }))
}

function entriesOf(value: unknown, parent?: Parent): Entry[] {
  return (Array.isArray(value) ? value : [value]).map((item) => ({ value: item, parent }))
}

function noSuchList(data: unknown, rows: string): Error {
  const lists = [...listsIn(data, []).keys()]
  const fix =
    lists.length > 0 ? `Set rows to one of ${listNames(lists)}.` : 'Remove the option rows.'
  return dataError(`It has no list ${quote(rows)}. ${fix}`)
}

function followPath(data: unknown, rows: string, notify: Notify): List {
  const path = rows.split('.').map((key) => key.replace(/\[\*?\]$/, '').trim())
  let entries = entriesOf(data)
  path.forEach((step, depth) => {
    const name = path.slice(0, depth).join('.') || 'parent'
    const [lacking, empty]: [(number | string)[], (number | string)[]] = [[], []]
    entries = entries.flatMap(({ value, parent }, index) => {
      const record = isRecord(value) ? value : {}
      const key = Object.hasOwn(record, step)
        ? step
        : Object.keys(record).find((other) => fold(other) === fold(step))
      const { [key ?? step]: inner, ...fields } = record
      const found = key && inner ? entriesOf(inner, { name, fields, parent }) : []
      const rowless = key ? empty : lacking
      if (found.length === 0 && value !== null) rowless.push(record[FILE]?.name ?? index + 1)
      return found
    })
    checkCount('rows', entries.length)
    if (entries.length === 0) throw noSuchList(data, rows)
    if (empty.length > 0)
      notify(
        'left-out',
        `${firstOf('Record', empty)} has nothing in ${quote(step)}, and so gives no row.`,
      )
    if (lacking.length === 0) return
    notify(
      'unread-rows',
      `${firstOf('Record', lacking)} has no ${quote(step)}, and so gives no row. Give it that list.`,
    )
  })
  return { path, entries }
}

/** The only list in a wrapper such as `{ "products": […] }`, or one record that stands alone. */
function unwrap(data: unknown, wanted: readonly string[]): List {
  const fields = Object.entries(isRecord(data) ? data : {})
  const tables = fields.filter(([, value]) => isRecordList(value))
  const names = new Set(spellingsOf(wanted).flat())
  const lists = fields.filter(([, value]) => Array.isArray(value))
  const isRow = fields.some(([name, value]) => names.has(fold(name)) && !Array.isArray(value))
  const found = tables.length > 0 ? tables : lists
  const hasGrid = lists.some(([, list]) => (list as unknown[]).some(Array.isArray))
  if (isRow && tables.length === 0 && !hasGrid) return { path: [], entries: entriesOf(data) }
  if (found.length === 1) return { path: [found[0]![0]], entries: entriesOf(found[0]![1]) }
  if (found.length > 1) {
    const choices = listNames(found.map(([name]) => name))
    throw dataError(`It holds several lists (${choices}). Choose one, as in rows=${found[0]![0]}.`)
  }
  const [deeper] = listsIn(data, []).keys()
  if (deeper) throw dataError(`Its list lies further inside. Name it, as in rows=${deeper}.`)
  throw dataError('It holds no list. Make it a list of records, one for each row.')
}

export function findList(data: unknown, { rows, wanted, notify }: ReadOptions): List {
  if (Array.isArray(data)) checkCount('rows', data.length)
  if (rows !== undefined) return followPath(data, rows, notify)
  return Array.isArray(data) ? { path: [], entries: entriesOf(data) } : unwrap(data, wanted)
}
