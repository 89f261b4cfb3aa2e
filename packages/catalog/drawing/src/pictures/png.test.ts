import { deflateSync, crc32 } from 'node:zlib'
import * as fc from 'fast-check'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { decodePng } from './png.ts'

const KINDS = [
  ...[1, 2, 4, 8, 16].map((depth) => ({ type: 0, channels: 1, depth })),
  ...[1, 2, 4, 8].map((depth) => ({ type: 3, channels: 1, depth })),
  ...[8, 16].flatMap((depth) => [
    { type: 2, channels: 3, depth },
    { type: 4, channels: 2, depth },
    { type: 6, channels: 4, depth },
  ]),
]
/** The pass of each pixel in a block of 8 by 8, as the standard prints it. */
const ADAM7 = '16462646 77777777 56565656 77777777 36463646 77777777 56565656 77777777'.split(' ')

function chunk(name, content) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(name), content, Buffer.alloc(4)])
  bytes.writeUInt32BE(content.length)
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4)
  return bytes
}

/** Any bytes are a row under any filter, so a valid file needs no encoder. */
function fileOf({ kind, width, height, isInterlaced, hasClear, noise }, lostRows = 0) {
  const range = (length) => Array.from({ length }, (_, index) => index)
  const inPass = (pass) =>
    range(height).map((y) => range(width).filter((x) => ADAM7[y % 8][x % 8] === pass).length)
  const widths = isInterlaced ? [...'1234567'].flatMap(inPass) : Array(height).fill(width)
  let at = 0
  const bytes = (length) => range(length).map(() => noise[at++ % noise.length])
  const rows = widths
    .filter(Boolean)
    .map((n) => [bytes(1)[0] % 5, ...bytes(Math.ceil((n * kind.channels * kind.depth) / 8))])
  const header = [0, 0, 0, width, 0, 0, 0, height, kind.depth, kind.type, 0, 0, +isInterlaced]
  const clear = { 0: [0, 0], 2: [0, 0, 0, 0, 0, 0], 3: [9] }[kind.type]
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.from(header)),
    ...(kind.type === 3 ? [chunk('PLTE', Buffer.from(bytes(3 << kind.depth)))] : []),
    ...(hasClear && clear ? [chunk('tRNS', Buffer.from(clear))] : []),
    chunk('IDAT', deflateSync(Buffer.from(rows.slice(lostRows).flat()))),
    chunk('IEND', Buffer.alloc(0)),
  ])
}

test('every kind of file has the pixels that sharp reads, whatever follows its end', () => {
  const pictures = fc.record({
    kind: fc.constantFrom(...KINDS),
    width: fc.integer({ min: 1, max: 19 }),
    height: fc.integer({ min: 1, max: 19 }),
    isInterlaced: fc.boolean(),
    hasClear: fc.boolean(),
    noise: fc.uint8Array({ minLength: 1, maxLength: 37 }),
  })
  const property = fc.asyncProperty(pictures, async (picture) => {
    const file = fileOf(picture)
    const wanted = await sharp(file).toColourspace('srgb').ensureAlpha().raw().toBuffer()
    const { rgba } = decodePng(Buffer.concat([file, Buffer.from('more')]))
    // Sixteen bits may be rounded either way, and a clear pixel may have any colour.
    const isSame = (value, at) => Math.abs(value - wanted[at]) <= 1 || (at % 4 < 3 && !rgba[at | 3])
    expect(rgba.every(isSame)).toBe(true)
  })
  return fc.assert(property, { seed: 1, numRuns: 100 })
})

test('a file that lacks rows is refused', () => {
  const picture = { kind: KINDS[3], width: 3, height: 3, isInterlaced: false, noise: [0] }
  expect(() => decodePng(fileOf(picture, 1))).toThrow('Rows are missing')
})
