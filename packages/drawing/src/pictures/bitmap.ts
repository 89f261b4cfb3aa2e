// PNG and JPEG files. Layout needs only their size, so they are decoded when they are painted.
import { crc32 } from 'node:zlib'
import { onDemand } from '@quietzone/assets'
import { IDENTITY, multiply, placing, type Matrix } from '../geometry.ts'
import { decodePng } from './png.ts'
import { badPicture } from './refusal.ts'

/** A JPEG file, which a PDF can carry as it is. */
export interface Jpeg {
  bytes: Uint8Array
  components: number
  /** Adobe's programs store the inks of a CMYK picture inverted. */
  inverted: boolean
}

export interface Bitmap {
  width: number
  height: number
  /** Red, green, blue and opacity for each pixel, row by row. */
  decode: () => Uint8Array
  jpeg?: Jpeg
  /** Turns the unit square so that the picture stands as the camera was held. */
  orientation: Matrix
}

const MOST_PIXELS = 50e6

/** By the number that Exif gives, from 1. */
const ORIENTATIONS: readonly Matrix[] = [
  IDENTITY,
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
]
const ORIENTATION_TAG = 0x112
const MARKER = { exif: 0xe1, adobe: 0xee, scan: 0xda }
/** Baseline, extended and progressive frames. */
const FRAMES = [0xc0, 0xc1, 0xc2]

function readPng(bytes: Buffer): Bitmap {
  let at = 8
  for (let type = ''; type !== 'IEND';) {
    const end = at + 8 + bytes.readUInt32BE(at)
    if (crc32(bytes.subarray(at + 4, end)) !== bytes.readUInt32BE(end)) throw new RangeError()
    type = bytes.toString('latin1', at + 4, at + 8)
    at = end + 4
  }
  return {
    width: bytes.readUInt32BE(16),
    height: bytes.readUInt32BE(20),
    decode: () => decodePng(bytes).pixels(),
    orientation: IDENTITY,
  }
}

function orientationOf(exif: Buffer): Matrix | undefined {
  if (exif.toString('latin1', 0, 4) !== 'Exif' || exif.length < 14) return undefined
  const tiff = new DataView(exif.buffer, exif.byteOffset + 6, exif.length - 6)
  const little = tiff.getUint8(0) === 0x49
  const first = tiff.getUint32(4, little) + 2
  if (first > tiff.byteLength) return undefined
  const end = Math.min(tiff.byteLength, first + 12 * tiff.getUint16(first - 2, little))
  for (let at = first; at + 12 <= end; at += 12) {
    if (tiff.getUint16(at, little) === ORIENTATION_TAG) {
      return ORIENTATIONS[tiff.getUint16(at + 8, little) - 1]
    }
  }
  return undefined
}

function readJpeg(bytes: Buffer): Bitmap {
  const segments: [marker: number, content: Buffer][] = []
  let at = 2
  while (bytes.readUInt8(at + 1) !== MARKER.scan) {
    if (bytes[at] !== 0xff) throw new RangeError()
    const end = bytes[at + 1] === 0xff ? at + 1 : at + 2 + bytes.readUInt16BE(at + 2)
    segments.push([bytes[at + 1]!, bytes.subarray(at + 4, end)])
    at = end
  }
  const all = (...markers: number[]): Buffer[] =>
    segments.filter(([marker]) => markers.includes(marker)).map(([, content]) => content)
  const [frame] = all(...FRAMES)
  const components = frame?.[5] ?? 0
  const isWhole = bytes.includes('\xff\xd9', at, 'latin1')
  if (frame?.[0] !== 8 || ![1, 3, 4].includes(components) || !isWhole) throw new RangeError()
  return {
    width: frame.readUInt16BE(3),
    height: frame.readUInt16BE(1),
    decode: () => onDemand(import('./decode.ts')).decodeJpeg(bytes),
    jpeg: { bytes, components, inverted: components === 4 && all(MARKER.adobe).length > 0 },
    orientation: all(MARKER.exif).map(orientationOf).find(Boolean) ?? IDENTITY,
  }
}

/** A bitmap's size when it stands upright, and the matrix that takes its unit square there. */
export function standing(bitmap: Bitmap): { width: number; height: number; matrix: Matrix } {
  const { orientation } = bitmap
  const sideways = orientation[0] === 0
  const [width, height] = sideways ? [bitmap.height, bitmap.width] : [bitmap.width, bitmap.height]
  return { width, height, matrix: multiply(placing(0, 0, width, height), orientation) }
}

/**
 * The picture, if the file is a PNG or a JPEG.
 * @throws {BarcodeError} If it is damaged or too large.
 */
export function readBitmap(bytes: Buffer, name: string): Bitmap | undefined {
  const start = bytes.toString('latin1', 0, 4)
  const read = start === '\x89PNG' ? readPng : start.startsWith('\xff\xd8') && readJpeg
  if (!read) return undefined
  const orRefuse = <Result>(attempt: () => Result): Result => {
    try {
      return attempt()
    } catch {
      throw badPicture(
        name,
        'is damaged, or of a rare kind',
        'Open it, and save it again as a PNG.',
      )
    }
  }
  const bitmap = orRefuse(() => read(bytes))
  const { width, height } = bitmap
  if (width * height === 0 || width * height > MOST_PIXELS) {
    const fix = `Use one with at least one, and at most ${MOST_PIXELS / 1e6} million.`
    throw badPicture(name, `has ${width} × ${height} pixels`, fix)
  }
  return { ...bitmap, decode: () => orRefuse(bitmap.decode) }
}
