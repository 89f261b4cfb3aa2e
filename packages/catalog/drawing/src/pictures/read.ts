// Tells a picture's format from its bytes, and chooses who draws it.
import { onDemand } from '@quietzone/core/assets'
import { decodeBytes } from '@quietzone/project'
import { needsSharp, readBitmap, standing, type Bitmap, type PictureFile } from './bitmap.ts'
import type { Picture } from './picture.ts'
import { checkSuspect } from './pixels.ts'
import { badPicture, lacksSharp } from './refusal.ts'

/** On a `page` a browser shows the pictures, so nothing is fetched. For `print` we draw them. */
export type PictureUse = 'page' | 'print'

const XML_START = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*</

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
    return { ...picture, parts: undefined, notice: lacksSharp(bitmap) }
  }
  const isXml = XML_START.test(bytes.toString('latin1', 0, 200))
  const text = isXml && decodeXml(bytes, file.name)
  const svg = text && onDemand(import('./svg/read.ts')).readSvg(text, file, use === 'print')
  if (svg) return svg
  const cause = 'is not a PNG, JPEG, WebP, AVIF, GIF or SVG file'
  throw badPicture(file.name, cause, 'Save it as one of those.')
}
