import { describe, expect, test } from 'vitest'
import { readRange } from './range.ts'

describe('range', () => {
  test.each([
    ['ASN00098..ASN00101', 'ASN00098,ASN00099,ASN00100,ASN00101'],
    ['A7..A7', 'A7'],
    ['9..11', '9,10,11'],
    ['A1-08/26..A1-10/26', 'A1-08/26,A1-09/26,A1-10/26'],
    ['99999999999999999998..99999999999999999999', '99999999999999999998,99999999999999999999'],
  ])('%s', (range, values) =>
    expect(
      readRange(range)
        .rows.map(({ cells }) => cells[0])
        .join(),
    ).toBe(values),
  )

  test.each([
    'A1',
    'A..B',
    'A1..B2',
    'A9..A1',
    'A001..A10',
    'A1..A010',
    '1-1..2-2',
    'A2..A1',
    '1..2..3',
    'A1..B1',
  ])('refuses %s', (range) => {
    expect(() => readRange(range)).toThrow(/^The range .* Write the first and the last/)
  })
})

test('a range has a limit, and counts its rows from 1', () => {
  expect(() => readRange('0..250000')).toThrow('250,001 values')
  expect(readRange('5..6').rows.map(({ number }) => number)).toEqual([1, 2])
})
