// The `sort` and `group` options.
import { findColumn, fold, splitNames, type Row, type Table } from '../table.ts'
import { compareText, numbersIn, orderedText } from './natural.ts'

export interface SortKey {
  column: string
  descending: boolean
}

export interface Group {
  /** Missing when the rows are not grouped. */
  heading?: string
  rows: Row[]
}

/** The heading of rows whose `group` cell is empty. */
const UNGROUPED = 'Other'

/** Reads `category,-price`. */
export function parseSort(sort: string | undefined): SortKey[] {
  return splitNames(sort).map((name) => ({
    column: name.replace(/^-/, ''),
    descending: name.startsWith('-'),
  }))
}

/** Compares rows by their index: numbers first, then text, and empty cells last either way. */
function comparator(
  cells: string[],
  numbers: number[],
  descending: boolean,
): (a: number, b: number) => number {
  const rank = (index: number): number => {
    if (cells[index] === '') return 2
    return Number.isNaN(numbers[index]) ? 1 : 0
  }
  return (a, b) => {
    if (rank(a) !== rank(b)) return rank(a) - rank(b)
    const order = numbers[a]! - numbers[b]! || compareText(cells[a]!, cells[b]!)
    return descending ? -order : order
  }
}

function sortRows(table: Table, rows: Row[], keys: readonly SortKey[]): Row[] {
  const comparators = keys.map(({ column, descending }) => {
    const index = findColumn(table, column)
    const cells = rows.map((row) => orderedText(row, index))
    return comparator(cells, numbersIn(table, rows, index), descending)
  })
  const order = [...rows.keys()].sort((a, b) => {
    for (const compare of comparators) {
      const result = compare(a, b)
      if (result !== 0) return result
    }
    return 0
  })
  return order.map((index) => rows[index]!)
}

/** Groups stand in the order of the file, unless `sort` names their column. */
export function arrangeRows(
  table: Table,
  rows: Row[],
  keys: readonly SortKey[],
  group: string | undefined,
): Group[] {
  const sorted = sortRows(table, rows, keys)
  if (group === undefined) return [{ rows: sorted }]
  const column = findColumn(table, group)
  const headingOf = (row: Row): string => row.cells[column] || UNGROUPED
  const groupKeys = keys.filter((key) => findColumn(table, key.column) === column)
  const groups = new Map<string, Group>()
  const ordered = sortRows(table, rows, groupKeys)
  const [named, unnamed] = [true, false].map((filled) =>
    ordered.filter((row) => Boolean(row.cells[column]) === filled),
  )
  for (const heading of [...named!, ...unnamed!].map(headingOf)) {
    if (!groups.has(fold(heading))) groups.set(fold(heading), { heading, rows: [] })
  }
  for (const row of sorted) groups.get(fold(headingOf(row)))!.rows.push(row)
  return [...groups.values()]
}
