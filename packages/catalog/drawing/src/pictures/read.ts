// Tells a picture's format from its bytes, and chooses who draws it.
import type { Notice } from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'
import { decodeBytes } from '@quietzone/project'
import { IDENTITY } from '../geometry.ts'
import { findInstalled } from '../text/installed.ts'
import { needsSharp, readBitmap, standing, type Bitmap, type PictureFile } from './bitmap.ts'
import type { Picture } from './picture.ts'
import { checkSuspect, pixelsOf, TRIAL_SIZE } from './pixels.ts'
import { badPicture, lacksSharp } from './refusal.ts'
import type { SvgPicture } from './svg/read.ts'

/** On a `page` a browser shows the pictures, so nothing is fetched. For `print` we draw them. */
export type PictureUse = 'page' | 'print'

const XML_START = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*</
/** What librsvg leaves out too, unless a `switch` offers something in its place. */
const NEVER_DRAWN = {
  'a link to another file': /<(?:image|use)\b[^>]*?\s(?:xlink:)?href\s*=\s*["'](?!\s*data:|#)/,
  'HTML inside it': /^(?![^]*<switch\b)[^]*<foreignObject\b/,
}

function inexactly({ name }: PictureFile, cause: string, fix: string): Notice {
  return { code: 'inexact-picture', message: `${name} has ${cause}. ${fix}` }
}

function pictureOf(bitmap: Bitmap): Picture {
  const { width, height, matrix } = standing(bitmap)
  return { width, height, parts: [{ bitmap, matrix }] }
}

/** XML names its encoding in a byte order mark or in its declaration, and is UTF-8 otherwise. */
function decodeXml(bytes: Buffer, name: string): string {
  const start = bytes.toString('latin1', 0, 200)
  const declared = /^<\?xml[^>]*encoding=["'](?!utf-16)([\w-]+)/i.exec(start)?.[1]
  try {
    return decodeBytes(bytes, { encoding: declared })
  } catch {
    throw badPicture(name, `is not valid ${declared ?? 'UTF-8'} text`, 'Save it again, as UTF-8.')
  }
}

/** @throws {BarcodeError} */
function drawnBySharp({ width, height }: SvgPicture, text: string, file: PictureFile): Picture {
  // sharp takes UTF-8, and knows an SVG only by an `<svg` near its start.
  const source = Buffer.from(`<!--<svg-->${text.replace(/^\s*<\?xml\s[^>]*>/, '')}`)
  const bitmap: Bitmap = { ...file, source, format: 'SVG', width, height, orientation: IDENTITY }
  pixelsOf(bitmap, TRIAL_SIZE)
  const [lost] = Object.entries(NEVER_DRAWN).find(([, mark]) => mark.test(text)) ?? []
  const notice = lost
    ? inexactly(file, `${lost}, which is not drawn`, 'Save it as a PNG.')
    : undefined
  return { ...pictureOf(bitmap), notice }
}

/** Our own reader keeps outlines, so sharp gets only what that cannot draw truly. */
function svgForPrint(svg: SvgPicture, text: string, file: PictureFile): Picture {
  const { unsupported, inexact } = svg
  if (!unsupported && !inexact) return svg
  // With no font on the computer, librsvg draws a box for each letter.
  const lacksFonts = /<text\b/.test(text) && !findInstalled(['A'.charCodeAt(0)], false)
  if (!(lacksFonts && inexact) && file.sharp()) {
    const picture = drawnBySharp(svg, text, file)
    if (!lacksFonts) return picture
    const fix = 'Install a font, or turn its text into outlines.'
    return { ...picture, notice: inexactly(file, 'text, and this computer has no font', fix) }
  }
  if (unsupported) return { ...svg, notice: lacksSharp(file.name, `an SVG with ${unsupported}`) }
  const fix = lacksFonts ? 'Save it as a PNG.' : 'Save it as a PNG, or run: npm install sharp'
  return { ...svg, notice: inexactly(file, `${inexact}, so it may look different`, fix) }
}

/**
 * For a page, nothing is asked of sharp yet, and there is no notice.
 * @throws {BarcodeError} If it is no picture, or is damaged.
 */
export function readPicture(bytes: Buffer, file: PictureFile, use: PictureUse): Picture {
  const bitmap = readBitmap(bytes, file)
  if (bitmap) {
    if (use === 'print' && bitmap.isSuspect) checkSuspect(bitmap)
    const picture = pictureOf(bitmap)
    if (use === 'page' || !needsSharp(bitmap) || file.sharp()) return picture
    const notice = lacksSharp(file.name, `in the format ${bitmap.format}`)
    return { ...picture, parts: undefined, notice }
  }
  const isXml = XML_START.test(bytes.toString('latin1', 0, 200))
  const text = isXml && decodeXml(bytes, file.name)
  const svg = text && onDemand(import('./svg/read.ts')).readSvg(text, file)
  if (svg) return use === 'page' ? svg : svgForPrint(svg, text, file)
  const cause = 'is not a PNG, JPEG, WebP, AVIF, GIF or SVG file'
  throw badPicture(file.name, cause, 'Save it as one of those.')
}
