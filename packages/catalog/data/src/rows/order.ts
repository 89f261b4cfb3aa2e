// The `sort` and `group` options.
import { quote } from '@quietzone/core'
import type { Column, Columns } from '../cells/columns.ts'
import { faultOf } from '../cells/damage.ts'
import { KEPT_DIGITS } from '../cells/numbers.ts'
import type { ColumnCell, Meaning } from '../cells/reader.ts'
import { survey, type Survey } from '../cells/survey.ts'
import { compareText } from '../cells/text.ts'
import { plainUnit, unitsClash } from '../cells/units.ts'
import { fold, splitNames, type Row } from '../table.ts'
import { wordsFor } from '../words.ts'
import type { ReportDoubt } from './doubts.ts'
import { groupLevels } from './groups.ts'

export interface SortKey {
  column: string
  descending: boolean
}

export interface Group {
  /** Missing when the rows are not grouped. */
  heading?: string
  /** That of the second level. The group without one comes first. */
  subheading?: string
  rows: Row[]
}

/** A column's cells in the rows that are being arranged. */
interface Values {
  column: Column
  found: Survey
  texts: string[]
  meanings: (Meaning | undefined)[]
}

/** Compares rows by their index. */
type Comparator = (a: number, b: number) => number

/** Cells stand in this order whether the sort ascends or descends. */
const RANK = { value: 0, otherUnit: 1, text: 2, empty: 3 }

/** Reads `category,-price`. */
export function parseSort(sort: string | undefined): SortKey[] {
  return splitNames(sort).map((name) => ({
    column: name.replace(/^-/, ''),
    descending: name.startsWith('-'),
  }))
}

function valuesOf(columns: Columns, column: Column, rows: readonly Row[]): Values {
  const found = survey(column, columns.table.rows, columns.locales.dataLocale)
  const texts: string[] = []
  const meanings = rows.map((row) => {
    const cell = column.cell(row)
    texts.push(cell.text)
    return found.hasCodes || cell.text === '' ? undefined : cell.reader.meaning(cell, found.kind)
  })
  return { column, found, texts, meanings }
}

/** `reading` chooses among those of ambiguous cells. */
function comparator(
  { found, texts, meanings }: Values,
  descending: boolean,
  reading = 0,
): Comparator {
  const numbers = Float64Array.from(
    meanings,
    (meaning) => meaning?.readings[reading] ?? meaning?.readings[0] ?? 0,
  )
  const ranks = Uint8Array.from(meanings, (meaning, index) => {
    if (meaning) return unitsClash(meaning.unit, found.unit) ? RANK.otherUnit : RANK.value
    return texts[index] === '' ? RANK.empty : RANK.text
  })
  const ascending: Comparator = (a, b) => {
    if (ranks[a] === RANK.text) return compareText(texts[a]!, texts[b]!)
    const byUnit =
      ranks[a] === RANK.otherUnit && compareText(meanings[a]!.unit!, meanings[b]!.unit!)
    const order = byUnit || numbers[a]! - numbers[b]!
    // Long numbers differ in digits that a float does not have.
    return order || numbers[a]! < 10 ** KEPT_DIGITS ? order : compareText(texts[a]!, texts[b]!)
  }
  return (a, b) => ranks[a]! - ranks[b]! || (descending ? ascending(b, a) : ascending(a, b))
}

function sorted(length: number, comparators: readonly Comparator[]): number[] {
  const order = Array.from({ length }, (_, index) => index)
  return order.sort((a, b) => {
    for (const compare of comparators) {
      const result = compare(a, b)
      if (result !== 0) return result
    }
    return 0
  })
}

/** Why a cell does not stand among the others by its value. */
function oddity(cell: ColumnCell, meaning: Meaning | undefined, found: Survey): string | undefined {
  if (!found.isMostly || found.hasCodes || cell.text === '') return undefined
  if (!meaning) return cell.reader.mismatch(cell, found.kind)
  return unitsClash(meaning.unit, found.unit)
    ? `${quote(cell.text)} is not in ${found.unit}`
    : undefined
}

