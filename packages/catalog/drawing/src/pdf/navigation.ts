// What leads to a place in a PDF, or out of it: links and bookmarks.
import type { Bookmark, Link, Spot } from '../drawing.ts'
import { POINTS_PER_MM } from './content.ts'
import type { PdfFile } from './file.ts'
import { number, numbers, reference, textString } from './values.ts'
import { outlineOf } from './outline.ts'

/** A page's object, and its height in points. */
export interface PageEntry {
  id: number
  height: number
}

function destination({ page, y }: Spot, pages: readonly PageEntry[]): string {
  const { id, height } = pages[page]!
  return `/Dest[${reference(id)}/XYZ 0 ${number(height - y * POINTS_PER_MM)} null]`
}

/** A PDF's address is ASCII. Those that end or escape a string get a backslash. */
function addressString(address: string): string {
  const ascii = address.replace(/[^!-~]+/g, (text) =>
    encodeURIComponent(Buffer.from(text).toString()),
  )
  return `(${ascii.replace(/[()\\]/g, '\\$&')})`
}

/** `height` is that of the link's own page. */
export function annotation(link: Link, height: number, pages: readonly PageEntry[]): string {
  const [left, top] = [link.x * POINTS_PER_MM, height - link.y * POINTS_PER_MM]
  const [right, bottom] = [left + link.width * POINTS_PER_MM, top - link.height * POINTS_PER_MM]
  const target =
    typeof link.to === 'string'
      ? `/A<</S/URI/URI${addressString(link.to)}>>`
      : destination(link.to, pages)
  return `/Type/Annot/Subtype/Link/Rect[${numbers([left, bottom, right, top])}]/Border[0 0 0]${target}`
}

/** Gives the number of the object at the outline's root. */
export function writeOutline(
  pdf: PdfFile,
  bookmarks: readonly Bookmark[],
  pages: readonly PageEntry[],
): number {
  const entries = outlineOf(bookmarks, () => pdf.reserve())
  for (const { id, mark, relatives, descendants } of entries) {
    const own = mark
      ? `/Title${textString(mark.title)}${destination(mark, pages)}`
      : '/Type/Outlines'
    const others = Object.entries(relatives).map(([key, other]) => `/${key} ${reference(other)}`)
    pdf.addDictionary(own + others.join('') + (descendants ? `/Count ${descendants}` : ''), id)
  }
  return entries[0]!.id
}
