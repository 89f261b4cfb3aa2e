// Tells a picture's format from its bytes, and reads it.
import { onDemand } from '@quietzone/assets'
import { readBitmap, standing } from './bitmap.ts'
import type { Picture } from './picture.ts'
import { badPicture } from './refusal.ts'

const XML_START = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*</

/** The formats that only browsers show, by how their files begin. */
const WEB_FORMATS = { GIF: /^GIF8/, WebP: /^RIFF[^]{4}WEBP/, AVIF: /^[^]{4}ftypavi/ }

/** XML names its encoding in a byte order mark or in its declaration, and is UTF-8 otherwise. */
function decodeXml(bytes: Buffer, name: string): string {
  const start = bytes.toString('latin1', 0, 200)
  const marked = { '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be' }[start.slice(0, 2)]
  const declared = /^<\?xml[^>]*encoding=["'](?!utf-16)([\w-]+)/i.exec(start)?.[1]
  const encoding = marked ?? declared ?? 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    throw badPicture(name, `is not valid ${encoding} text`, 'Save it again, as UTF-8.')
  }
}

/**
 * Reads a PNG, JPEG or SVG file. Messages begin with `name`. Of a picture that only a browser
 * draws, the result says why.
 * @throws {BarcodeError} If it is no picture, or is damaged.
 */
export function readPicture(file: Uint8Array, name: string): Picture {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length)
  const bitmap = readBitmap(bytes, name)
  if (bitmap) {
    const { width, height, matrix } = standing(bitmap)
    return { width, height, name, parts: [{ bitmap, matrix }] }
  }
  const start = bytes.toString('latin1', 0, 12)
  const [format] = Object.entries(WEB_FORMATS).find(([, mark]) => mark.test(start)) ?? []
  if (format) return { width: 1, height: 1, name, unsupported: `the format ${format}` }
  const svg =
    XML_START.test(bytes.toString('latin1', 0, 200)) &&
    onDemand(import('./svg/read.ts')).readSvg(decodeXml(bytes, name), name)
  if (svg) return svg
  throw badPicture(name, 'is not a PNG, JPEG or SVG file', 'Save it as one of those.')
}
