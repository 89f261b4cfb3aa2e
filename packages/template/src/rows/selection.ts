// The options that choose, count and arrange rows, applied to a table.
import type { Notify } from '@quietzone/core'
import {
  arrangeRows,
  CellReader,
  count,
  dataError,
  fillDown,
  filterRows,
  isAmount,
  isBlank,
  LIMITS,
  offerFill,
  parseSort,
  parseWhere,
  pastLimit,
  readCopies,
  shownText,
  splitNames,
  withoutTotals,
  type Column,
  type ColumnCell,
  type Doubt,
  type Group,
  type Row,
} from '@quietzone/data'
import { fillPageValues } from '../bind.ts'
import type { RowOptions } from '../options/rows.ts'
import type { Subject } from './report.ts'
import { columnsOf, encodedColumns, type Run } from './run.ts'
import { skipEmpty } from './skip-empty.ts'

export interface Selection {
  groups: Group[]
  /** How many times each row is wanted. */
  copies: Map<Row, number>
  /** The columns that say so. */
  copiesColumns: readonly number[]
  /** Which rows `empty=skip` has left out, if any. */
  note: string | undefined
}

/** @throws {BarcodeError} */
export function columnsInOptions(options: RowOptions): string[] {
  const { where = '', sort, fill, group = '', copies = '1' } = options
  const tested = parseWhere(where).flatMap(({ column, other = '' }) => [column, other])
  const sorted = parseSort(sort).map(({ column }) => column)
  return [...tested, ...sorted, ...splitNames(fill), group, isAmount(copies) ? '' : copies].filter(
    Boolean,
  )
}

function subjectOf({ columns, at }: Run, { indexes }: Column): Subject {
  return { columns: indexes.map((index) => columns.table.columns[index]!), at }
}

function reportDoubt(run: Run, { row, column, message, isError }: Doubt): void {
  if (isError) run.report.refuse(row, subjectOf(run, column), dataError(message))
  else run.report.notify(row, subjectOf(run, column), 'unsorted', message)
}

/** Gives what `use` makes of each row's cell, and reports the cells that it refuses. */
function readCells<Value>(
  run: Run,
  rows: readonly Row[],
  column: Column,
  use: (cell: ColumnCell) => Value,
): Map<Row, Value> {
  const values = new Map<Row, Value>()
  for (const row of rows) {
    try {
      values.set(row, use(column.cell(row)))
    } catch (error) {
      run.report.refuse(row, subjectOf(run, column), error)
    }
  }
  return values
}

/** Fills the table's empty cells where that is asked for, and gives the rows that are wanted. */
function choose(run: Run, notify: Notify): Row[] {
  const { columns, options, context } = run
  const conditions = parseWhere(options.where ?? '').map((condition) => ({
    ...condition,
    value: fillPageValues(condition.value, context.page),
  }))
  const filled = splitNames(options.fill)
  fillDown(columns.table, filled)
  const encoded = encodedColumns(run)
  const meeting = filterRows(columns, conditions, (doubt) => reportDoubt(run, doubt))
  const rows = withoutTotals(columns, meeting, encoded, notify)
  const tested = conditions.flatMap(({ column }) => columns.findForOption(column).indexes)
  const grouped = options.group ? columns.findForOption(options.group).indexes : []
  const hasValue = (row: Row): boolean => encoded.every((column) => !isBlank(row, column))
  let chosen: Set<Row> | undefined
  // A row that a condition left out matters only if the empty cell may be the reason.
  const matters = (row: Row, column: number): boolean =>
    hasValue(row) && (tested.includes(column) || (chosen ??= new Set(rows)).has(row))
  const shown = columnsOf(run, [...run.bindings.keys()])
  const offer = offerFill(columns.table, [...shown, ...grouped, ...tested], filled, matters)
  if (offer) notify('unsorted', offer)
  return rows
}

function checkTotal(copies: Map<Row, number>): void {
  let total = 0
  for (const amount of copies.values()) total += amount
  if (total <= LIMITS.rows) return
  throw pastLimit(
    `With their copies, the rows make ${count(total, 'item')}, more than the limit of ` +
      `${count(LIMITS.rows, 'item')}. Print them in parts, with the option where.`,
  )
}

function countCopies(run: Run, rows: readonly Row[], column: Column | undefined): Map<Row, number> {
  const { copies: wanted = '1' } = run.options
  if (column) return readCells(run, rows, column, (cell) => readCopies(cell, wanted))
  const amount = readCopies({ text: wanted, reader: new CellReader(run.options) })
  const copies = new Map<Row, number>()
  for (const row of rows) copies.set(row, amount)
  return copies
}

/** Rows that are skipped or refused are not in the result. */
export function selectRows(run: Run, notify: Notify): Selection {
  const { columns } = run
  const { copies: wanted = '1', empty, group, sort } = run.options
  const counted = isAmount(wanted) ? undefined : columns.findForOption(wanted)
  const chosen = choose(run, notify)
  const { kept, note } = empty === 'skip' ? skipEmpty(run, chosen, counted) : { kept: chosen }
  const copies = countCopies(run, kept, counted)
  checkTotal(copies)
  const rows = [...copies.keys()]
  if (group) readCells(run, rows, columns.findForOption(group), shownText)
  const groups = arrangeRows(columns, rows, parseSort(sort), group, (doubt) => {
    if (copies.get(doubt.row)! > 0) reportDoubt(run, doubt)
  })
  return { groups, copies, copiesColumns: counted?.indexes ?? [], note }
}
