import { expect, test } from 'vitest'
import { expectRefusal } from '../../../../../test/support/linear.ts'
import {
  capacityEdges,
  expectRoundTrip,
  KINDS,
  payload,
  payloads,
  sizeOf,
  tryEncode,
  zintMatrices,
} from '../../../../../test/support/matrix.ts'
import { seeded } from '../../../../../test/support/seeded.ts'
import { rowsOf } from '../../../../../test/support/zint.ts'
import { encode } from '../../api.ts'

const type = 'datamatrix'

/** In the order of zint's `--vers`: squares, rectangles, extended rectangles. */
const SIZES = `10x10 12x12 14x14 16x16 18x18 20x20 22x22 24x24 26x26 32x32 36x36 40x40 44x44 48x48
  52x52 64x64 72x72 80x80 88x88 96x96 104x104 120x120 132x132 144x144
  8x18 8x32 12x26 12x36 16x36 16x48
  8x48 8x64 8x80 8x96 8x120 8x144 12x64 12x88 16x64 20x36 20x44 20x64 22x48 24x48 24x64 26x40 26x48
  26x64`.split(/\s+/)

test.each(SIZES)('size=%s is zint’s module for module, and holds as much', (size) => {
  const flag = `--vers=${SIZES.indexOf(size) + 1}`
  const [{ full, over }] = capacityEdges(payload('digits', 3200, 1), { type, size })
  const random = seeded(2)
  // With two to four codewords to spare, ending in EDIFACT is as good, and encoders differ.
  const pairs = () => random.int(1, Math.max(1, full.length / 2 - 5))
  const values = [full, ...Array.from({ length: 21 }, () => random.digits(2 * pairs()))]
  const [tooLong, ...symbols] = zintMatrices(
    type,
    [over, ...values].map((text) => [text, flag]),
  )
  expect(tooLong).toBeUndefined()
  symbols.forEach((theirs, index) => {
    expect(rowsOf(encode(values[index], { type, size }))).toEqual(rowsOf(theirs))
  })
})

test.each(SIZES)('size=%s reads back when it is nearly full', async (size) => {
  const [{ full }] = capacityEdges(payload('digits', 3200, 1), { type, size })
  for (let length = full.length - 1; length > Math.max(0, full.length - 10); length -= 3) {
    await expectRoundTrip(full.slice(0, length), { type, size })
  }
})

test('seeded payloads read back in seeded sizes', async () => {
  const random = seeded(3)
  const seen = new Set()
  for (const text of payloads(KINDS, 40, 60, 3)) {
    const size = random.pick(SIZES)
    if (!tryEncode(text, { type, size })) continue
    const { width, height } = await expectRoundTrip(text, { type, size })
    seen.add(`${height}x${width}`)
  }
  expect(seen).toEqual(new Set(SIZES))
})

test('an extended rectangle is chosen only when asked for', () => {
  const value = '1'.repeat(36)
  expect(sizeOf(encode(value, { type, shape: 'rectangle' }))).toBe('36x12')
  expect(sizeOf(encode(value, { type: 'datamatrixrectangularextension' }))).toBe('48x8')
  expectRefusal('1'.repeat(99), { type, shape: 'rectangle' }, 'too-long', 'size=20x44 if your')
})

test.each([
  ['1', { size: '48x16' }, 'invalid-option', 'rows by columns: 16x48'],
  ['1', { size: '28x28' }, 'invalid-option', '26x26, 32x32'],
  ['1', { size: '0x0' }, 'invalid-option', '10x10'],
  ['1', { size: '8x20' }, 'invalid-option', '8x18, 8x32'],
  ['1', { size: '8x18', shape: 'square' }, 'invalid-option', 'is a rectangle, but shape is square'],
  ['1234567', { size: '10x10' }, 'too-long', 'size 10x10 holds 6 of such data. Use size=12x12'],
  ['1'.repeat(11), { size: '8x18' }, 'too-long', 'Use size=8x32'],
])('%s with %j is refused', (value, options, code, words) => {
  expectRefusal(value, { type, ...options }, code, words)
})
