// The formats of pictures that are made of pixels. From a file's framing alone: which one it is,
// how large, and whether it is whole.
import { crc32, inflateSync } from 'node:zlib'
import {
  boxesOf,
  contentsOf,
  jpegSegments,
  MARKER,
  pngChunks,
  startsWith,
  webpChunks,
  type Chunk,
} from './chunks.ts'
import { orientationIn } from './exif.ts'

export interface Header {
  width: number
  height: number
  /** How the camera was held, by Exif's number. */
  orientation?: number | undefined
  /** The ICC profile of a JPEG or a PNG. */
  profile?: Buffer | undefined
  /** It may be damaged, which only decoding it can tell. */
  isSuspect?: boolean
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

const PROGRESSIVE = 0xc2
/** Baseline, extended and progressive frames. */
const FRAMES = [0xc0, 0xc1, PROGRESSIVE]
/** What a failed copy or a bad disk leaves in a file, which is a sector or more. */
const ZEROS = Buffer.alloc(128)
/** Some programs pad a GIF after its trailer. */
const GIF_TAIL = 64
/** The largest profiles, which are for presses, have a few megabytes. */
const MOST_PROFILE_BYTES = 16e6

/** It follows its name, a zero, and the method of compression. Browsers pass over a damaged one. */
function pngProfile(chunk: Buffer): Buffer | undefined {
  const packed = chunk.subarray(chunk.indexOf(0) + 2)
  try {
    return inflateSync(packed, { maxOutputLength: MOST_PROFILE_BYTES })
  } catch {
    return undefined
  }
}

function readPng(bytes: Buffer): Header | undefined {
  const chunks = [...pngChunks(bytes)]
  // Browsers pass over damage in a chunk that they can do without, whose name begins in lower case.
  const isSound = ({ name, whole }: Chunk): boolean =>
    /^[a-z]/.test(name) || crc32(whole.subarray(4, -4)) === whole.readUInt32BE(whole.length - 4)
  if (chunks.at(-1)?.name !== 'IEND' || !chunks.every(isSound)) return undefined
  return {
    width: bytes.readUInt32BE(16),
    height: bytes.readUInt32BE(20),
    orientation: contentsOf(chunks, 'eXIf').map(orientationIn)[0],
    profile: contentsOf(chunks, 'iCCP').map(pngProfile)[0],
  }
}

/** Each segment of it has its own number and their count, after the name. */
function jpegProfile(segments: Buffer[]): Buffer | undefined {
  const name = 'ICC_PROFILE\0'
  const parts = segments
    .filter((content) => startsWith(content, name))
    .sort((one, other) => one[name.length]! - other[name.length]!)
    .map((content) => content.subarray(name.length + 2))
  return parts.length > 0 ? Buffer.concat(parts) : undefined
}

/** Zeros that reach to the end of a scan are padding. */
function hasZeroedData(bytes: Buffer): boolean {
  if (!bytes.includes(ZEROS)) return false
  return [...jpegSegments(bytes)].some(({ name, rest }) => {
    const at = name === MARKER.scan ? rest().indexOf(ZEROS) : -1
    return at >= 0 && rest().subarray(at).some(Boolean)
  })
}

/**
 * Zero bits are the first code of each Huffman table. If that ends a block, zeros are a flat area.
 * Otherwise they are block after block with every coefficient set alike, which no picture has.
 */
function zerosCanBeFlat(tables: Buffer): boolean {
  for (let at = 0; at + 17 < tables.length;) {
    const isForCoefficients = tables[at]! >> 4 === 1
    if (isForCoefficients && tables[at + 17] !== 0) return false
    at += tables.subarray(at + 1, at + 17).reduce((sum, count) => sum + count, 17)
  }
  return true
}

/** The segments are walked, because one of them may hold a thumbnail with an end of its own. */
function readJpeg(bytes: Buffer): Header | undefined {
  const segments: Chunk<number>[] = []
  for (const segment of jpegSegments(bytes)) {
    segments.push(segment)
    if (segment.name === MARKER.scan) break
  }
  const all = (...markers: number[]): Buffer[] => contentsOf(segments, ...markers)
  const [frame] = all(...FRAMES)
  const [scan] = all(MARKER.scan)
  const components = frame?.[5] ?? 0
  const end = bytes.byteOffset + bytes.lastIndexOf('\xff\xd9', -1, 'latin1')
  if (!scan || end < scan.byteOffset) return undefined
  if (frame?.[0] !== 8 || ![1, 3, 4].includes(components)) return undefined
  const isSuspect = hasZeroedData(bytes)
  const isOneScan = all(PROGRESSIVE).length === 0 && scan[0] === components
  if (isSuspect && isOneScan && !all(MARKER.huffman).every(zerosCanBeFlat)) return undefined
  return {
    width: frame.readUInt16BE(3),
    height: frame.readUInt16BE(1),
    orientation: all(MARKER.exif).map(orientationIn).find(Boolean),
    profile: jpegProfile(all(MARKER.profile)),
    isSuspect,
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
    const [orientation] = contentsOf(webpChunks(bytes), 'EXIF').map(orientationIn)
    return { width: bytes.readUIntLE(24, 3) + 1, height: bytes.readUIntLE(27, 3) + 1, orientation }
  }
  if (kind === 'VP8L') {
    const bits = bytes.readUInt32LE(21)
    return { width: side(bits) + 1, height: side(bits >>> 14) + 1 }
  }
  return { width: side(bytes.readUInt16LE(26)), height: side(bytes.readUInt16LE(28)) }
}

function boxesIn(bytes: Buffer, name: string): Buffer[] {
  return contentsOf(boxesOf(bytes), name)
}

/** Tiles and thumbnails have sizes too, and the picture's is the largest. Decoders turn it. */
function readAvif(bytes: Buffer): Header | undefined {
  if (boxesIn(bytes, 'mdat').length === 0) return undefined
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

export function formatOf(bytes: Buffer): BitmapFormat | undefined {
  const start = bytes.toString('latin1', 0, 48)
  return FORMATS.find(({ signature }) => signature.test(start))
}

/** Nothing for any other kind of file. `header` is missing if the file is damaged or cut short. */
export function identifyBitmap(
  bytes: Buffer,
): { format: BitmapFormat['name']; header: Header | undefined } | undefined {
  const format = formatOf(bytes)
  if (!format) return undefined
  try {
    return { format: format.name, header: format.read(bytes) }
  } catch (error) {
    if (error instanceof RangeError) return { format: format.name, header: undefined }
    throw error
  }
}
