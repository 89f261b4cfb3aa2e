import { expect, test } from 'vitest'
import {
  ASCII_KINDS,
  capacityEdges,
  expectNoLarger,
  expectRoundTrip,
  KINDS,
  payload,
  payloads,
  picture,
  tryEncode,
  zintMatrix,
} from '../../../../../test/support/matrix.ts'
import { encode } from '../../api.ts'

// ISO/IEC 24778, table 1: the four compact sizes, and full range from four layers on.
const SIZES = [
  15, 19, 23, 27, 31, 37, 41, 45, 49, 53, 57, 61, 67, 71, 75, 79, 83, 87, 91, 95, 101, 105, 109,
  113, 117, 121, 125, 131, 135, 139, 143, 147, 151,
].map((side) => `${side}x${side}`)

const AZTEC = { type: 'aztec' }

test.each(['digits', 'mixed', 'control', 'latin1'] as const)(
  'both sides of every capacity read back, with %s',
  async (kind) => {
    const edges = capacityEdges(payload(kind, 4000, 1), AZTEC)
    expect(edges.map(({ size }) => size)).toEqual(SIZES)
    for (const { full, over } of edges) {
      await expectRoundTrip(full, AZTEC)
      if (tryEncode(over, AZTEC)) await expectRoundTrip(over, AZTEC)
    }
  },
)

test('every size is zint’s module for module', () => {
  const letters = payload('upper', 4000, 2).replace(/[^A-Z]/g, 'Q')
  capacityEdges(letters, AZTEC).forEach(({ full }, index) => {
    const text = full.slice(0, -3)
    const version = index < 4 ? index + 1 : index + 4
    expect(picture(encode(text, AZTEC))).toBe(
      picture(zintMatrix('aztec', text, `--vers=${version}`)),
    )
  })
})

test('seeded payloads read back at any share of check words', async () => {
  for (const [index, text] of payloads(KINDS, 30, 200, 3).entries()) {
    await expectRoundTrip(text, { type: 'aztec', ecc: [5, '23%', '50', 80][index % 4] })
  }
  await expectRoundTrip('ABC', { type: 'aztec', ecc: 95 })
})

test('seeded payloads are no larger than zint’s', () => {
  const cases = payloads(ASCII_KINDS, 40, 800, 4).map((text, index) => {
    return {
      text,
      options: { ecc: [10, 23, 36, 50][index % 4] },
      flags: [`--secure=${(index % 4) + 1}`],
    }
  })
  expectNoLarger('aztec', cases)
})

test('binary shifts read back on both sides of each limit of their count', async () => {
  for (const length of [1, 31, 32, 62, 63, 64, 2078, 2079, 2120]) {
    await expectRoundTrip(`a${'é'.repeat(length)}1`, { type: 'aztec', ecc: 5 })
  }
})

test('runs of like bits, which are stuffed, read back however the last word ends', async () => {
  for (let length = 1; length <= 70; length++) {
    for (const character of ['\0', 'ÿ', '. ', '\r\n']) {
      await expectRoundTrip(character.repeat(length), AZTEC)
    }
  }
})

test('ecc must be a whole percentage', () => {
  for (const ecc of ['M', 4, 96, '23.5', '%', '-23', '']) {
    expect(() => encode('A', { type: 'azteccode', ecc })).toThrow(/whole percentage from 5 to 95/)
  }
})
