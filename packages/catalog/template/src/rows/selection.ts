// The options that choose, count and arrange rows, applied to a table.
import {
  arrangeRows,
  CellReader,
  count,
  draftsNote,
  draftTest,
  fillDown,
  fillVariants,
  filterRows,
  groupLevels,
  isCount,
  isBlank,
  LIMITS,
  mayMeet,
  offerFill,
  parseSort,
  parseWhere,
  pastLimit,
  PRICE_WORD,
  readCopies,
  shownText,
  splitNames,
  withoutTotals,
  type Column,
  type ColumnCell,
  type Condition,
  type Doubt,
  type Group,
  type Row,
} from '@quietzone/catalog/data'
import type { Notify } from '@quietzone/core'
import { fillPageValues, numberBehind } from '../bind.ts'
import type { RowOptions } from '../options/rows.ts'
import { soldRows } from '../shop.ts'
import { columnsOf, encodedColumns, subjectOf, type Run } from './run.ts'
import { skipEmpty } from './skip-empty.ts'

const ZERO_PRICE = 'The price is 0. Correct the cell, or empty it.'
const ZERO_SALE =
  'The first price is 0, and would be shown in place of the other. Empty the cell if there is no sale.'

export interface Selection {
  groups: Group[]
  /** How many times each row is wanted. */
  copies: Map<Row, number>
  /** The columns that say so. */
  copiesColumns: readonly number[]
}

/** @throws {BarcodeError} */
export function columnsInOptions(options: RowOptions): string[] {
  const { where = '', sort, fill, group = '', copies = '1' } = options
  const tested = parseWhere(where).flatMap(({ column, other = '' }) => [column, other])
  const sorted = parseSort(sort).map(({ column }) => column)
  return [
    ...tested,
    ...sorted,
    ...splitNames(fill),
    group,
    ...splitNames(group).filter((name) => name !== group),
    isCount(copies) ? '' : copies,
  ].filter(Boolean)
}

function reportDoubt(run: Run, { row, column, code, message }: Doubt): void {
  run.report.notify(row, subjectOf(run, row, column?.indexes), code, message)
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
      run.report.refuse(row, subjectOf(run, row, column.indexes), error)
    }
  }
  return values
}

/**
 * Reports the rows whose cells may have moved, unless the conditions rule them out either way. Those
 * with too many cells are not in the result.
 */
function withoutMisfits(
  run: Run,
  rows: Row[],
  conditions: readonly Condition[],
  report: (doubt: Doubt) => void,
): Row[] {
  const { columns } = run
  const misfits = columns.table.rows.filter(({ misfit }) => misfit)
  if (misfits.length === 0) return rows
  const wanted = new Set(rows)
  const others = misfits.filter((row) => !wanted.has(row))
  const ignore = (): void => {}
  const candidates = mayMeet(columns, conditions, others)
  const unsure = withoutTotals(columns, candidates, encodedColumns(run), ignore, ignore)
  for (const row of [...misfits.filter((one) => wanted.has(one)), ...unsure])
    report({ row, ...row.misfit! })
  return rows.filter(({ misfit }) => misfit?.code !== 'invalid-data')
}

/** Fills the table's empty cells where that is asked for, and gives the rows that are wanted. */
function choose(run: Run, notify: Notify): Row[] {
  const { columns, options, context } = run
  const conditions = parseWhere(options.where ?? '').map((condition) => ({
    ...condition,
    value: fillPageValues(condition.value, context.page),
  }))
  const { table } = columns
  const indexesOf = (name: string): number[] => columns.findForOption(name).indexes
  const tested = conditions.flatMap(({ column }) => indexesOf(column))
  const grouped = groupLevels(columns, options.group).flatMap(({ indexes }) => indexes)
  const sorted = parseSort(options.sort).flatMap(({ column }) => indexesOf(column))
  const used = [...columnsOf(run, [...run.bindings.keys()]), ...grouped, ...tested]
  const encoded = encodedColumns(run)
  const filled = splitNames(options.fill)
  const isMarked = draftTest(table, tested)
  const isDraft = (row: Row): boolean => !options.drafts && isMarked(row)
  const report = (doubt: Doubt): void => {
    if (!isDraft(doubt.row)) reportDoubt(run, doubt)
  }
  // A variant that took its product's barcode would scan as another thing.
  const shared = [...used, ...sorted].filter((column) => !encoded.includes(column))
  fillVariants(table, shared)
  const { product } = options as { product?: string }
  fillDown(table, filled, product ? indexesOf(product)[0] : undefined)

  const meeting = soldRows(table, filterRows(columns, conditions, report), used, notify)
  const note = draftsNote(table, meeting.filter(isDraft))
  if (note) notify('left-out', note)
  const published = meeting.filter((row) => !isDraft(row))
  const wanted = withoutTotals(columns, published, encoded, notify, report)
  const rows = withoutMisfits(run, wanted, conditions, report)

  const hasValue = (row: Row): boolean => encoded.every((column) => !isBlank(row, column))
  let chosen: Set<Row> | undefined
  // A row that a condition left out matters only if the empty cell may be the reason.
  const matters = (row: Row, column: number): boolean =>
    hasValue(row) && (tested.includes(column) || (chosen ??= new Set(rows)).has(row))
  offerFill(table, used, filled, matters).forEach(report)
  return rows
}

/** Many shops write 0 for "no sale", which `sale ?? price` would print as the price. */
function checkPrices(run: Run, rows: readonly Row[]): void {
  const { columns } = run.columns.table
  const isPrice = (at: number): boolean =>
    PRICE_WORD.test(columns[at]!) || /sale/i.test(columns[at]!)
  for (const [index, binding] of run.bindings.entries()) {
    const { column, format } = binding.source ?? {}
    const isOption = index === run.price
    const hasSale = column?.isZeroed && (format?.isMoney || column.indexes.some(isPrice))
    if (!column || !(isOption || hasSale)) continue
    for (const row of rows) {
      const report = (message: string): void =>
        reportDoubt(run, { row, column, code: 'zero-price', message })
      if (column.isZeroed?.(row)) report(ZERO_SALE)
      else if (isOption && numberBehind(binding, row) === 0) report(ZERO_PRICE)
    }
  }
}

function checkTotal(copies: Map<Row, number>): void {
  const total = [...copies.values()].reduce((sum, amount) => sum + amount, 0)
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
  return new Map(rows.map((row) => [row, amount]))
}

/** Rows that are skipped or refused are not in the result. */
export function selectRows(run: Run, notify: Notify): Selection {
  const { columns } = run
  const { copies: wanted = '1', empty, group, sort } = run.options
  const counted = isCount(wanted) ? undefined : columns.findForOption(wanted)
  const chosen = choose(run, notify)
  const kept = empty === 'skip' ? skipEmpty(run, chosen, counted, notify) : chosen
  const copies = countCopies(run, kept, counted)
  checkTotal(copies)
  const rows = [...copies.keys()]
  const printed = rows.filter((row) => copies.get(row))
  checkPrices(run, printed)
  for (const level of groupLevels(columns, group)) readCells(run, rows, level, shownText)
  const groups = arrangeRows(columns, rows, parseSort(sort), group, (doubt) => {
    if (copies.get(doubt.row)! > 0) reportDoubt(run, doubt)
  })
  return { groups, copies, copiesColumns: counted?.indexes ?? [] }
}
