// Reads PNG (ISO/IEC 15948). Node inflates it, and only the pixels that are asked for are expanded.
// `verify` reads a few symbols from each of many large screenshots, where libraries are too slow.
import { inflateSync } from 'node:zlib'

/** In pixels. */
export interface PixelArea {
  left: number
  top: number
  width: number
  height: number
}

export interface DecodedPng {
  width: number
  height: number
  /** Red, green, blue and opacity for each pixel, row by row. Default: the whole picture. */
  pixels(area?: PixelArea): Uint8Array
}

const SIGNATURE_BYTES = 8
const RGB = 2
const PALETTE = 3
/** The samples of a pixel, by colour type (11.2.2). */
const CHANNELS: Record<number, number> = { 0: 1, [RGB]: 3, [PALETTE]: 1, 4: 2, 6: 4 }
const [NONE, SUB, UP, AVERAGE, PAETH] = [0, 1, 2, 3, 4]

type Pass = readonly [left: number, top: number, across: number, down: number]
const PLAIN: Pass[] = [[0, 0, 1, 1]]
/** Adam7 (8.2): each pass's first pixel, and its steps. */
const INTERLACED: Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
]

function readChunks(file: Buffer): Record<string, Buffer[]> {
  const chunks: Record<string, Buffer[]> = {}
  for (let at = SIGNATURE_BYTES; !chunks.IEND;) {
    const end = at + 8 + file.readUInt32BE(at)
    const name = file.toString('latin1', at + 4, at + 8)
    chunks[name] ??= []
    chunks[name].push(file.subarray(at + 8, end))
    at = end + 4
  }
  return chunks
}

function paeth(left: number, above: number, corner: number): number {
  const estimate = left + above - corner
  const toLeft = Math.abs(estimate - left)
  const toAbove = Math.abs(estimate - above)
  const toCorner = Math.abs(estimate - corner)
  if (toLeft <= toAbove && toLeft <= toCorner) return left
  return toAbove <= toCorner ? above : corner
}

/** Undoes a row's filter in place (9.2). `back` is the bytes from one pixel to the next. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, back: number): void {
  if (filter === NONE) return
  if (filter === UP) {
    for (let at = 0; at < row.length; at++) row[at]! += above[at]!
    return
  }
  if (filter > PAETH) throw new Error(`There is no filter ${filter}.`)
  for (let at = 0; at < row.length; at++) {
    const left = at < back ? 0 : row[at - back]!
    if (filter === SUB) row[at]! += left
    else if (filter === AVERAGE) row[at]! += (left + above[at]!) >> 1
    else row[at]! += paeth(left, above[at]!, at < back ? 0 : above[at - back]!)
  }
}

/** Screenshots and photos are of this kind, and have too many pixels for a call for each. */
function copyRgb(row: Uint8Array, out: Uint8Array, start: number): void {
  for (let from = 0, to = start; from < row.length; from += 3, to += 4) {
    out[to] = row[from]!
    out[to + 1] = row[from + 1]!
    out[to + 2] = row[from + 2]!
    out[to + 3] = 255
  }
}

/** Writes the pixel `x` of a row to `out`. */
type PixelReader = (row: Uint8Array, x: number, out: Uint8Array, to: number) => void

function pixelReader(type: number, depth: number, palette?: Buffer, clear?: Buffer): PixelReader {
  const channels = CHANNELS[type]!
  const most = 2 ** depth - 1
  const sample = (row: Uint8Array, index: number): number => {
    if (depth === 16) return (row[2 * index]! << 8) | row[2 * index + 1]!
    return (row[(index * depth) >> 3]! >> (8 - depth - ((index * depth) & 7))) & most
  }
  if (type === PALETTE) {
    return (row, x, out, to) => {
      const index = sample(row, x)
      if (!palette || 3 * index >= palette.length)
        throw new Error('A colour is not in the palette.')
      for (let colour = 0; colour < 3; colour++) out[to + colour] = palette[3 * index + colour]!
      out[to + 3] = clear?.[index] ?? 255
    }
  }
  const hasOpacity = channels % 2 === 0
  const colourStep = channels < 3 ? 0 : 1
  return (row, x, out, to) => {
    // Without a sample for opacity, tRNS may name the one colour that is clear (11.3.2.1).
    let isClear = clear !== undefined
    for (let colour = 0; colour < 3; colour++) {
      const value = sample(row, x * channels + colour * colourStep)
      isClear &&= !hasOpacity && value === clear!.readUInt16BE(2 * colour * colourStep)
      out[to + colour] = Math.round((value * 255) / most)
    }
    const opacity = hasOpacity ? sample(row, (x + 1) * channels - 1) : most
    out[to + 3] = Math.round((opacity * 255) / most)
    if (isClear) out.fill(0, to, to + 4)
  }
}

/**
 * Checksums are the caller's to compare.
 * @throws If the file is damaged, as may `pixels`.
 */
export function decodePng(file: Buffer): DecodedPng {
  const { IHDR, IDAT = [], PLTE, tRNS } = readChunks(file)
  const header = IHDR![0]!
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)]
  const [depth = 0, type = 0, , , interlace] = header.subarray(8)
  const bits = depth * (CHANNELS[type] ?? 0)
  if (bits === 0 || 16 % depth !== 0) throw new Error('The header is damaged.')
  const passes = (interlace ? INTERLACED : PLAIN)
    .filter(([left, top]) => left < width && top < height)
    .map((pass) => {
      const [left, top, across, down] = pass
      const rowBytes = Math.ceil((Math.ceil((width - left) / across) * bits) / 8)
      return { pass, rowBytes, count: Math.ceil((height - top) / down), rows: [] as Uint8Array[] }
    })
  const size = passes.reduce((sum, { rowBytes, count }) => sum + (1 + rowBytes) * count, 0)
  // Some writers add a little. A file that inflates to far more than its pixels is refused.
  const room = size + 64
  const data = inflateSync(Buffer.concat(IDAT), { chunkSize: room, maxOutputLength: 2 * room })
  if (data.length < size) throw new Error('Rows are missing.')
  let at = 0
  for (const { rowBytes, count, rows } of passes) {
    for (
      let above: Uint8Array = new Uint8Array(rowBytes);
      rows.length < count;
      at += 1 + rowBytes
    ) {
      const row = new Uint8Array(data.buffer, data.byteOffset + at + 1, rowBytes)
      unfilter(data[at]!, row, above, Math.ceil(bits / 8))
      rows.push(row)
      above = row
    }
  }
  const readPixel = pixelReader(type, depth, PLTE?.[0], tRNS?.[0])

  const isPlainRgb = type === RGB && depth === 8 && !tRNS && !interlace

  function pixels(area: PixelArea = { left: 0, top: 0, width, height }): Uint8Array {
    const out = new Uint8Array(4 * area.width * area.height)
    for (const { pass, rows } of passes) {
      const [left, top, across, down] = pass
      const first = Math.ceil((area.left - left) / across)
      const end = Math.ceil((Math.min(width, area.left + area.width) - left) / across)
      for (let index = Math.ceil((area.top - top) / down); index < rows.length; index++) {
        const y = top + index * down - area.top
        if (y >= area.height) break
        const row = rows[index]!
        const start = y * area.width + left - area.left
        if (isPlainRgb) copyRgb(row.subarray(3 * first, 3 * end), out, 4 * (start + first))
        else for (let x = first; x < end; x++) readPixel(row, x, out, 4 * (start + x * across))
      }
    }
    return out
  }
  return { width, height, pixels }
}
