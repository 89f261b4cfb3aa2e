// Chrome writes black as RGB, which a press prints in four inks. Bars then blur wherever those do
// not quite meet. As a grey, the same colour is printed in black ink alone.
import { deflateSync, inflateSync } from 'node:zlib'
import { PDFArray, PDFName, PDFRawStream, type PDFContext, type PDFPageLeaf } from '@cantoo/pdf-lib'

/** A string, which is passed over, or a colour for fills or strokes whose three parts are equal. */
const NEUTRAL_RGB = /\((?:\\[^]|[^\\)])*\)|(?<!\S)([\d.]+) \1 \1 (?:r(g)|R(G))(?!\S)/g

export function withGreys(operators: string): string {
  return operators.replace(NEUTRAL_RGB, (whole, level?: string, fill?: string, stroke?: string) =>
    level === undefined ? whole : `${level} ${fill ?? stroke}`,
  )
}

/** Rewrites the pages' contents, and the forms that they draw. */
export function useBlackInk(context: PDFContext, pages: readonly PDFPageLeaf[]): void {
  const contents = new Set(
    pages.flatMap((page) => {
      const given = page.get(PDFName.Contents)
      return given instanceof PDFArray ? given.asArray() : [given]
    }),
  )
  for (const [ref, stream] of context.enumerateIndirectObjects()) {
    if (!(stream instanceof PDFRawStream)) continue
    const { dict } = stream
    if (!contents.has(ref) && dict.get(PDFName.of('Subtype')) !== PDFName.of('Form')) continue
    const isDeflated = dict.has(PDFName.of('Filter'))
    const before = isDeflated ? inflateSync(stream.contents) : Buffer.from(stream.contents)
    const after = Buffer.from(withGreys(before.toString('latin1')), 'latin1')
    context.assign(ref, PDFRawStream.of(dict, isDeflated ? deflateSync(after) : after))
  }
}
