import { expect, test } from 'vitest'
import { encode, toHtml } from './api.ts'
import { prepare } from './prepare.ts'
import { figure } from './render/figure.ts'

const EAN = '4006381333931'

/** The light modules to the left and to the right of the bars. */
function margins(value, options) {
  const { width, rectangles } = figure(prepare(value, options), 0.5)
  const lefts = rectangles.filter((_, at) => at % 4 === 0)
  const rights = lefts.map((left, index) => left + rectangles[4 * index + 2])
  return [Math.min(...lefts), width - Math.max(...rights)]
}

test.each([
  ['A', { type: 'qr', quiet: 0 }, [0, 0]],
  ['A', { type: 'pdf417', quiet: 7 }, [7, 7]],
  ['A', { quiet: 20 }, [20, 20]],
  [EAN, { type: 'ean13', quiet: 2, text: false }, [2, 2]],
  // The first digit stands in the quiet zone, and is never cut off.
  [EAN, { type: 'ean13', quiet: 2 }, [9, 2]],
  [EAN, { type: 'ean13', quiet: 15, addon: '12' }, [15, 15]],
])('%s with %o has margins of %j', (value, options, expected) => {
  expect(margins(value, options)).toEqual(expected)
})

test('an add-on keeps its distance, and height counts the new quiet zone', () => {
  const book = { type: 'ean13', addon: '12' }
  expect(encode(EAN, { ...book, quiet: 30 }).modules).toEqual(encode(EAN, book).modules)
  expect(prepare('A', { type: 'qr', quiet: 1, height: '23mm' }).module).toBeCloseTo(1)
})

test.each([
  ['qr', 4],
  ['micro-qr', 2],
  ['datamatrix', 1],
  ['pdf417', 2],
  ['code128', 10],
  ['ean13', 11],
])('%s is warned of below %i, unless literal', (type, least) => {
  const warnings = (options) => encode(EAN, { type, ...options }).warnings
  expect(warnings({ quiet: least })).toEqual([])
  expect(warnings({ quiet: least - 1 })).toEqual([expect.stringContaining(`quiet=${least}`)])
  expect(warnings({ quiet: 0, literal: true })).toEqual([])
})

test('an Aztec Code needs none, and the font cannot draw another', () => {
  expect(encode('A', { type: 'aztec', quiet: 0 }).warnings).toEqual([])
  expect(() => toHtml('A', { quiet: 12 })).toThrow(/quiet.*output=svg/)
})
