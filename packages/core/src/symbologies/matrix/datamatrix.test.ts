import { describe, expect, test } from 'vitest'
import {
  ASCII_KINDS,
  capacityEdges,
  expectNoLarger,
  expectRoundTrip,
  KINDS,
  payload,
  payloads,
  picture,
  sizeOf,
  tryEncode,
  zintMatrix,
} from '../../../../../test/support/matrix.ts'
import { seeded } from '../../../../../test/support/seeded.ts'
import { encode } from '../../api.ts'

// ISO/IEC 16022, table 7.
const SQUARES = [
  10, 12, 14, 16, 18, 20, 22, 24, 26, 32, 36, 40, 44, 48, 52, 64, 72, 80, 88, 96, 104, 120, 132,
  144,
].map((side) => `${side}x${side}`)
const RECTANGLES = ['18x8', '32x8', '26x12', '36x12', '36x16', '48x16']

const SQUARE = { type: 'datamatrix' }
const COMPACT = { type: 'datamatrix', charset: 'auto' } as const
const RECTANGLE = { type: 'datamatrix', shape: 'rectangle' } as const

const expectNoLargerSquares = (texts, options = {}, ...flags) =>
  expectNoLarger(
    'datamatrix',
    texts.map((text) => ({ text, options, flags: ['--square', ...flags] })),
  )
const zintAt = (text, size) =>
  zintMatrix('datamatrix', text, `--vers=${[...SQUARES, ...RECTANGLES].indexOf(size) + 1}`)

describe.each(ASCII_KINDS)('%s', (kind) => {
  test('both sides of every square’s capacity read back, and zint fits no more', async () => {
    const edges = capacityEdges(payload(kind, 3200, 1), SQUARE)
    expect(edges.map(({ size }) => size)).toEqual(SQUARES)
    for (const { full, over } of edges) {
      await expectRoundTrip(full, SQUARE)
      if (tryEncode(over, SQUARE)) await expectRoundTrip(over, SQUARE)
    }
    expectNoLargerSquares(edges.map(({ over }) => over))
  })

  test('both sides of every rectangle’s capacity read back, and zint fits no more', async () => {
    const edges = capacityEdges(payload(kind, 100, 2), RECTANGLE)
    expect(edges.map(({ size }) => size)).toEqual(RECTANGLES)
    for (const { size, full, over } of edges) {
      await expectRoundTrip(full, RECTANGLE)
      if (tryEncode(over, RECTANGLE)) await expectRoundTrip(over, RECTANGLE)
      expect(zintAt(over, size)).toBeUndefined()
    }
  })
})

test('every size is zint’s module for module, with check words and padding', () => {
  const digits = payload('digits', 3200, 3)
  for (const options of [SQUARE, RECTANGLE]) {
    for (const { size, full } of capacityEdges(digits, options)) {
      const text = full.slice(0, -2)
      expect(picture(encode(text, options))).toBe(picture(zintAt(text, size)))
    }
  }
})

test('seeded payloads read back', async () => {
  for (const text of payloads(KINDS, 30, 300, 4)) await expectRoundTrip(text, SQUARE)
})

test('seeded payloads are no larger than zint’s', () => {
  expectNoLargerSquares(payloads(ASCII_KINDS, 40, 1200, 5))
})

// Each scheme has its own rules for data that ends at, or just before, the end of the symbol.
test.each([
  ['C40', 'ABCDEFGHIJ'],
  ['Text', 'abcdefghij'],
  ['X12', 'AB*>\r'],
  ['EDIFACT', '!#$&(+-/;=?@[^'],
  ['Base 256', 'àéîõüßÀÉ'],
])('every way of ending %s reads back', async (_, alphabet) => {
  const random = seeded(6)
  for (let length = 1; length <= 34; length++) {
    for (const tail of ['', '1', '12', '123', '1234', 'a', 'A', 'a~', '~12', 'é']) {
      await expectRoundTrip(random.string(alphabet, length) + tail, COMPACT)
    }
  }
})

test('Base 256 fields read back on both sides of the two-byte length, and up to the brim', async () => {
  const texts = [249, 250, 251, 275, 276, 277, 499, 500, 1553, 1554].map((length) =>
    'é'.repeat(length),
  )
  for (const text of texts) await expectRoundTrip(text, COMPACT)
  expectNoLargerSquares(texts, COMPACT, '--eci=3')
})

test.each(['05', '06'])('an ISO/IEC 15434 envelope of format %s takes one codeword', async (id) => {
  const symbol = await expectRoundTrip(`[)>\x1e${id}\x1d1234\x1e\x04`, SQUARE)
  expect(sizeOf(symbol)).toBe('10x10')
  await expectRoundTrip(`[)>\x1e${id}\x1d\x1e\x04`, SQUARE)
  await expectRoundTrip(`[)>\x1e${id}\x1d1234\x1e`, SQUARE)
})

test('bwip-js’s name for rectangles gives one', () => {
  expect(sizeOf(encode('1', { type: 'datamatrixrectangular' }))).toBe('18x8')
  expect(() => encode('1', { type: 'datamatrixrectangular', shape: 'square' })).toThrow(
    /means shape=rectangle/,
  )
})
