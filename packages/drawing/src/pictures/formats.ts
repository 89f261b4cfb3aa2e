// The formats of pictures that are made of pixels. From a file's framing alone: which one it is,
// how large, and whether it is whole.
import { crc32 } from 'node:zlib'

export interface Header {
  width: number
  height: number
  /** How the camera was held, by Exif's number. */
  orientation?: number | undefined
  /** Of a JPEG. Adobe's programs store the inks of a CMYK picture inverted. */
  jpeg?: { components: number; isInverted: boolean }
}

export interface BitmapFormat {
  name: 'PNG' | 'JPEG' | 'GIF' | 'WebP' | 'AVIF'
  /** Matches the file's first bytes, read as Latin-1. */
  signature: RegExp
  /** Gives nothing, or reads past the end, if the file is damaged. */
  read(bytes: Buffer): Header | undefined
}

const ORIENTATION_TAG = 0x112
const MARKER = { exif: 0xe1, adobe: 0xee, scan: 0xda }
/** Baseline, extended and progressive frames. */
const FRAMES = [0xc0, 0xc1, 0xc2]
/** Some programs pad a GIF after its trailer. */
const GIF_TAIL = 64

function readPng(bytes: Buffer): Header | undefined {
  for (let at = 8, name = ''; name !== 'IEND';) {
    const end = at + 8 + bytes.readUInt32BE(at)
    const checksum = bytes.readUInt32BE(end)
    name = bytes.toString('latin1', at + 4, at + 8)
    // Browsers pass over damage in a chunk that they can do without, whose name begins in lower case.
    if (/^[^a-z]/.test(name) && crc32(bytes.subarray(at + 4, end)) !== checksum) return undefined
    at = end + 4
  }
  return { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) }
}

function orientationOf(exif: Buffer): number | undefined {
  if (exif.toString('latin1', 0, 4) !== 'Exif' || exif.length < 14) return undefined
  const tiff = new DataView(exif.buffer, exif.byteOffset + 6, exif.length - 6)
  const little = tiff.getUint8(0) === 0x49
  const first = tiff.getUint32(4, little) + 2
  if (first > tiff.byteLength) return undefined
  const end = Math.min(tiff.byteLength, first + 12 * tiff.getUint16(first - 2, little))
  for (let at = first; at + 12 <= end; at += 12) {
    if (tiff.getUint16(at, little) === ORIENTATION_TAG) return tiff.getUint16(at + 8, little)
  }
  return undefined
}

/** The segments are walked, because one of them may hold a thumbnail with an end of its own. */
function readJpeg(bytes: Buffer): Header | undefined {
  const segments: [marker: number, content: Buffer][] = []
  let at = 2
  while (bytes.readUInt8(at + 1) !== MARKER.scan) {
    const end = bytes[at + 1] === 0xff ? at + 1 : at + 2 + bytes.readUInt16BE(at + 2)
    segments.push([bytes[at + 1]!, bytes.subarray(at + 4, end)])
    at = bytes.indexOf(0xff, end)
    if (at < 0) return undefined
  }
  const all = (...markers: number[]): Buffer[] =>
    segments.filter(([marker]) => markers.includes(marker)).map(([, content]) => content)
  const [frame] = all(...FRAMES)
  const components = frame?.[5] ?? 0
  const isWhole = bytes.lastIndexOf('\xff\xd9', -1, 'latin1') > at
  if (frame?.[0] !== 8 || ![1, 3, 4].includes(components) || !isWhole) return undefined
  return {
    width: frame.readUInt16BE(3),
    height: frame.readUInt16BE(1),
    orientation: all(MARKER.exif).map(orientationOf).find(Boolean),
    jpeg: { components, isInverted: components === 4 && all(MARKER.adobe).length > 0 },
  }
}

function readGif(bytes: Buffer): Header | undefined {
  if (!bytes.subarray(-GIF_TAIL).includes('\0;')) return undefined
  return { width: bytes.readUInt16LE(6), height: bytes.readUInt16LE(8) }
}

/** The first chunk is an extended header, a lossless picture or a lossy one (RFC 9649). */
function readWebp(bytes: Buffer): Header | undefined {
  if (bytes.readUInt32LE(4) + 7 > bytes.length) return undefined
  const kind = bytes.toString('latin1', 12, 16)
  const side = (bits: number): number => bits & 0x3fff
  if (kind === 'VP8X') {
    return { width: bytes.readUIntLE(24, 3) + 1, height: bytes.readUIntLE(27, 3) + 1 }
  }
  if (kind === 'VP8L') {
    const bits = bytes.readUInt32LE(21)
    return { width: side(bits) + 1, height: side(bits >>> 14) + 1 }
  }
  return { width: side(bytes.readUInt16LE(26)), height: side(bytes.readUInt16LE(28)) }
}

/** The contents of the boxes with this name. A length of 0 or 1 is taken to reach to the end. */
function boxesIn(bytes: Buffer, name: string): Buffer[] {
  const found: Buffer[] = []
  for (let at = 0; at + 8 <= bytes.length;) {
    const length = bytes.readUInt32BE(at)
    const end = length > 1 ? at + length : bytes.length
    if (end > bytes.length) throw new RangeError('A box is cut short.')
    if (bytes.toString('latin1', at + 4, at + 8) === name) found.push(bytes.subarray(at + 8, end))
    at = end
  }
  return found
}

/** Tiles and thumbnails have sizes too, and the picture's is the largest. Decoders turn it. */
function readAvif(bytes: Buffer): Header | undefined {
  const properties = boxesIn(bytes, 'meta')
    .flatMap((meta) => boxesIn(meta.subarray(4), 'iprp'))
    .flatMap((all) => boxesIn(all, 'ipco'))
  const all = (name: string): Buffer[] => properties.flatMap((list) => boxesIn(list, name))
  const [size] = all('ispe')
    .map((box) => ({ width: box.readUInt32BE(4), height: box.readUInt32BE(8) }))
    .sort((one, other) => other.width * other.height - one.width * one.height)
  const isSideways = all('irot').some((box) => box.readUInt8(0) % 2 === 1)
  return size && isSideways ? { width: size.height, height: size.width } : size
}

const FORMATS: readonly BitmapFormat[] = [
  { name: 'PNG', signature: /^\x89PNG/, read: readPng },
  { name: 'JPEG', signature: /^\xff\xd8\xff/, read: readJpeg },
  { name: 'GIF', signature: /^GIF8[79]a/, read: readGif },
  { name: 'WebP', signature: /^RIFF....WEBP/s, read: readWebp },
  { name: 'AVIF', signature: /^....ftyp.*avi[fs]/s, read: readAvif },
]

/** Nothing for any other kind of file. `header` is missing if the file is damaged or cut short. */
export function identifyBitmap(
  bytes: Buffer,
): { format: BitmapFormat['name']; header: Header | undefined } | undefined {
  const start = bytes.toString('latin1', 0, 48)
  const format = FORMATS.find(({ signature }) => signature.test(start))
  if (!format) return undefined
  try {
    return { format: format.name, header: format.read(bytes) }
  } catch (error) {
    if (error instanceof RangeError) return { format: format.name, header: undefined }
    throw error
  }
}
