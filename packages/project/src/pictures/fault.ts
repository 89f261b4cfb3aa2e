// Tells without a browser whether a picture's file is whole, from its format's own framing.
import { readFileSync } from 'node:fs'
import { identifyBitmap } from './formats.ts'

const DAMAGED = 'is damaged or cut short. Save it again'
/** Icons, and JPEG XL. */
const UNCHECKED = /^(\0\0[\x01\x02]\0|\xff\x0a|\0\0\0\x0cJXL )/

/** Nothing if it is in no format of pixels that browsers show. */
function isWholeBitmap(bytes: Buffer, start: string): boolean | undefined {
  const bitmap = identifyBitmap(bytes)
  if (bitmap) return bitmap.header !== undefined
  if (/^BM.{12}/s.test(start)) return bytes.readUInt32LE(2) <= bytes.length
  return UNCHECKED.test(start) || undefined
}

function svgFault(bytes: Buffer): string | undefined {
  // Only the markup matters, which is ASCII, with zeros between if the file is UTF-16.
  const text = bytes
    .toString('latin1')
    .replaceAll('\0', '')
    .replace(/<!--[^]*?-->/g, '')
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
  const isWhole = isWholeBitmap(bytes, start)
  if (/\.svg$/i.test(path)) {
    if (isWhole !== undefined) return 'is not an SVG. Give it the extension of its format'
    return svgFault(bytes)
  }
  if (isWhole === false) return DAMAGED
  return isWhole
    ? undefined
    : 'is not in a format that browsers show. Save it as PNG, JPEG, WebP or SVG'
}
