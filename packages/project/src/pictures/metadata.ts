// A photo's file tells where it was taken and by whom, and may have a whole video after its end.
// Only pixels, orientation and colour are kept. The pixels are not coded again.
import { crc32 } from 'node:zlib'
import { cleanAvif } from './avif-items.ts'
import { jpegSegments, MARKER, pngChunks, startsWith, webpChunks, type Chunk } from './chunks.ts'
import { EXIF_PREFIX, onlyOrientation } from './exif.ts'
import { formatOf, type BitmapFormat } from './formats.ts'

/** Pixels, colour, the size of a pixel, and animation. */
const PNG_KEPT = /^([A-Z]...|tRNS|gAMA|cHRM|sRGB|iCCP|cICP|mDCV|cLLI|sBIT|bKGD|pHYs|[af]cTL|fdAT)$/
const WEBP_KEPT = /^(VP8[ LX]|ALPH|ANIM|ANMF|ICCP)$/
const WEBP_FLAGS = { at: 20, exif: 0x08, xmp: 0x04 }
const GIF = { extension: 0x21, image: 0x2c, trailer: 0x3b }
/** The timing of a frame, how often to loop, and the colour profile. */
const GIF_KEPT = /^!(\xf9|\xff\v(NETSCAPE2\.0|ANIMEXTS1\.0|ICCRGBG1012))/
/** The bytes of a JFIF segment before the size of its thumbnail. */
const JFIF_HEAD = 12
const EMBEDDED = /(data:image\/[\w+.-]+;base64,)([^"')<]+)/g

function jpegSegment(marker: number, ...parts: Buffer[]): Buffer {
  const segment = Buffer.concat([Buffer.of(0xff, marker, 0, 0), ...parts])
  segment.writeUInt16BE(segment.length - 2, 2)
  return segment
}

function keptOfSegment({ name, content, whole }: Chunk<number>): Buffer | undefined {
  // Markers from JFIF's on are for programs' own data, and comments.
  if (name < MARKER.jfif) return whole
  if (name === MARKER.profile && startsWith(content, 'ICC_PROFILE\0')) return whole
  if (name === MARKER.adobe && startsWith(content, 'Adobe')) return whole
  if (name === MARKER.jfif && startsWith(content, 'JFIF\0'))
    return jpegSegment(name, content.subarray(0, JFIF_HEAD), Buffer.of(0, 0))
  const exif = name === MARKER.exif ? onlyOrientation(content) : undefined
  return exif && jpegSegment(name, Buffer.from(EXIF_PREFIX), exif)
}

function cleanJpeg(bytes: Buffer): Buffer {
  const kept = [...jpegSegments(bytes)].flatMap((segment) =>
    segment.name === MARKER.scan ? [segment.whole, segment.rest()] : (keptOfSegment(segment) ?? []),
  )
  return Buffer.concat([bytes.subarray(0, 2), ...kept])
}

function cleanPng(bytes: Buffer): Buffer {
  const kept = [...pngChunks(bytes)].flatMap(({ name, content, whole }) => {
    if (PNG_KEPT.test(name)) return whole
    const exif = name === 'eXIf' && onlyOrientation(content)
    if (!exif) return []
    const chunk = Buffer.concat([whole.subarray(0, 8), exif, Buffer.alloc(4)])
    chunk.writeUInt32BE(exif.length)
    chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4)
    return chunk
  })
  return Buffer.concat([bytes.subarray(0, 8), ...kept])
}

function cleanWebp(bytes: Buffer): Buffer {
  let dropped = WEBP_FLAGS.exif | WEBP_FLAGS.xmp
  const kept = [...webpChunks(bytes)].flatMap(({ name, content, whole }) => {
    if (WEBP_KEPT.test(name)) return whole
    const exif = name === 'EXIF' && onlyOrientation(content)
    if (!exif) return []
    dropped = WEBP_FLAGS.xmp
    return [Buffer.from(name), Buffer.of(exif.length, 0, 0, 0), exif]
  })
  const clean = Buffer.concat([bytes.subarray(0, 12), ...kept])
  clean.writeUInt32LE(clean.length - 8, 4)
  if (startsWith(clean.subarray(12), 'VP8X')) clean[WEBP_FLAGS.at]! &= ~dropped
  return clean
}

function cleanGif(bytes: Buffer): Buffer {
  const paletteBytes = (flags = 0): number => (flags & 0x80 ? 3 * (2 << (flags & 7)) : 0)
  let at = 13 + paletteBytes(bytes[10])
  const kept = [bytes.subarray(0, at)]
  while (at < bytes.length && bytes[at] !== GIF.trailer) {
    const start = at
    const isImage = bytes[at] === GIF.image
    if (!isImage && bytes[at] !== GIF.extension) {
      at++
      continue
    }
    at += isImage ? 11 + paletteBytes(bytes[at + 9]) : 2
    // Blocks follow, each after its length, until one is empty.
    while (bytes[at]) at += bytes[at]! + 1
    const block = bytes.subarray(start, ++at)
    if (isImage || GIF_KEPT.test(block.toString('latin1', 0, 14))) kept.push(block)
  }
  return Buffer.concat([...kept, Buffer.of(GIF.trailer)])
}

/** An SVG may have photos inside it. */
function cleanEmbedded(bytes: Buffer): Buffer {
  if (!bytes.includes(';base64,')) return bytes
  const text = bytes.toString('latin1').replace(EMBEDDED, (whole, head: string, data: string) => {
    // Inkscape writes the line breaks as character references.
    const inner = Buffer.from(data.replace(/&#\w+;/g, ''), 'base64')
    const clean = withoutMetadata(inner)
    return clean === inner ? whole : head + clean.toString('base64')
  })
  return Buffer.from(text, 'latin1')
}

const CLEANERS: Record<BitmapFormat['name'], (bytes: Buffer) => Buffer> = {
  JPEG: cleanJpeg,
  PNG: cleanPng,
  WebP: cleanWebp,
  GIF: cleanGif,
  AVIF: cleanAvif,
}

/** Gives `bytes` itself if there is nothing to take out. */
export function withoutMetadata(bytes: Buffer): Buffer {
  const format = formatOf(bytes)
  const clean = format ? CLEANERS[format.name](bytes) : cleanEmbedded(bytes)
  return clean.equals(bytes) ? bytes : clean
}
