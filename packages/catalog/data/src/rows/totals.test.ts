import { expect, test } from 'vitest'
import { tableOf } from '../../../../../test/support/table.ts'
import { Columns } from '../cells/columns.ts'
import { withoutTotals } from './totals.ts'

function sift(lines: string[], encoded = 0) {
  const table = tableOf(lines)
  const notices: string[] = []
  const rows = withoutTotals(
    new Columns(table),
    table.rows,
    [encoded],
    (_, text) => notices.push(text),
    ({ row, code }) => notices.push(`Row ${row.number} ${code}`),
  )
  return { kept: rows.map(({ cells }) => cells[encoded]).join(''), notices }
}
const only = (pattern: RegExp) => [expect.stringMatching(pattern)]

const ROWS = ['sku|name|qty', 'A|Mug|2', 'B|Cup|3']

test.each(['Total||5', 'Grand Total:||9', '|Gesamtsumme|5', 'Total (2 items)|all|5', '合計||5'])(
  '%s is left out, with a note',
  (total) => {
    expect(sift([...ROWS, total])).toEqual({
      kept: 'AB',
      notices: only(/^Row 4 begins .* left out/),
    })
  },
)

test('a total is found among the rows too', () => {
  const lines = [...ROWS, 'Subtotal||5', 'C|a|1', 'D|b|1', 'E|c|1', 'Total||8']
  expect(sift(lines)).toEqual({ kept: 'ABCDE', notices: only(/Row 4, like 1 more row,/) })
})

test('a row that may be a product is in doubt', () => {
  expect(sift(['name|sku', 'Mug|A', 'Total|B'], 1)).toEqual({
    kept: 'AB',
    notices: only(/Row 3 totals-row/),
  })
  expect(sift([...ROWS, 'Total|all|6'])).toEqual({
    kept: 'ABTotal',
    notices: only(/totals-row/),
  })
  expect(sift(['name|sku', 'Total|A', 'Total care|B'], 1)).toEqual({ kept: 'AB', notices: [] })
})

test.each([
  'Page 1 of 1',
  'Seite 2 von 3',
  'Printed on 2026-01-02||Page 1',
  '*** End of report ***',
  '2 records',
])('the footer %j is left out wherever it stands', (footer) => {
  expect(sift([...ROWS, footer, 'C|a|1'])).toEqual({
    kept: 'ABC',
    notices: only(/^Row 4 .* as a footer/),
  })
})

test('any lone sentence below a gap is a footer, but a code or a product is not', () => {
  const afterGap = (last: string, header = ROWS) => {
    const table = tableOf([...header, last])
    table.rows.at(-1).number++
    return withoutTotals(new Columns(table), table.rows, [0], () => {}).length
  }
  expect(['Prices include VAT', 'C-1', 'C 1|Jug|1'].map((last) => afterGap(last))).toEqual([
    2, 3, 3,
  ])
  expect(afterGap('Blue jug', ['name|qty', 'Red mug|1', 'Cup|2'])).toBe(3)
  expect(sift(['name|sku|qty', 'Red mug|A|1', 'Printed on cotton|B|'], 1).kept).toBe('AB')
})
