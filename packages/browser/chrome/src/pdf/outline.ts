// A PDF's bookmarks.
import { PDFHexString, type PDFArray, type PDFContext, type PDFRef } from '@cantoo/pdf-lib'

export interface Bookmark {
  /** As of a heading: 1 is the outermost. */
  level: number
  title: string
  destination: PDFArray
}

interface Branch {
  ref: PDFRef
  level: number
  children: (Branch & Bookmark)[]
}

function descendants({ children }: Branch): number {
  return children.reduce((sum, child) => sum + 1 + descendants(child), 0)
}

function write(context: PDFContext, branch: Branch, entries: object): void {
  const { ref, children } = branch
  const range = { First: children[0]?.ref, Last: children.at(-1)?.ref }
  context.assign(
    ref,
    context.obj({ ...entries, ...range, Count: descendants(branch) || undefined }),
  )
  children.forEach((child, index) =>
    write(context, child, {
      Title: PDFHexString.fromText(child.title),
      Dest: child.destination,
      Parent: ref,
      Prev: children[index - 1]?.ref,
      Next: children[index + 1]?.ref,
    }),
  )
}

export function writeOutline(context: PDFContext, bookmarks: readonly Bookmark[]): PDFRef {
  const root: Branch = { ref: context.nextRef(), level: 0, children: [] }
  const open = [root]
  for (const bookmark of bookmarks) {
    while (open.at(-1)!.level >= bookmark.level) open.pop()
    const branch = { ...bookmark, ref: context.nextRef(), children: [] }
    open.at(-1)!.children.push(branch)
    open.push(branch)
  }
  write(context, root, { Type: 'Outlines' })
  return root.ref
}
