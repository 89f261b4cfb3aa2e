// A screenshot as grey pixels.
import { inflateSync } from 'node:zlib'
import { contentsOf, pngChunks } from '@quietzone/project'
import { PNG } from 'pngjs'
import type { GreyImage } from './grey-image.ts'

/** The end of a PNG's header: 8 bits, RGB, not interlaced (ISO/IEC 15948, 11.2.2). */
const PLAIN_RGB = Buffer.of(8, 2, 0, 0, 0)
/** The filter of a row that holds its differences from the row above. */
const UP = 2

function writeGrey(colours: Uint8Array, channels: number, grey: Uint8Array): void {
  for (let at = 0, from = 0; at < grey.length; at++, from += channels) {
    // The weights of ITU-R BT.601, in 256ths.
    grey[at] = (77 * colours[from]! + 150 * colours[from + 1]! + 29 * colours[from + 2]!) >> 8
  }
}

/**
 * Chrome writes a quick screenshot with the filter Up alone. Most rows of bars and of blank page
 * are then all zeros, and are copied. Through pngjs, reading took over half of our time.
 */
function readQuick(png: Buffer): GreyImage | undefined {
  const header = contentsOf(pngChunks(png), 'IHDR')[0]!
  if (!header.subarray(8).equals(PLAIN_RGB)) return undefined
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)]
  const stride = 1 + 3 * width
  const packed = Buffer.concat(contentsOf(pngChunks(png), 'IDAT'))
  const rows = inflateSync(packed, { chunkSize: stride * height + 64 })
  const grey = new Uint8Array(width * height)
  const [colours, unchanged] = [Buffer.alloc(3 * width), Buffer.alloc(3 * width)]
  for (let y = 0; y < height; y++) {
    if (rows[y * stride] !== UP) return undefined
    const changes = rows.subarray(y * stride + 1, (y + 1) * stride)
    if (y > 0 && changes.equals(unchanged)) {
      grey.copyWithin(y * width, (y - 1) * width, y * width)
      continue
    }
    for (let at = 0; at < colours.length; at++) colours[at]! += changes[at]!
    writeGrey(colours, 3, grey.subarray(y * width, (y + 1) * width))
  }
  return { width, height, grey }
}

export function readScreenshot(png: Buffer): GreyImage {
  const quick = readQuick(png)
  if (quick) return quick
  const { width, height, data } = PNG.sync.read(png)
  const grey = new Uint8Array(width * height)
  writeGrey(data, 4, grey)
  return { width, height, grey }
}
