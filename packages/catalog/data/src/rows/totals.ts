// A totals row or a page's footer is no product, and would make a label that says "Total".
import { quote, type Notify } from '@quietzone/core'
import type { Columns } from '../cells/columns.ts'
import { firstOf, rowName, type Row } from '../table.ts'
import type { ReportDoubt } from './doubts.ts'

const WORDS =
  '(?:grand |sub[- ]?|sous-)?totals?|sum|summe|(?:gesamt|zwischen|end)summe|(?:ins)?gesamt|' +
  'totaal|totale|totalt|total général|total general|summa|suma|razem|celkem|toplam|' +
  'итого|всего|合計|合计|総計|总计|小計|小计|합계'
/** Also `Total: 12` and `Total (3 items)`. */
const TOTAL = new RegExp(`^(?:${WORDS})(?: ?[:：(].*| \\d+ \\p{L}+)?$`, 'iu')
/** Notes may follow the totals. */
const FOOT_ROWS = 3
/** This many rows tell whether a column holds codes or words. */
const PROSE_SAMPLE = 100
/** A sum that is shown in cents may be off by this much. */
const HALF_A_CENT = 0.005

const PAGE_NUMBER =
  /^(?:(?:page|seite|p[aá]gina|sida|side|strona|стр(?:аница)?)\.? ?\d+(?: ?(?:\/|\p{L}+) ?\d+)?|- \d+ -)$/iu
const REPORT_NOTE =
  /^(?:\W*end of (?:report|list|file)\W*$|(?:printed|generated|exported|created|gedruckt|erstellt|imprimé|impreso)(?::| on | by | at | am | von | le | el | \d)|©|\d+ (?:records|rows|items|products)(?: found| listed)?$)/iu

function addsUp(total: Row, columns: Columns): boolean {
  const above = columns.table.rows.filter(({ number }) => number < total.number)
  return total.cells.some((text, index) => {
    if (above.length < 2 || !text) return false
    const numberIn = (row: Row): number => {
      const cell = columns.at(index).cell(row)
      return cell.text === '' ? 0 : (cell.reader.meaning(cell, 'number')?.readings[0] ?? NaN)
    }
    return (
      Math.abs(above.reduce((sum, row) => sum + numberIn(row), 0) - numberIn(total)) < HALF_A_CENT
    )
  })
}

const filledCells = ({ cells }: Row): number => cells.filter(Boolean).length

/**
 * What a report has below its rows, or on each page: known words in a row that is mostly empty, or
 * at the end a lone sentence in a column that has no other.
 */
function isFooter(row: Row, first: number, all: readonly Row[], isFoot: boolean): boolean {
  const text = row.cells[first]!
  if (!text.includes(' ')) return false
  const isKnown = PAGE_NUMBER.test(text) || REPORT_NOTE.test(text)
  if (!isKnown && !isFoot) return false
  const isSparse = filledCells(row) < filledCells(all[0]!)
  const body = all.slice(0, Math.max(1, Math.min(all.length - FOOT_ROWS, PROSE_SAMPLE)))
  const isOnlyProse = body.every(({ cells }) => !cells[first]?.includes(' '))
  if (isKnown)
    return isOnlyProse ? isSparse || all[0]!.cells.length === 1 : isSparse && filledCells(row) === 1
  const followsGap = all
    .slice(-FOOT_ROWS - 1)
    .some(
      (one, index, end) =>
        index > 0 && one.number <= row.number && one.number > end[index - 1]!.number + 1,
    )
  return followsGap && isSparse && filledCells(row) === 1 && isOnlyProse
}

function describe(rows: readonly Row[]): string {
  return `${firstOf('Row', rows.map(rowName))} begins with ${quote(rows[0]!.cells.find(Boolean)!)} and`
}

/**
 * Leaves out those of `rows` that are surely totals or footers, and reports those that may be a product of
 * that name. `encoded` are the columns that barcodes are made of.
 */
export function withoutTotals(
  columns: Columns,
  rows: Row[],
  encoded: readonly number[],
  notify: Notify,
  report: ReportDoubt,
): Row[] {
  const { table } = columns
  if (table.rows[0]!.file) return rows
  const foot = table.rows.slice(-FOOT_ROWS)
  const usual = filledCells(table.rows[0]!)
  const [sure, footers] = [new Set<Row>(), new Set<Row>()]
  for (const row of rows) {
    const first = row.cells.findIndex(Boolean)
    if (first < 0) continue
    const isFoot = foot.includes(row)
    if (!TOTAL.test(row.cells[first]!)) {
      if (isFooter(row, first, table.rows, isFoot)) footers.add(row)
      continue
    }
    const lacksCode = encoded.some((column) => column === first || !row.cells[column])
    const isSparse = filledCells(row) < usual
    if (lacksCode && (isSparse || (isFoot && addsUp(row, columns)))) sure.add(row)
    else if (isFoot && (row === foot.at(-1) || lacksCode)) {
      const message =
        `It begins with ${quote(row.cells[first]!)} and looks like a totals row. If it is ` +
        'one, delete it or leave it out with the option where.'
      report({ row, code: 'totals-row', message })
    }
  }
  if (sure.size > 0) notify('left-out', `${describe([...sure])} is left out as a totals row.`)
  if (footers.size > 0) notify('left-out', `${describe([...footers])} is left out as a footer.`)
  return rows.filter((row) => !sure.has(row) && !footers.has(row))
}
