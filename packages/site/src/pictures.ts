// Tells without a browser whether a picture's file is whole, from its format's own framing.
import { readFileSync } from 'node:fs'
import { crc32 } from 'node:zlib'
import { decodeText } from '@quietzone/project'

interface Format {
  /** Matches the file's first bytes, read as Latin-1. */
  signature: RegExp
  isWhole(bytes: Buffer): boolean
}

const DAMAGED = 'is damaged or cut short. Save it again'
const START_OF_SCAN = 0xda

function isWholePng(bytes: Buffer): boolean {
  for (let at = 8; at + 12 <= bytes.length;) {
    const end = at + 8 + bytes.readUInt32BE(at)
    if (end + 4 > bytes.length) return false
    const name = bytes.toString('latin1', at + 4, at + 8)
    // Browsers pass over damage in a chunk that they can do without, whose name begins in lower case.
    const isCritical = /^[^a-z]/.test(name)
    if (isCritical && crc32(bytes.subarray(at + 4, end)) !== bytes.readUInt32BE(end)) return false
    if (name === 'IEND') return true
    at = end + 4
  }
  return false
}

/** The segments are walked, because one of them may hold a thumbnail with an end of its own. */
function isWholeJpeg(bytes: Buffer): boolean {
  for (let at = 2; at >= 0 && at + 4 <= bytes.length; at = bytes.indexOf(0xff, at)) {
    const marker = bytes[at + 1]
    if (marker === START_OF_SCAN) return bytes.includes('\xff\xd9', at, 'latin1')
    at += marker === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2)
  }
  return false
}

/** A file of boxes, each of which begins with its length. 0 and 1 stand for lengths given otherwise. */
function isWholeAvif(bytes: Buffer): boolean {
  let at = 0
  while (at + 8 <= bytes.length && bytes.readUInt32BE(at) > 1) at += bytes.readUInt32BE(at)
  return at <= bytes.length
}

const FORMATS: Format[] = [
  { signature: /^\x89PNG\r\n/, isWhole: isWholePng },
  { signature: /^\xff\xd8\xff/, isWhole: isWholeJpeg },
  { signature: /^GIF8[79]a/, isWhole: (bytes) => bytes.subarray(-64).includes('\0;') },
  { signature: /^RIFF....WEBP/s, isWhole: (bytes) => bytes.readUInt32LE(4) + 7 <= bytes.length },
  { signature: /^....ftyp.*avi[fs]/s, isWhole: isWholeAvif },
  { signature: /^BM.{12}/s, isWhole: (bytes) => bytes.readUInt32LE(2) <= bytes.length },
  // Icons, and JPEG XL.
  { signature: /^(\0\0[\x01\x02]\0|\xff\x0a|\0\0\0\x0cJXL )/, isWhole: () => true },
]

function svgFault(bytes: Buffer): string | undefined {
  const text = decodeText(bytes, { warn() {} }).replace(/<!--[^]*?-->/g, '')
  const [root] = /<(?:\w+:)?svg\b(?:"[^"]*"|'[^']*'|[^'">])*>/.exec(text) ?? []
  if (!root || !(root.endsWith('/>') || /<\/(?:\w+:)?svg\s*>\s*$/.test(text))) return DAMAGED
  if (/\sxmlns\b/.test(root)) return undefined
  return 'is not drawn without xmlns="http://www.w3.org/2000/svg" in its <svg> tag. Add that'
}

/** What keeps a browser from showing this file, and the fix, as the rest of a sentence. */
export function pictureFault(path: string): string | undefined {
  const bytes = readFileSync(path)
  const start = bytes.toString('latin1', 0, 48)
  if (bytes.length === 0) return 'is an empty file. Save it again'
  if (start.startsWith('version https://git-lfs')) return 'is a Git LFS pointer. Run git lfs pull'
  const format = FORMATS.find(({ signature }) => signature.test(start))
  if (/\.svg$/i.test(path)) {
    if (format) return 'is not an SVG. Give it the extension of its format'
    try {
      return svgFault(bytes)
    } catch {
      return DAMAGED
    }
  }
  if (!format) return 'is not in a format that browsers show. Save it as PNG, JPEG, WebP or SVG'
  return format.isWhole(bytes) ? undefined : DAMAGED
}
