import { expect, test } from 'vitest'
import { tableOf } from '../../../../test/support/table.ts'
import { withoutTotals } from './totals.ts'

function sift(lines: string[], encoded = 0) {
  const table = tableOf(lines)
  const warnings: string[] = []
  const rows = withoutTotals(table, table.rows, [encoded], (text) => warnings.push(text))
  return { kept: rows.map(({ cells }) => cells[encoded]).join(''), warnings }
}
const only = (pattern: RegExp) => [expect.stringMatching(pattern)]

const ROWS = ['sku|name|qty', 'A|Mug|2', 'B|Cup|3']

test.each(['Total||5', 'Grand Total:||9', '|Gesamtsumme|5', 'Total (2 items)|all|5', '合計||5'])(
  '%s is left out, with a warning',
  (total) => {
    expect(sift([...ROWS, total])).toEqual({
      kept: 'AB',
      warnings: only(/^Row 4 begins .* left out/),
    })
  },
)

test('a total is found among the rows too', () => {
  const lines = [...ROWS, 'Subtotal||5', 'C|a|1', 'D|b|1', 'E|c|1', 'Total||8']
  expect(sift(lines)).toEqual({ kept: 'ABCDE', warnings: only(/Row 4, like 1 more row,/) })
})

test('a row that may be a product is kept, with a warning', () => {
  expect(sift(['name|sku', 'Mug|A', 'Total|B'], 1)).toEqual({
    kept: 'AB',
    warnings: only(/Row 3 .* read as data/),
  })
  expect(sift([...ROWS, 'Total|all|6'])).toEqual({
    kept: 'ABTotal',
    warnings: only(/read as data/),
  })
  expect(sift(['name|sku', 'Total|A', 'Total care|B'], 1)).toEqual({ kept: 'AB', warnings: [] })
})
