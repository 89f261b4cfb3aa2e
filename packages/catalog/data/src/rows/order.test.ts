import { expect, test } from 'vitest'
import { columnsOf, withDoubts } from '../../../../../test/support/table.ts'
import { arrangeRows, parseSort } from './order.ts'

function arrange(cells: string[], sort: string, group?: string, dataLocale?: string) {
  const columns = columnsOf(cells, dataLocale)
  return (report) => arrangeRows(columns, columns.table.rows, parseSort(sort), group, report)
}
const sorted = (cells: string[], sort = 'x', dataLocale?: string) =>
  withDoubts((report) => arrange(cells, sort, undefined, dataLocale)(report)[0].rows)

test.each([
  [['30/11/2029', '15/01/2030', '28/02/2027', '13/12/2026'], 'x', 'DCAB'],
  [['03/04/2027', '04/03/2027', '01/13/2027'], 'x', 'CAB'],
  [['01/02/2027', '01/02/2026'], 'x', 'BA'],
  [['Mar 4, 2027', '2027-01-05', '', '5 Feb 2027'], '-x', 'ADBC'],
  [['31.12.35', '30.11.36', '01.01.32'], 'x', 'CAB'],
  [['$1,299.00', '$4.50', '-$5.00', '12.00 USD'], 'x', 'CBDA'],
  [['4.5|2', '4.50|1'], 'x,was', 'BA'],
  [['1.5 kg', '1.25 kg'], 'x', 'BA'],
  [['TEA-02', 'PEN12', 'CUP-10', 'ABC7', 'CUP-9', 'BIN 3'], 'x', 'DFECBA'],
  [['200', 'A1', '30'], 'x', 'CAB'],
  [['03-45-01', '02-01-05', '02-02-01'], 'x', 'BCA'],
  [['340123450000000018', '340123450000000017', '99'], 'x', 'CBA'],
  [['6|3', '5|1', '3|3'], 'x / was', 'CAB'],
])('%j by %s', (cells, sort, names) => {
  expect(sorted(cells, sort)).toEqual({ names, doubts: [], errors: [] })
})

test.each([
  [['ask us', '10', '', '9'], 'DBAC', /^A: "ask us" is not a number, so sort puts it after/],
  [['1 kg', '500 g', '250 g'], 'CBA', /^A: "1 kg" is not in g/],
  [['soon', '2027-01-01'], 'BA', /^A: "soon" is not a date/],
  [['02-01-05', '01-02-06'], 'BA', /^A: .* may be a date or a code/],
])('%j is sorted, with a word on what is odd', (cells, names, warning) => {
  expect(sorted(cells)).toEqual({ names, doubts: [expect.stringMatching(warning)], errors: [] })
})

test.each([
  [['4,50', '12,00'], 'en-US', 'as en-US writes one'],
  [['30/11/2029', '15/01/2030'], 'en-US', 'as en-US writes one'],
  [['4. März 2027', '1. Juli 2027'], undefined, 'unless data-locale names its language'],
])('%j in %s is not sorted as text in silence', (cells, dataLocale, cause) => {
  expect(sorted(cells, 'x', dataLocale).doubts).toEqual(
    Array(2).fill(expect.stringContaining(cause)),
  )
})

test('an order that depends on how the file is written is refused until that is said', () => {
  const dates = ['03/04/2027', '04/03/2027']
  expect(sorted(dates).errors).toHaveLength(2)
  expect(sorted(['5', '1,200']).errors).toEqual([expect.stringMatching(/^B: "1,200" may be/)])
  expect(['en-GB', 'en-US'].map((locale) => sorted(dates, 'x', locale).names)).toEqual(['BA', 'AB'])
})

test.each([
  [['1.1', '10', '1.10', '1.1', ''], { 1.1: 2, '1.10': 1, 10: 1, Other: 1 }],
  [['007', '7'], { '007': 1, 7: 1 }],
  [['2027-11-30', '30/11/2027'], { '2027-11-30': 2 }],
  [['€5', '$5', '5 EUR'], { '€5': 2, $5: 1 }],
])('%j is grouped', (cells, sizes) => {
  const groups = arrange(cells, '', 'x')(expect.fail)
  expect(Object.fromEntries(groups.map(({ heading, rows }) => [heading, rows.length]))).toEqual(
    sizes,
  )
})
