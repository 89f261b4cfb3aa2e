// Reads Chrome's screenshots.
import { inflateSync } from 'node:zlib'
import { decode } from 'fast-png'
import type { Box, Picture } from './picture.ts'

interface Image {
  width: number
  height: number
  channels: number
  /** The bytes from one row to the next, and before the first pixel. */
  stride: number
  start: number
  data: ArrayLike<number>
}

/** Bit depth, colour type, compression, filter method and interlacing of a plain RGB file. */
const PLAIN_RGB = Buffer.of(8, 2, 0, 0, 0)
const UP = 2

/**
 * Told to be quick, Chrome writes each row as its difference from the row above. Undoing just that,
 * after Node's own inflate, takes a fraction of a whole decoder's time. Gives up on any other file.
 */
function decodeQuickly(png: Buffer): Image | undefined {
  if (!png.subarray(24, 29).equals(PLAIN_RGB)) return undefined
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)]
  const chunks: Buffer[] = []
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    const isData = png.toString('latin1', at + 4, at + 8) === 'IDAT'
    if (isData) chunks.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)))
  }
  const stride = 1 + 3 * width
  const data = inflateSync(Buffer.concat(chunks), { chunkSize: stride * height + 64 })
  for (let row = 0; row < height; row++) if (data[row * stride] !== UP) return undefined
  for (let at = stride; at < data.length; at++) data[at]! += data[at - stride]!
  return { width, height, channels: 3, stride, start: 1, data }
}

function decodeAny(png: Buffer): Image {
  const { width, height, channels, data } = decode(png)
  return { width, height, channels, stride: width * channels, start: 0, data }
}

/** Gives a function that cuts a box out of a screenshot. */
export function cutter(png: Buffer): (box: Box) => Picture {
  const image = decodeQuickly(png) ?? decodeAny(png)
  const { data, channels } = image
  return (box) => {
    const [left, top] = [Math.max(0, Math.round(box.left)), Math.max(0, Math.round(box.top))]
    const width = Math.max(1, Math.min(image.width, Math.round(box.right)) - left)
    const height = Math.max(1, Math.min(image.height, Math.round(box.bottom)) - top)
    const grey = new Uint8Array(width * height)
    for (let y = 0, to = 0; y < height; y++) {
      let from = image.start + (top + y) * image.stride + left * channels
      for (let x = 0; x < width; x++, from += channels) {
        // The weights of ITU-R BT.601, in 256ths.
        grey[to++] = (77 * data[from]! + 150 * data[from + 1]! + 29 * data[from + 2]!) >> 8
      }
    }
    return { width, height, grey }
  }
}
