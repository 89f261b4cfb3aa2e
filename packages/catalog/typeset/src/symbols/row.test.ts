import { prepare } from '@quietzone/core'
import { expect, test } from 'vitest'
import { drawn, textOf, trialOf } from '../../../../../test/support/layout.ts'
import { beside } from './beside.ts'
import { SymbolRow } from './row.ts'

/** A square that is `side` mm at its standard, `least` if it must be, and has 0.4 mm of quiet zone. */
function squareOf(side, least = side, index = 0) {
  const fit = (size) => ({ width: size, height: size, module: 0.1, bars: 0 })
  const sizer = {
    least: (width, { undersized }) =>
      width < least ? undefined : fit(undersized ? least : Math.min(side, width)),
    grown: (small, { width, height }) => fit(Math.max(small.width, Math.min(width, height))),
  }
  return { index, sizer, barcode: prepare('A', { type: 'qr' }) }
}

test.each([
  [80, [20, 60]],
  [30, [8, 22]],
  [10, [4, 6]],
])('two symbols share %d mm as %j', (width, shares) => {
  const row = new SymbolRow([squareOf(10, 4), squareOf(30, 6)], 'left')
  expect(row.shares(width, trialOf())).toEqual(shares.map((mm) => expect.closeTo(mm, 1)))
})

test('symbols stand side by side on one middle line, and each grows in its share', () => {
  const row = new SymbolRow([squareOf(10, 10, 1), squareOf(30)], 'right')
  const measured = row.measure(80, trialOf())
  const { items, fits } = drawn(measured, 80)
  expect(items).toMatchObject([
    { x: 50, y: 30, bars: undefined },
    { x: 60, y: 20 },
  ])
  expect(fits.map(({ width }) => width)).toEqual([30, 10])
  expect(measured.grow(40)).toMatchObject({ width: expect.closeTo(60, 1), height: 40 })
  expect(row.measure(39, trialOf())).toBeUndefined()
})

test('only a matrix symbol that stands alone has an aspect', () => {
  const aspect = (...barcodes) =>
    new SymbolRow(
      barcodes.map((barcode) => ({ barcode })),
      'left',
    ).aspect
  const [qr, wide] = [prepare('A', { type: 'qr' }), prepare('A', { type: 'pdf417' })]
  expect([aspect(qr), aspect(qr, qr), aspect(prepare('A'))]).toEqual([1, undefined, undefined])
  expect(aspect(wide)).toBeGreaterThan(1)
  expect(aspect(prepare('A', { type: 'pdf417', rotate: 90 }))).toBeCloseTo(1 / aspect(wide))
})

const pair = (text, sides, width = 50) =>
  beside(textOf(text), { left: squareOf(10), ...sides }).measure(width, trialOf())

test('text stands beside a symbol, clear of its ink and centred on it', () => {
  expect(pair('abcd', {})).toMatchObject({ width: 14.8, height: 10 })
  expect(drawn(pair('abcd', {}), 50).items).toMatchObject([
    { x: 10, y: 20 },
    { x: 20.8, y: 25.7 },
  ])
  const right = pair('abcd', { left: undefined, right: squareOf(10), align: 'right', space: 0 })
  expect(drawn(right, 50).items).toMatchObject([{ x: 50 }, { x: 45.85 }])
  expect(drawn(pair('a\n'.repeat(5), {}), 50).items[0].y).toBe(21)
  expect([pair('a', {}, 15.9)?.height, pair('a', {}, 15.7)]).toEqual([10, undefined])
})

test('a symbol beside text grows to its share, unless the text would wrap or be too high', () => {
  const side = (text, height, sides) => drawn(pair(text, sides).grow(height), 50).fits[0].width
  expect(side('a', 99)).toBeCloseTo(28, 1)
  expect(side('a', 99, { share: 0.3 })).toBeCloseTo(15, 1)
  expect(side('a', 12)).toBe(12)
  expect(side(`${'a'.repeat(15)} ${'b'.repeat(15)}`, 99)).toBeCloseTo(16, 1)
})

test('text stands between two symbols, which grow alike', () => {
  const between = pair('abcd', { right: squareOf(10, 10, 1) })
  expect(drawn(between, 50).items.map(({ x }) => x)).toEqual([10, 50, 20.8])
  const sides = drawn(between.grow(99), 50).fits.map(({ width }) => width)
  expect(sides).toEqual([expect.closeTo(14, 1), expect.closeTo(14, 1)])
})
