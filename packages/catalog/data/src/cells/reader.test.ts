import { expect, test } from 'vitest'
import { CellReader } from './reader.ts'

test.each([
  ['CHF 12.00', 'CHF'],
  ['12,00 EUR', 'EUR'],
  ['$12.00', '$'],
  ['PEN0012', undefined],
  ['12 kg', undefined],
])('a stored number shown as %s has the unit %s', (text, unit) => {
  expect(new CellReader({}).number({ text, stored: 12 })).toEqual({ number: 12, unit })
})
