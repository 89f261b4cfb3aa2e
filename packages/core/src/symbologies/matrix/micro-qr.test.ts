import { expect, test } from 'vitest'
import { encodeAnyway } from '../../../../../test/support/doubts.ts'
import { expectRefusal, thousand } from '../../../../../test/support/linear.ts'
import {
  area,
  expectRoundTrip,
  KINDS,
  payloads,
  QR_MODES,
  read,
  tryEncode,
} from '../../../../../test/support/matrix.ts'
import { seeded } from '../../../../../test/support/seeded.ts'
import { rowsOf, zintSymbols } from '../../../../../test/support/zint.ts'
import { encode } from '../../api.ts'

const type = 'micro-qr'

// ISO/IEC 18004, table 7: digits, alphanumerics, bytes and kanji.
const CAPACITIES = [
  ['M1', 'L', [5, 0, 0, 0]],
  ['M2', 'L', [10, 6, 0, 0]],
  ['M2', 'M', [8, 5, 0, 0]],
  ['M3', 'L', [23, 14, 9, 6]],
  ['M3', 'M', [18, 11, 7, 4]],
  ['M4', 'L', [35, 21, 15, 9]],
  ['M4', 'M', [30, 18, 13, 8]],
  ['M4', 'Q', [21, 13, 9, 5]],
] as const

test.each(CAPACITIES)(
  '%s at level %s holds what the standard says',
  async (version, ecc, capacities) => {
    const options = { type, version, ecc, charset: 'auto' }
    for (const [mode, capacity] of capacities.entries()) {
      const random = seeded(mode)
      for (let length = 1; length <= capacity; length++) {
        await expectRoundTrip(random.string(QR_MODES[mode], length), options)
      }
      expect(tryEncode(random.string(QR_MODES[mode], capacity + 1), options)).toBeUndefined()
    }
  },
)

test('the version, the level, the mask and every module are zint’s', () => {
  const values = thousand(1, (random) => {
    const mode = random.int(0, 2)
    return random.string(QR_MODES[mode], random.int(1, [35, 21, 15][mode]))
  })
  const theirs = zintSymbols('microqr', values)
  values.forEach((value, index) =>
    expect(rowsOf(encodeAnyway(value, { type })), value).toEqual(theirs[index]),
  )
})

test.each([0, 1, 2, 3])('mask=%i is zint’s', (mask) => {
  const [theirs] = zintSymbols('microqr', ['CABLE'], [`--mask=${mask}`])
  expect(rowsOf(encode('CABLE', { type, mask }))).toEqual(theirs)
})

test('mixed text reads back, and is no larger than zint’s', async () => {
  const values = thousand(2, (random) =>
    Array.from({ length: 3 }, () =>
      random.string(QR_MODES[random.int(0, 2)], random.int(1, 5)),
    ).join(''),
  ).slice(0, 300)
  const theirs = zintSymbols('microqr', values)
  for (const [index, value] of values.entries()) {
    expect(area(await expectRoundTrip(value, { type }))).toBeLessThanOrEqual(
      theirs[index].length ** 2,
    )
  }
})

test('other text is unmarked UTF-8, as a doubt unless that is asked for', async () => {
  for (const text of payloads(KINDS, 10, 3, 3)) {
    const { bytes } = await read(encodeAnyway(text, { type }))
    expect([...bytes]).toEqual([...Buffer.from(text)])
  }
  const { warnings } = await expectRoundTrip('Größe', { type })
  expect(warnings).toEqual([expect.stringContaining('readers must guess')])
  expect(encodeAnyway('Größe', { type, charset: 'utf-8' }).warnings).toEqual([])
})

test.each([
  ['1', { ecc: 'H' }, 'invalid-option', 'L, M or Q'],
  ['1', { ecc: 'Q', version: 'M3' }, 'invalid-option', 'M3 it must be L or M'],
  ['1', { version: 5 }, 'invalid-option', 'M1, M2, M3 or M4'],
  ['1', { version: 'R7x43' }, 'invalid-option', 'M1, M2, M3 or M4'],
  ['1', { mask: 4 }, 'invalid-option', 'from 0 to 3'],
  ['a', { version: 'M2' }, 'too-long', 'Use version=M3.'],
  ['a'.repeat(10), { ecc: 'Q' }, 'too-long', 'Use ecc=M'],
  ['https://example.com', {}, 'too-long', 'Use the type rmqr'],
])('%s with %j is refused', (value, options, code, words) => {
  expectRefusal(value, { type, ...options }, code, words)
})
