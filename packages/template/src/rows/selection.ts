// The options that choose, count and arrange rows, applied to a table.
import {
  arrangeRows,
  count,
  faultOf,
  fillDown,
  filterRows,
  findColumn,
  isAmount,
  isBlank,
  LIMITS,
  offerFill,
  parseSort,
  parseWhere,
  pastLimit,
  readCopies,
  rowName,
  shownCell,
  splitNames,
  withoutTotals,
  type Group,
  type Row,
} from '@quietzone/data'
import { fillPageValues } from '../bind.ts'
import type { RowOptions } from '../options/rows.ts'
import type { Placeholder } from '../placeholders.ts'
import { columnsOf, encodedColumns, type Run } from './run.ts'

export interface Selection {
  groups: Group[]
  /** How many times each row is wanted. */
  copies: Map<Row, number>
  /** The column that says so. */
  copiesColumn: number | undefined
  /** The names of the rows that `empty=skip` has left out. */
  skipped: string[]
}

/** @throws {BarcodeError} */
export function columnsInOptions({
  where = '',
  sort,
  fill,
  group = '',
  copies = '1',
}: RowOptions): string[] {
  const compared = [...parseWhere(where), ...parseSort(sort)].map(({ column }) => column)
  return [...compared, ...splitNames(fill), group, isAmount(copies) ? '' : copies].filter(Boolean)
}

/** Gives what `use` makes of each row's cell, and reports the cells that it refuses. */
function readCells<Value>(
  { table, report, at }: Run,
  rows: readonly Row[],
  column: number,
  use: (cell: string) => Value,
): Map<Row, Value> {
  const values = new Map<Row, Value>()
  for (const row of rows) {
    try {
      values.set(row, use(shownCell(row, column)))
    } catch (error) {
      report.refuse(row, { columns: [table.columns[column]!], at }, error)
    }
  }
  return values
}

/** Fills the table's empty cells where that is asked for, and gives the rows that are wanted. */
function choose(run: Run, warn: (message: string) => void): Row[] {
  const { table, options, context } = run
  const conditions = parseWhere(options.where ?? '').map((condition) => ({
    ...condition,
    value: fillPageValues(condition.value, context.page),
  }))
  const filled = splitNames(options.fill)
  fillDown(table, filled)
  const tested = conditions.map(({ column }) => findColumn(table, column))
  // A formula without a result would fail any condition, and its row would be lost.
  for (const column of tested) {
    const uncomputed = table.rows.filter((row) => !row.cells[column] && faultOf(row, column))
    readCells(run, uncomputed, column, String)
  }
  const encoded = encodedColumns(run)
  const rows = withoutTotals(table, filterRows(table, conditions), encoded, warn)
  const grouped = options.group ? [findColumn(table, options.group)] : []
  const hasValue = (row: Row): boolean => encoded.every((column) => !isBlank(row, column))
  let chosen: Set<Row> | undefined
  // A row that a condition left out matters only if the empty cell may be the reason.
  const matters = (row: Row, column: number): boolean =>
    hasValue(row) && (tested.includes(column) || (chosen ??= new Set(rows)).has(row))
  const shown = columnsOf(run, [...run.bindings.keys()])
  const offer = offerFill(table, [...shown, ...grouped, ...tested], filled, matters)
  if (offer) warn(offer)
  return rows
}

function lacksValue({ slots, bindings }: Run, row: Row): boolean {
  const isEmpty = (index: Placeholder): boolean => {
    const { column, read } = bindings[index]!
    return column === undefined ? read(row) === '' : isBlank(row, column)
  }
  return slots.some((slot) => slot.isEmpty(isEmpty))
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

/** Rows that are skipped or refused are not in the result. */
export function selectRows(run: Run, warn: (message: string) => void): Selection {
  const { table } = run
  const { copies: wanted = '1', empty, group, sort } = run.options
  const copiesColumn = isAmount(wanted) ? undefined : findColumn(table, wanted)
  const [kept, skipped]: [Row[], string[]] = [[], []]
  const lacksCopies = (row: Row): boolean =>
    copiesColumn !== undefined && isBlank(row, copiesColumn)
  for (const row of choose(run, warn)) {
    if (empty === 'skip' && (lacksCopies(row) || lacksValue(run, row))) skipped.push(rowName(row))
    else kept.push(row)
  }
  const copies =
    copiesColumn === undefined
      ? new Map(kept.map((row) => [row, readCopies(wanted)]))
      : readCells(run, kept, copiesColumn, readCopies)
  checkTotal(copies)
  const rows = [...copies.keys()]
  if (group) readCells(run, rows, findColumn(table, group), String)
  return { groups: arrangeRows(table, rows, parseSort(sort), group), copies, copiesColumn, skipped }
}
