// The options that choose and arrange rows, applied to a table.
import {
  arrangeRows,
  faultOf,
  fillDown,
  filterRows,
  findColumn,
  isAmount,
  isBlank,
  offerFill,
  parseFill,
  parseSort,
  parseWhere,
  shownCell,
  withoutTotals,
  type Condition,
  type Group,
  type Row,
  type SortKey,
  type Table,
} from '@quietzone/data'
import type { RowOptions } from '../options/rows.ts'
import { fillPageValues, type PageLookup } from '../bind.ts'

/** The table's columns that a template uses. */
export interface Uses {
  shown: readonly number[]
  /** Those that barcodes are made of. */
  encoded: readonly number[]
}

export interface Listener {
  warn(message: string): void
  refuse(row: Row, column: number, error: unknown): void
}

export class Selection {
  /** The columns that the options name. */
  readonly columns: string[]
  readonly #conditions: Condition[]
  readonly #keys: SortKey[]
  readonly #filled: string[]
  readonly #group: string | undefined

  /** @throws {BarcodeError} */
  constructor(options: RowOptions, page: PageLookup | undefined) {
    const { where = '', sort = '', fill = '', group, copies = '1' } = options
    this.#conditions = parseWhere(where).map((condition) => ({
      ...condition,
      value: fillPageValues(condition.value, page),
    }))
    this.#keys = parseSort(sort)
    this.#filled = parseFill(fill)
    this.#group = group
    this.columns = [...this.#conditions, ...this.#keys].map(({ column }) => column)
    this.columns.push(...this.#filled)
    if (group) this.columns.push(group)
    if (!isAmount(copies)) this.columns.push(copies)
  }

  /** Fills the table's empty cells where that is asked for, and gives the rows that are wanted. */
  choose(table: Table, { shown, encoded }: Uses, listener: Listener): Row[] {
    fillDown(table, this.#filled)
    const tested = this.#conditions.map(({ column }) => findColumn(table, column))
    // A formula without a result would fail any condition, and its row would be lost.
    for (const column of tested) {
      const uncomputed = table.rows.filter((row) => !row.cells[column] && faultOf(row, column))
      checkCells(uncomputed, column, listener)
    }
    const rows = withoutTotals(table, filterRows(table, this.#conditions), encoded, listener.warn)
    const grouped = this.#group ? [findColumn(table, this.#group)] : []
    const hasValue = (row: Row): boolean => encoded.every((column) => !isBlank(row, column))
    let chosen: Set<Row> | undefined
    // A row that a condition left out matters only if the empty cell may be the reason.
    const matters = (row: Row, column: number): boolean =>
      hasValue(row) && (tested.includes(column) || (chosen ??= new Set(rows)).has(row))
    const offer = offerFill(table, [...shown, ...grouped, ...tested], this.#filled, matters)
    if (offer) listener.warn(offer)
    return rows
  }

  /** `rows` are those that will be drawn. */
  arrange(table: Table, rows: Row[], listener: Listener): Group[] {
    if (this.#group) checkCells(rows, findColumn(table, this.#group), listener)
    return arrangeRows(table, rows, this.#keys, this.#group)
  }
}

function checkCells(rows: readonly Row[], column: number, listener: Listener): void {
  for (const row of rows) {
    try {
      shownCell(row, column)
    } catch (error) {
      listener.refuse(row, column, error)
    }
  }
}
