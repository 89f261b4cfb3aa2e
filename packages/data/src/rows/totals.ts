// A totals row is no product, and would make a label that says "Total".
import { quote } from '@quietzone/core'
import { rowsLike, type Row, type Table } from '../table.ts'
import { numberReader } from './natural.ts'

const WORDS =
  '(?:grand |sub[- ]?|sous-)?totals?|sum|summe|(?:gesamt|zwischen|end)summe|(?:ins)?gesamt|' +
  'totaal|totale|totalt|total général|total general|summa|suma|razem|celkem|toplam|' +
  'итого|всего|合計|合计|総計|总计|小計|小计|합계'
/** Also `Total: 12` and `Total (3 items)`. */
const TOTAL = new RegExp(String.raw`^(?:${WORDS})(?: ?[:：(].*| \d+ \p{L}+)?$`, 'iu')
/** Notes may follow the totals. */
const FOOT_ROWS = 3
/** A sum that is shown in cents may be off by this much. */
const HALF_A_CENT = 0.005

function addsUp(total: Row, rows: readonly Row[]): boolean {
  const above = rows.filter(({ number }) => number < total.number)
  return total.cells.some((cell, column) => {
    if (above.length < 2 || !cell || !/\d/.test(cell)) return false
    const cells = above.map((row) => row.cells[column] || '0')
    const read = numberReader(cells)
    return Math.abs(cells.reduce((sum, text) => sum + read(text), 0) - read(cell)) < HALF_A_CENT
  })
}

function describe(rows: readonly Row[]): string {
  return `${rowsLike(rows)} begins with ${quote(rows[0]!.cells.find(Boolean)!)} and`
}

/**
 * Leaves out those of `rows` that are surely totals, and warns of those that may be a product of
 * that name. `encoded` are the columns that barcodes are made of.
 */
export function withoutTotals(
  table: Table,
  rows: Row[],
  encoded: readonly number[],
  warn: (message: string) => void,
): Row[] {
  if (table.rows[0]!.file) return rows
  const foot = table.rows.slice(-FOOT_ROWS)
  const usual = table.rows[0]!.cells.filter(Boolean).length
  const [sure, doubtful] = [new Set<Row>(), [] as Row[]]
  for (const row of rows) {
    const first = row.cells.findIndex(Boolean)
    if (first < 0 || !TOTAL.test(row.cells[first]!)) continue
    const lacksCode = encoded.some((column) => column === first || !row.cells[column])
    const isSparse = row.cells.filter(Boolean).length < usual
    const isFoot = foot.includes(row)
    if (lacksCode && (isSparse || (isFoot && addsUp(row, table.rows)))) sure.add(row)
    else if (isFoot && (row === foot.at(-1) || lacksCode)) doubtful.push(row)
  }
  const fix = 'delete it or leave it out with the option where'
  if (sure.size > 0) {
    warn(`${describe([...sure])} is left out as a totals row. To be rid of this warning, ${fix}.`)
  }
  if (doubtful.length > 0) {
    warn(
      `${describe(doubtful)} looks like a totals row, but is read as data. If it is one, ${fix}.`,
    )
  }
  return sure.size > 0 ? rows.filter((row) => !sure.has(row)) : rows
}
