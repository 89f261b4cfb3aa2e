import { expect, test } from 'vitest'
import { draw } from '../../../../../test/support/draw-labels.ts'

const OPTIONS = { design: 'price', value: 'sku', title: 'name', price: 'now:EUR', was: 'before' }
const shelf = (row, more = {}) =>
  draw([{ sku: 'A1', name: 'Tea', now: '3.99', before: '', ...row }], {
    ...OPTIONS,
    stock: '62x40mm',
    ...more,
  })

test.each([
  ['4.99', 1],
  ['3.99', 0],
  ['2.99', 0],
  ['0', 0],
])('beside 3.99, a former price of %s is struck out %i times', (before, times) => {
  expect(shelf({ before }).label.lines.filter(({ spans }) => spans[0].struck)).toHaveLength(times)
})

test.each(['0', '0.00', '0.001'])('a price of %s is refused', (now) => {
  expect(shelf({ now }).codes).toContain('zero-price')
})

test('an emoji that no font has is refused, and once accepted is left out', () => {
  // Unicode keeps this code point for an emoji, and has not given it to one.
  const row = { name: 'Chili \u{1fc00} sauce' }
  expect(shelf(row).codes).toEqual(['missing-character'])
  expect(shelf(row, { accept: 'missing-character' }).label.texts).toContain('Chili sauce')
})

test('a sale price of 0 is told once', () => {
  expect(shelf({ sale: '0' }, { price: 'sale ?? now:EUR' }).codes).toEqual(['zero-price'])
})