function reportOddCells(
  { column, found, texts, meanings }: Values,
  rows: readonly Row[],
  report: ReportDoubt,
): void {
  const first = texts.findIndex(Boolean)
  if (found.mayBeDates && first >= 0) {
    const message = `${quote(texts[first]!)} may be a date or a code, which sort in different orders. For dates, say with data-locale how the file is written.`
    report({ row: rows[first]!, column, message, code: 'incomparable-cell' })
  }
  rows.forEach((row, index) => {
    const meaning = meanings[index]
    if ((meaning && !meaning.unit) || (texts[index] && !found.isMostly)) return
    const cell = column.cell(row)
    const fault = cell.text === '' && faultOf(cell)
    if (fault) return report({ row, column, message: fault, code: 'invalid-data' })
    const cause = oddity(cell, meaning, found)
    const message = `${cause}, so sort puts it after the others. Correct the cell, or empty it.`
    if (cause) report({ row, column, message, code: 'sorted-last' })
  })
}

/** Ambiguous cells are harmless if the order is the same in each of their readings. */
function reportAmbiguity(values: Values, rows: readonly Row[], report: ReportDoubt): void {
  const { column, found, texts, meanings } = values
  const most = meanings.reduce((top, one) => Math.max(top, one?.readings.length ?? 0), 0)
  if (most < 2) return
  const orders = Array.from({ length: most }, (_, reading) =>
    sorted(rows.length, [comparator(values, false, reading)]).join(),
  )
  if (new Set(orders).size === 1) return
  meanings.forEach((meaning, index) => {
    if (!meaning || meaning.readings.length === 1) return
    const row = rows[index]!
    const message = column.cell(row).reader.ambiguity(texts[index]!, found.kind, meaning)
    report({ row, column, message, code: 'invalid-data' })
  })
}

/** What the cells of one group have in common: a date or an amount with its unit, or else their letters. */
function groupKey({ found, texts, meanings }: Values, index: number, other: string): string {
  const { readings, unit = '' } = meanings[index] ?? {}
  const isValue = readings?.length === 1 && (found.kind === 'date' || unit !== '')
  if (!isValue || !found.isMostly) return fold(texts[index] || other)
  return `\0${readings[0]}${unitsClash(unit, found.unit) ? plainUnit(unit) : ''}`
}

/** The rows of each heading, by their index. Those with an empty cell come last as `other`, or else first. */
function divide(
  order: readonly number[],
  { values, compare }: { values: Values; compare: Comparator | undefined },
  other: string,
): { heading: string; members: number[] }[] {
  const groups = new Map<string, { first: number; members: number[] }>()
  for (const index of order) {
    const key = groupKey(values, index, other)
    const group = groups.get(key) ?? { first: index, members: [] }
    group.first = Math.min(group.first, index)
    group.members.push(index)
    groups.set(key, group)
  }
  const rank = (index: number): number => (values.texts[index] === '' ? (other ? 1 : -1) : 0)
  return [...groups.values()]
    .sort(({ first: a }, { first: b }) => rank(a) - rank(b) || compare?.(a, b) || a - b)
    .map(({ first, members }) => ({ heading: values.texts[first] || other, members }))
}

/** Groups stand in the order of the file, unless `sort` names their column. */
export function arrangeRows(
  columns: Columns,
  rows: Row[],
  keys: readonly SortKey[],
  group: string | undefined,
  report: ReportDoubt,
): Group[] {
  const sorters = keys.map(({ column, descending }) => {
    const values = valuesOf(columns, columns.findForOption(column), rows)
    reportOddCells(values, rows, report)
    reportAmbiguity(values, rows, report)
    return { values, compare: comparator(values, descending) }
  })
  const comparators = sorters.map(({ compare }) => compare)
  const order = sorted(rows.length, comparators)
  const rowsOf = (members: number[]): Row[] => members.map((index) => rows[index]!)
  if (group === undefined) return [{ rows: rowsOf(order) }]

  const [first, second] = groupLevels(columns, group).map((column) => {
    const isOwn = ({ values }: (typeof sorters)[number]): boolean =>
      values.column.indexes.join() === column.indexes.join()
    return { values: valuesOf(columns, column, rows), compare: sorters.find(isOwn)?.compare }
  })
  const { other } = wordsFor(columns.locales.locale)
  return divide(order, first!, other).flatMap(({ heading, members }) => {
    if (!second) return { heading, rows: rowsOf(members) }
    return divide(members, second, '').map((part) => ({
      heading,
      ...(part.heading && { subheading: part.heading }),
      rows: rowsOf(part.members),
    }))
  })
}
