import { BarcodeError } from '@quietzone/core'
import { expect, test } from 'vitest'
import { RowReport } from './report.ts'

const row = (number: number) => ({ number, cells: [] })
const FOURTH = row(4)
const subject = (...columns: string[]) => ({ columns, at: { line: 2, column: 3 } })
const messages = (report: RowReport) => report.diagnostics('stopped').map(({ message }) => message)

test('warnings of one kind are one, at the first row in the file', () => {
  const report = new RowReport('a.csv')
  report.notify(row(9), subject('a', 'b'), 'short-bars', '"x" needs 3.5 mm.')
  report.notify(FOURTH, subject('a', 'b'), 'short-bars', '"y" needs 12 mm.')
  report.notify(FOURTH, subject('a', 'b'), 'short-bars', '"z" needs 1 mm.')
  report.notify(row(5), subject(), 'short-bars', '"y" needs 12 mm.')
  expect(messages(report)).toEqual([
    'a.csv, row 4, columns a and b: "y" needs 12 mm. The same goes for 1 more row. It is row 9.',
    'a.csv, row 5: "y" needs 12 mm.',
  ])
  expect(report.badRows.size).toBe(0)
})

test('errors name every row, and end in the option that goes on', () => {
  const report = new RowReport('a.csv')
  for (const number of [30, 2, 3, 4, 5, 6, 8, 9])
    report.refuse(row(number), subject('a'), new BarcodeError('invalid-data', 'Bad.'))
  report.notify(row(7), subject('a'), 'lost-zeros', 'Short.')
  expect(messages(report)).toEqual([
    'a.csv, row 2, column a: Bad. The same goes for 7 more rows. They are rows 3-6, 8, 9, 30. To leave these rows out, add on-error=skip.',
    'a.csv, row 7, column a: Short. To go on as it is, add accept=lost-zeros.',
  ])
})

test('messages that all differ stay few, and no row or column is hidden', () => {
  const report = new RowReport('a.csv')
  for (let number = 1; number <= 100; number++) {
    const error = new BarcodeError('invalid-data', 'x'.repeat(number))
    report.refuse(row(number), subject('a'), error)
    report.refuse(row(number), subject(`c${number}`), error)
  }
  expect(messages(report)).toHaveLength(105)
  expect(messages(report)[0]).toContain('rows 6-100.')
})

test('a fault of ours is not reported as one of the row', () => {
  expect(() => new RowReport('a.csv').refuse(row(1), subject(), new TypeError('ours'))).toThrow(
    'ours',
  )
})
