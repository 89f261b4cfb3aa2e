// What leads to a place in a PDF, or out of it: links and bookmarks.
import type { Bookmark, Link, Spot } from '../drawing.ts'
import { POINTS_PER_MM } from './content.ts'
import { number, numbers, reference, textString, type PdfFile } from './file.ts'

/** A page's object, and its height in points. */
export interface PageEntry {
  id: number
  height: number
}

interface Branch {
  id: number
  level: number
  children: (Branch & Bookmark)[]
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

function descendants({ children }: Branch): number {
  return children.reduce((sum, child) => sum + 1 + descendants(child), 0)
}

/** Gives the number of the object at the outline's root. */
export function writeOutline(
  pdf: PdfFile,
  bookmarks: readonly Bookmark[],
  pages: readonly PageEntry[],
): number {
  const entry = (key: string, branch: Branch | undefined): string =>
    branch ? `/${key} ${reference(branch.id)}` : ''
  const write = (branch: Branch, entries: string): void => {
    const { children } = branch
    const count = children.length > 0 ? `/Count ${descendants(branch)}` : ''
    const range = entry('First', children[0]) + entry('Last', children.at(-1))
    pdf.addDictionary(entries + range + count, branch.id)
    for (const [index, child] of children.entries()) {
      const neighbours = entry('Prev', children[index - 1]) + entry('Next', children[index + 1])
      const own = `/Title${textString(child.title)}${destination(child, pages)}`
      write(child, own + entry('Parent', branch) + neighbours)
    }
  }
  const root: Branch = { id: pdf.reserve(), level: 0, children: [] }
  const open = [root]
  for (const bookmark of bookmarks) {
    while (open.at(-1)!.level >= bookmark.level) open.pop()
    const branch = { ...bookmark, id: pdf.reserve(), children: [] }
    open.at(-1)!.children.push(branch)
    open.push(branch)
  }
  write(root, '/Type/Outlines')
  return root.id
}
