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
  read,
  tryEncode,
  zintMatrices,
  zintMatrix,
} from '../../../../../test/support/matrix.ts'
import { seeded } from '../../../../../test/support/seeded.ts'
import { encode } from '../../api.ts'

const LEVELS = ['L', 'M', 'Q', 'H']
const VERSIONS = Array.from({ length: 40 }, (_, index) => index + 1)
const SIZES = VERSIONS.map((version) => `${17 + 4 * version}x${17 + 4 * version}`)

const secure = (ecc) => `--secure=${LEVELS.indexOf(ecc) + 1}`
const atLevel = (text, ecc) => ({ text, options: { ecc }, flags: [secure(ecc)] })

/** One alphabet for each mode, such that no other mode is shorter for any part. */
const MODES = ['0123456789', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:', 'abcdefghijklmnopqrstuvwxyz!?']

describe.each([
  ['L', 'digits'],
  ['M', 'mixed'],
  ['Q', 'upper'],
  ['H', 'control'],
] as const)('level %s, with %s', (ecc, kind) => {
  test('both sides of every capacity read back, and are no larger than zint’s', async () => {
    const options = { type: 'qr', ecc }
    const edges = capacityEdges(payload(kind, 7100, 1), options)
    expect(edges.map(({ size }) => size)).toEqual(SIZES)
    for (const { full, over } of edges) {
      await expectRoundTrip(full, options)
      if (tryEncode(over, options)) await expectRoundTrip(over, options)
    }
    expectNoLarger(
      'qr',
      edges.map(({ over }) => atLevel(over, ecc)),
    )
  })
})

test.each([
  ['L', [7089, 4296, 2953]],
  ['M', [5596, 3391, 2331]],
  ['Q', [3993, 2420, 1663]],
  ['H', [3057, 1852, 1273]],
])('version 40 at level %s holds what the standard says', (ecc, capacities) => {
  capacities.forEach((capacity, mode) => {
    const character = MODES[mode][0]
    expect(encode(character.repeat(capacity), { type: 'qr', ecc }).width).toBe(177)
    expect(tryEncode(character.repeat(capacity + 1), { type: 'qr', ecc })).toBeUndefined()
  })
})

test('seeded payloads read back at the level asked for', async () => {
  for (const [index, text] of payloads(KINDS, 20, 300, 2).entries()) {
    const ecc = LEVELS[index % 4]
    const result = await read(encode(text, { type: 'qr', ecc }))
    expect([result?.text, result?.ecLevel]).toEqual([text, ecc])
  }
})

test('seeded payloads are no larger than zint’s', () => {
  const texts = payloads(ASCII_KINDS, 30, 1200, 3)
  expectNoLarger(
    'qr',
    texts.map((text, index) => atLevel(text, LEVELS[index % 4])),
  )
})

test('with version, mode and mask fixed, every module is zint’s', () => {
  const random = seeded(4)
  for (const version of VERSIONS) {
    for (const [level, ecc] of LEVELS.entries()) {
      const text = random.string(MODES[(version + level) % 3], random.int(1, 7 * version))
      const mask = (version + 2 * level) % 8
      expect(picture(encode(text, { type: 'qr', ecc, version, mask }))).toBe(
        picture(zintMatrix('qr', text, secure(ecc), `--vers=${version}`, `--mask=${mask}`)),
      )
    }
  }
})

test('the mask is the one that zint picks by the standard’s four rules', () => {
  const random = seeded(5)
  for (const version of VERSIONS) {
    const ecc = LEVELS[version % 4]
    const texts = Array.from({ length: version <= 10 ? 24 : 4 }, () =>
      random.string(random.pick(MODES), random.int(1, 7 * version)),
    )
    const theirs = zintMatrices(
      'qr',
      texts.map((text) => [text, secure(ecc), `--vers=${version}`]),
    )
    expect(texts.map((text) => picture(encode(text, { type: 'qr', ecc, version })))).toEqual(
      theirs.map(picture),
    )
  }
})

test('the level is M unless given, in either case, and nothing else is taken', async () => {
  expect((await read(encode('A', { type: 'qrcode' }))).ecLevel).toBe('M')
  expect((await read(encode('A', { type: 'qr', ecc: 'q' }))).ecLevel).toBe('Q')
  for (const ecc of ['X', 'LM', '', 2]) {
    expect(() => encode('A', { type: 'qr', ecc })).toThrow(/must be L, M, Q or H/)
  }
})
