import { expect, test } from 'vitest'
import { tableOf } from '../../../../test/support/table.ts'
import { findColumn, listNames, splitFormat } from './table.ts'

const table = tableOf(['SKU|sku|Unit  price|Größe|a|a'])

test.each([
  ['sku', 1],
  ['SKU', 0],
  [' unit price ', 2],
  ['größe'.normalize('NFD'), 3],
])('the column %j is found', (name, index) => expect(findColumn(table, name)).toBe(index))

test.each([
  ['a', 'Columns 5 and 6 are both called "a"'],
  ['Sku', 'Columns 1 and 2'],
  ['unit prize', 'Did you mean "Unit  price"?'],
])('the column %j is refused', (name, message) => {
  expect(() => findColumn(table, name)).toThrow(message)
})

test('a long list of names is cut', () => {
  const names = (length) => listNames(Array.from({ length }, (_, index) => `c${index + 1}`))
  expect(names(40)).toMatch(/"c40"$/)
  expect(names(41)).toMatch(/"c40" and 1 more$/)
})

test('a name is split at each colon, the longest column first', () => {
  expect(splitFormat('a: hh:mm')).toEqual([
    { column: 'a: hh', format: 'mm' },
    { column: 'a', format: 'hh:mm' },
  ])
  expect(splitFormat(':x')).toEqual([])
})
