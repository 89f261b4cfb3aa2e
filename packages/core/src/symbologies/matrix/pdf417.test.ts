import { expect, test } from 'vitest'
import { encodeAnyway } from '../../../../../test/support/doubts.ts'
import {
  area,
  ASCII_KINDS,
  capacityEdges,
  expectNoLarger,
  expectRoundTrip,
  KINDS,
  payload,
  payloads,
  picture,
  tryEncode,
  zintMatrices,
  zintMatrix,
} from '../../../../../test/support/matrix.ts'
import { seeded } from '../../../../../test/support/seeded.ts'
import { encode } from '../../api.ts'

const PDF417 = { type: 'pdf417' }
const upTo = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index)
const widthOf = (columns) => 17 * columns + 69

test.each(upTo(1, 30))('with columns=%i, every number of rows is reached', async (columns) => {
  const options = { type: 'pdf417', columns, ecc: 0 }
  const edges = capacityEdges(payload(ASCII_KINDS[columns % 8], 2800, columns), options)
  const mostRows = Math.min(90, Math.floor(928 / columns))
  // In a single column, one more character can take two more rows.
  if (columns > 2) {
    const sizes = upTo(3, mostRows).map((rows) => `${widthOf(columns)}x${rows}`)
    expect(edges.map(({ size }) => size)).toEqual(sizes)
  }
  for (const { full, over } of edges) {
    await expectRoundTrip(full, options)
    if (tryEncode(over, options)) await expectRoundTrip(over, options)
  }
})

test('every level is zint’s module for module', () => {
  const random = seeded(1)
  for (const ecc of upTo(0, 8)) {
    for (const columns of [9, 16, 29]) {
      const text = random.string('ABCDEFGHIJKLMNOPQRSTUVWXYZ ', random.int(100, 400))
      expect(picture(encode(text, { type: 'pdf417', ecc, columns }))).toBe(
        picture(zintMatrix('pdf417', text, `--secure=${ecc}`, `--cols=${columns}`)),
      )
    }
  }
})

test('without ecc, the level is the one that the standard recommends', () => {
  for (const [codewords, ecc] of [
    [40, 2],
    [41, 3],
    [160, 3],
    [161, 4],
    [320, 4],
    [321, 5],
    [863, 5],
  ]) {
    const text = 'AB'.repeat(codewords)
    expect(picture(encode(text, PDF417))).toBe(picture(encode(text, { ...PDF417, ecc })))
  }
})

test('level 0 holds what the standard says', async () => {
  const options = { type: 'pdf417', ecc: 0 }
  for (const full of ['7'.repeat(2710), 'A'.repeat(1850), '\x01'.repeat(1108)]) {
    await expectRoundTrip(full, options)
    expect(tryEncode(full + full[0], options)).toBeUndefined()
  }
})

test('seeded payloads read back', async () => {
  for (const text of payloads(KINDS, 30, 250, 2)) await expectRoundTrip(text, PDF417)
})

test('a lone byte reads back from every sub-mode, at either half of a codeword', async () => {
  for (const run of ['ABCDEFG', 'abcdefg', '#1#2#3#', ';<>@[]_']) {
    for (const before of [run, run.slice(1)]) {
      for (const byte of ['\x01', 'é']) await expectRoundTrip(before + byte + run, PDF417)
    }
  }
})

test('digits keep their leading zeros on both sides of a group', async () => {
  for (const length of [...upTo(1, 20), 43, 44, 45, 46, 87, 88, 89]) {
    await expectRoundTrip('0'.repeat(length), PDF417)
    await expectRoundTrip(`a${'9'.repeat(length)}b`, PDF417)
  }
})

test('with the level and columns fixed, seeded payloads are no larger than zint’s', () => {
  const cases = payloads(ASCII_KINDS, 20, 400, 3).map((text, index) => {
    const [ecc, columns] = [index % 6, 6 + (index % 5)]
    return { text, options: { ecc, columns }, flags: [`--secure=${ecc}`, `--cols=${columns}`] }
  })
  expectNoLarger('pdf417', cases)
})

// Fewer codewords can mean fewer columns and so a larger area, since each row has the same frame.
test('with neither fixed, at least 95% are no larger than zint’s', () => {
  const texts = payloads(ASCII_KINDS, 40, 800, 4)
  const theirs = zintMatrices(
    'pdf417',
    texts.map((text) => [text]),
  )
  const larger = texts.filter(
    (text, index) => area(encodeAnyway(text, PDF417)) > area(theirs[index]),
  )
  expect(larger.length / texts.length).toBeLessThanOrEqual(0.05)
})

test('ecc must be a level', () => {
  for (const ecc of ['M', 9, '23%', '', '1.5']) {
    expect(() => encode('A', { ...PDF417, ecc })).toThrow(/must be a level from 0 to 8/)
  }
})
