import { findTags, type Point, type Tag, type TagSyntax } from '@quietzone/core/markup'

/** Cuts HTML into the stretches between its barcode tags, as `keep` and `draw` make them. */
export function replaceTags<Piece>(
  html: string,
  locate: (offset: number) => Point,
  keep: (html: string) => Piece,
  draw: (tag: Tag, at: Point) => Piece,
  syntax?: TagSyntax,
): Piece[] | undefined {
  const pieces: Piece[] = []
  let done = 0
  for (const tag of findTags(html, syntax)) {
    if (tag.start > done) pieces.push(keep(html.slice(done, tag.start)))
    pieces.push(draw(tag, locate(tag.start)))
    done = tag.end
  }
  if (done === 0) return undefined
  if (done < html.length) pieces.push(keep(html.slice(done)))
  return pieces
}
