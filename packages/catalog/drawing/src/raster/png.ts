// pngjs, which reads our pictures, cannot record a resolution. So we write the four chunks.
import { crc32, deflateSync } from 'node:zlib'
import { MM_PER_INCH } from '@quietzone/core'
import type { Drawing, Page } from '../drawing.ts'
import { rasterise } from './rasterise.ts'
import { Dots, Tones } from './surface.ts'

/** The resolution of a PNG, unless the drawing has one. */
export const PNG_DPI = 300

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1')
const [COLOUR, ALPHA, METRE] = [2, 4, 1]

function integer(value: number): Buffer {
  const bytes = Buffer.alloc(4)
  bytes.writeUInt32BE(value)
  return bytes
}

function chunk(type: string, ...pieces: Uint8Array[]): Buffer {
  const content = Buffer.concat([Buffer.from(type), ...pieces])
  return Buffer.concat([integer(content.length - 4), content, integer(crc32(content))])
}

function file(
  { width, height }: Tones | Dots,
  [depth, kind]: [depth: number, kind: number],
  dpi: number,
  deflated: Uint8Array,
): Buffer {
  const perMetre = integer(Math.round((dpi * 1000) / MM_PER_INCH))
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', integer(width), integer(height), Uint8Array.of(depth, kind, 0, 0, 0)),
    chunk('pHYs', perMetre, perMetre, Uint8Array.of(METRE)),
    chunk('IDAT', deflated),
    chunk('IEND'),
  ])
}

/** The rows, each after a byte that says that it is not filtered. */
function scanlines({ width, height, planes, opacity }: Tones): Uint8Array {
  const channels = opacity ? [...planes, opacity] : planes
  const stride = 1 + width * channels.length
  const bytes = new Uint8Array(stride * height)
  channels.forEach((plane, channel) => {
    for (let y = 0; y < height; y++) {
      const row = plane.subarray(y * width, (y + 1) * width)
      const start = y * stride + 1 + channel
      if (channels.length === 1) bytes.set(row, start)
      else for (let x = 0; x < width; x++) bytes[start + x * channels.length] = row[x]!
    }
  })
  return bytes
}

/**
 * One page as a PNG, in grey unless it has colours.
 * @throws {BarcodeError} For too many dots, or a picture that is damaged or needs a browser.
 */
export function writePng(
  page: Page,
  { fonts, dpi = PNG_DPI, oneBit }: Pick<Drawing, 'fonts' | 'dpi' | 'oneBit'>,
  deflate: (rows: Uint8Array) => Uint8Array = deflateSync,
): Uint8Array {
  if (oneBit) return writeDots(page, fonts, dpi)
  const transparent = page.transparent ?? false
  const create = (width: number, height: number) => new Tones(width, height, transparent)
  const tones = rasterise(page, fonts, dpi, create)
  const kind = (tones.planes.length > 1 ? COLOUR : 0) + (transparent ? ALPHA : 0)
  return file(tones, [8, kind], dpi, deflate(scanlines(tones)))
}

/**
 * One page in black and white: the very dots that its ZPL holds.
 * @throws {BarcodeError} As `writePng` does.
 */
export function writeDots(page: Page, fonts: Drawing['fonts'], dpi: number): Uint8Array {
  const dots = rasterise(page, fonts, dpi, (width, height) => new Dots(width, height))
  const { bits, stride, height } = dots
  const rows = new Uint8Array((stride + 1) * height)
  bits.forEach((byte, at) => (rows[at + Math.floor(at / stride) + 1] = ~byte))
  return file(dots, [1, 0], dpi, deflateSync(rows))
}
