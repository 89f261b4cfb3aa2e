import { BarcodeError } from '@quietzone/core'
import { expect, test } from 'vitest'
import { RowReport } from './report.ts'

const row = (number: number) => ({ number, cells: [] })
const FOURTH = row(4)
const subject = (...columns: string[]) => ({ columns, at: { line: 2, column: 3 } })
const messages = (report: RowReport) => report.diagnostics().map(({ message }) => message)

test('warnings of one kind are one, at the first row in the file', () => {
  const report = new RowReport('a.csv')
  report.notify(row(9), subject('a', 'b'), 'unsorted', '"x" needs 3.5 mm.')
  report.notify(FOURTH, subject('a', 'b'), 'unsorted', '"y" needs 12 mm.')
  report.notify(FOURTH, subject('a', 'b'), 'unsorted', '"z" needs 1 mm.')
  report.notify(row(5), subject(), 'unsorted', '"y" needs 12 mm.')
  expect(messages(report)).toEqual([
    'a.csv, row 4, columns a and b: "y" needs 12 mm. The same goes for 1 more row. It is row 9.',
    'a.csv, row 5: "y" needs 12 mm.',
  ])
  expect(report.failed).toBe(false)
})

test.each([
  [20, 'a.csv, row 20, column a: Bad.'],
  [21, 'a.csv: 1 more error, 21 in all.'],
])('%i errors end with %j', (rows, last) => {
  const report = new RowReport('a.csv')
  for (let number = rows; number > 0; number--)
    report.refuse(row(number), subject('a'), new BarcodeError('invalid-data', 'Bad.'))
  expect(messages(report).at(-1)).toBe(last)
})

test('a fault of ours is not reported as one of the row', () => {
  expect(() => new RowReport('a.csv').refuse(row(1), subject(), new TypeError('ours'))).toThrow(
    'ours',
  )
})
