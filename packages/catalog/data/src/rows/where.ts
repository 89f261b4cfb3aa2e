// The `where` option: `category=Tea|Coffee; price<{was}; image`.
import { badOption, BarcodeError, quote } from '@quietzone/core'
import type { Column, Columns } from '../cells/columns.ts'
import { faultOf } from '../cells/damage.ts'
import { isCode, survey, type Survey } from '../cells/survey.ts'
import { PRICE_WORD } from '../cells/units.ts'
import { fold, hasColumn, type Row } from '../table.ts'
import { compare, equals, typedBound, boundOfCell, type Bound, type Verdict } from './compare.ts'
import type { Doubt, ReportDoubt } from './doubts.ts'

export interface Condition {
  column: string
  operator: string
  value: string
  /** Set if the value is text whatever it looks like, as it stood in quotes. */
  isQuoted?: boolean
  /** The column that stands in place of a value. */
  other?: string | undefined
}

const ORDERS: Record<string, (order: number) => boolean> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
}
const QUOTED = /^(["'])(.*)\1$/
/** `{page.NAME}` is a value of the page, which the caller fills in. */
const OTHER_COLUMN = /^\{(?!\s*page\.)([^{}]+)\}$/

export function parseWhere(where: string): Condition[] {
  const clauses = where.split(/;|&&/).filter((clause) => clause.trim() !== '')
  return clauses.map((clause) => {
    const match = /!=|<>|<=|>=|==|[=<>~]/.exec(clause)
    if (!match) return { column: clause.trim(), operator: '!=', value: '' }
    const column = clause.slice(0, match.index).trim()
    const value = clause.slice(match.index + match[0].length).trim()
    if (column === '') {
      throw badOption(
        `The condition ${quote(clause.trim())} names no column. Write it as in where="qty>0".`,
      )
    }
    const operator = { '==': '=', '<>': '!=' }[match[0]] ?? match[0]
    const other = OTHER_COLUMN.exec(value)?.[1]
    const isQuoted = QUOTED.test(value)
    return { column, operator, value: value.replace(QUOTED, '$2'), isQuoted, other }
  })
}

function badCondition({ column, operator, value }: Condition, cause: string): BarcodeError {
  return badOption(`The condition ${quote(column + operator + value)} ${cause}`)
}

/** Refuses a value that cannot be meant as it would be compared. */
function checkBound(
  condition: Condition,
  bound: Bound,
  found: Survey,
  column: Column,
  columns: Columns,
): void {
  const { operator, value, isQuoted } = condition
  const isOrder = operator in ORDERS
  const hasValues = found.isMostly && !found.hasCodes
  const isInColumn = (): boolean =>
    columns.table.rows.some((row) => fold(column.cell(row).text) === bound.folded)
  // One letter is as likely a place in the alphabet as a column of a file without a header.
  const mayBeName = hasValues || (isOrder && value.length > 1)
  const isBareWord = value !== '' && !bound.meaning && !isQuoted
  if (mayBeName && isBareWord && hasColumn(columns.table, value) && !isInColumn()) {
    throw badCondition(
      condition,
      `compares with the word. For the column, write {${value}}; for the word, '${value}'.`,
    )
  }
  const { readings = [], unit } = bound.meaning ?? {}
  if (found.unit === '%' && !unit && Math.abs(readings[0]!) > 1 && (isOrder || !isInColumn())) {
    throw badCondition(condition, `compares with percentages. Write ${bound.cell.text}%.`)
  }
  if (!isOrder) return
  if (value === '' || (hasValues && !bound.meaning && !isCode(bound.cell))) {
    const example = found.kind === 'date' ? 'a date, as in 2027-11-30' : 'a number, as in 4.50'
    throw badCondition(condition, `needs a value like those of its column. Write ${example}.`)
  }
}

const DOTTED = /^\d+\.\d+$/
/** Headings of other amounts than prices, where `4.5` and `4.50` are one value too. */
const AMOUNT = /cost|amount|total|msrp|rrp|\b(?:was|sale|net|gross)\b|weight|gewicht/i

/** Whether the column has both `1.1` and `1.10`, as versions and sections do, and means two things. */
function tellsSpellingsApart(text: string, column: Column, { table }: Columns): boolean {
  const headings = column.indexes.map((index) => table.columns[index]!)
  const isAmount = headings.some((heading) => PRICE_WORD.test(heading) || AMOUNT.test(heading))
  if (isAmount || !DOTTED.test(text)) return false
  const spellings = new Set<string>()
  for (const row of table.rows) {
    const cell = column.cell(row)
    const isSameNumber = DOTTED.test(cell.text) && Number(cell.text) === Number(text)
    if (isSameNumber && cell.stored === undefined) spellings.add(cell.text)
  }
  return spellings.size > 1 && spellings.has(text)
}

/** Gives a row's bounds: the cell of another column, or the values that were typed. */
function boundsOf(
  condition: Condition,
  column: Column,
  found: Survey,
  columns: Columns,
): (row: Row) => Bound[] {
  const { operator, value, other } = condition
  // Some keys have braces of their own.
  if (other && !columns.table.rows.some((row) => column.cell(row).text === value)) {
    const source = columns.findForOption(other)
    return (row) => [boundOfCell(source.cell(row), found, source)]
  }
  const { reader } = column.cell(columns.table.rows[0]!)
  const texts = operator in ORDERS ? [value] : value.split('|')
  const bounds = texts.map((text) => typedBound(text.trim(), reader, found, columns.locales))
  if (operator !== '~') checkBound(condition, bounds[0]!, found, column, columns)
  for (const bound of operator in ORDERS || found.unit ? [] : bounds) {
    if (tellsSpellingsApart(bound.cell.text, column, columns)) bound.meaning = undefined
  }
  return () => bounds
}

function rowTest(condition: Condition, columns: Columns): (row: Row) => boolean | Doubt {
  const { operator } = condition
  const column = columns.findForOption(condition.column)
  const found = survey(column, columns.table.rows, columns.locales.dataLocale)
  const bounds = boundsOf(condition, column, found, columns)
  const holds = ORDERS[operator]
  const judge = (row: Row): Verdict => {
    const cell = column.cell(row)
    const choices = bounds(row)
    // A formula without a result would fail any condition, and its row would be lost.
    const fault = cell.text === '' && faultOf(cell)
    if (fault) return { message: fault, code: 'invalid-data' }
    const [{ cell: boundCell, column: source }] = choices as [Bound]
    const boundFault = boundCell.text === '' && faultOf(boundCell)
    if (boundFault) return { message: boundFault, code: 'invalid-data', column: source }
    if (holds) return compare(cell, choices[0]!, holds, found)
    if (operator === '~') return choices.some(({ folded }) => fold(cell.text).includes(folded))
    const verdicts = choices.map((choice) => equals(cell, choice, found))
    const verdict = verdicts.includes(true) || (verdicts.find(Boolean) ?? false)
    return typeof verdict === 'boolean' ? verdict === (operator === '=') : verdict
  }
  return (row) => {
    const verdict = judge(row)
    if (typeof verdict === 'boolean') return verdict
    if (verdict.isOfBound) throw badCondition(condition, `is unclear: ${verdict.message}`)
    return { ...verdict, row, column: verdict.column ?? column }
  }
}

/**
 * Those of `rows` that may meet the conditions after all, as their cells may have moved. The first
 * cell is taken to be in its place.
 */
export function mayMeet(
  columns: Columns,
  conditions: readonly Condition[],
  rows: readonly Row[],
): Row[] {
  if (rows.length === 0) return []
  const tests = conditions.map((condition) => rowTest(condition, columns))
  const meets = (row: Row, shift: number): boolean => {
    const cells = columns.table.columns.map((_, at) => row.cells[at === 0 ? 0 : at + shift])
    return tests.every((test) => test({ ...row, cells }) !== false)
  }
  return rows.filter((row) => {
    const { shift } = row.misfit!
    const shifts = Array.from({ length: Math.abs(shift) + 1 }, (_, by) => by * Math.sign(shift))
    return shifts.some((by) => meets(row, by))
  })
}

/**
 * The rows that meet every condition. A row is in doubt only if no other condition rules it out.
 * @throws {BarcodeError}
 */
export function filterRows(
  columns: Columns,
  conditions: readonly Condition[],
  report: ReportDoubt,
): Row[] {
  const { rows } = columns.table
  if (conditions.length === 0) return rows
  const tests = conditions.map((condition) => rowTest(condition, columns))
  return rows.filter((row) => {
    let doubt: Doubt | undefined
    for (const test of tests) {
      const verdict = test(row)
      if (verdict === false) return false
      if (verdict !== true) doubt ??= verdict
    }
    if (doubt) report(doubt)
    return !doubt
  })
}
