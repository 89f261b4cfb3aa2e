import bwipjs from 'bwip-js'
import { expect, test } from 'vitest'
import { encodeAnyway } from '../../../../../test/support/doubts.ts'
import { expectRefusal, thousand } from '../../../../../test/support/linear.ts'
import {
  area,
  ASCII_KINDS,
  capacityEdges,
  expectRoundTrip,
  KINDS,
  payloads,
  QR_MODES,
  read,
  sizeOf,
} from '../../../../../test/support/matrix.ts'
import { seeded } from '../../../../../test/support/seeded.ts'
import { rowsOf, zintSymbols } from '../../../../../test/support/zint.ts'
import { encode } from '../../api.ts'

const type = 'rmqr'

const VERSIONS = [7, 9, 11, 13, 15, 17].flatMap((height) =>
  [...(height === 11 || height === 13 ? [27] : []), 43, 59, 77, 99, 139].map(
    (width) => `R${height}x${width}`,
  ),
)

test.each(VERSIONS)('%s, full in each mode, reads back and is bwip-js’s', async (version) => {
  for (const ecc of ['M', 'H']) {
    for (const alphabet of QR_MODES) {
      const options = { type, version, ecc, charset: 'auto' }
      const [{ full, over }] = capacityEdges(seeded(1).string(alphabet, 400), options)
      const symbol = await expectRoundTrip(full, options)
      if (alphabet !== QR_MODES[0]) continue
      const theirs = (text) =>
        bwipjs.raw('rectangularmicroqrcode', text, { version, eclevel: ecc, fixedeclevel: true })
      expect([...symbol.modules]).toEqual([...theirs(full)[0].pixs])
      expect(() => theirs(over)).toThrow(/bwipp\./)
    }
  }
})

test.each([
  ['M', 2, [361, 219, 150]],
  ['H', 4, [178, 108, 74]],
])('at level %s, the size and every module are zint’s', (ecc, secure, longest) => {
  const values = thousand(1, (random) => {
    const mode = random.int(0, 2)
    return random.string(QR_MODES[mode], random.int(1, random.pick([20, longest[mode]])))
  })
  const theirs = zintSymbols('rmqr', values, [`--secure=${secure}`])
  values.forEach((value, index) =>
    expect(rowsOf(encodeAnyway(value, { type, ecc })), value).toEqual(theirs[index]),
  )
})

test('unless given, the level is H where that takes no larger symbol', async () => {
  expect((await read(encode('1'.repeat(9), { type }))).ecLevel).toBe('H')
  expect((await read(encode('1'.repeat(10), { type }))).ecLevel).toBe('M')
})

test('mixed text is no larger than zint’s', () => {
  const values = payloads(ASCII_KINDS, 40, 140, 2)
  zintSymbols('rmqr', values).forEach((rows, index) => {
    expect(area(encodeAnyway(values[index], { type }))).toBeLessThanOrEqual(
      rows.length * rows[0].length,
    )
  })
})

test('seeded payloads read back at the level asked for', async () => {
  for (const [index, text] of payloads(KINDS, 10, 18, 3).entries()) {
    const ecc = index % 2 ? 'M' : 'H'
    const result = await read(encodeAnyway(text, { type, ecc }))
    expect([result?.text, result?.ecLevel]).toEqual([text, ecc])
  }
})

test('a height alone takes the least width', () => {
  expect(sizeOf(encode('a'.repeat(12), { type, version: 'R7' }))).toBe('77x7')
  expectRefusal('a'.repeat(50), { type, version: 'R7' }, 'too-long', 'Use version=R9')
})

test('bwip-js’s name gives one, in a version written in any case', () => {
  expect(sizeOf(encode('1234', { type: 'rectangularmicroqrcode', version: 'r17X139' }))).toBe(
    '139x17',
  )
})

test.each([
  ['1', { ecc: 'L' }, 'invalid-option', 'M or H'],
  ['1', { version: 3 }, 'invalid-option', 'R7x43'],
  ['1', { version: 'R7x27' }, 'invalid-option', 'R7x43, R7x59'],
  ['1', { type: 'qr', version: 'R7x43' }, 'invalid-option', 'use the type rmqr'],
  ['a'.repeat(12), { version: 'R7x43' }, 'too-long', 'Use version=R7x77'],
  ['a'.repeat(100), { ecc: 'H' }, 'too-long', 'Use ecc=M'],
  ['a'.repeat(151), {}, 'too-long', 'holds 150 of such data. Use the type qr'],
])('%s with %j is refused', (value, options, code, words) => {
  expectRefusal(value, { type, ...options }, code, words)
})
