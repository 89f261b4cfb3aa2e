import { MM_PER_INCH } from '@quietzone/core'
import type { Drawing, Page } from '../drawing.ts'
import { paintPage } from '../paint/page.ts'
import { PageStream, POINTS_PER_MM } from './content.ts'
import { PdfFile } from './file.ts'
import { numbers, reference } from './values.ts'
import { writeInformation, writeMetadata } from './metadata.ts'
import { annotation, writeOutline } from './navigation.ts'
import { Resources } from './resources.ts'
import { PageTagger } from './tags/page.ts'
import { StructureTree } from './tags/tree.ts'

const CHUNK = 1 << 16

/** In dots: more than the rounding of a page's size in the file, and in a reader's floats. */
const SHORT_OF_WHOLE = 0.002

/**
 * With `dpi`, a side of a page is a whole number of dots, in points. PDFium stretches any other
 * page to fill its last dot, so that one bar gains a dot; and Ghostscript counts dots from the foot
 * of a page, where others count from its head. It is a little short, since readers round it up.
 */
function pointsOf(length: number, dpi: number | undefined): number {
  if (!dpi) return length * POINTS_PER_MM
  const dot = MM_PER_INCH / dpi
  return (Math.max(1, Math.round(length / dot)) - SHORT_OF_WHOLE) * dot * POINTS_PER_MM
}

/** `width` and `height` are in points. */
function boxesOf({ trim }: Page, width: number, height: number): string {
  const box = (name: string, inset: number): string => {
    const edge = inset * POINTS_PER_MM
    return `/${name}Box[${numbers([edge, edge, width - edge, height - edge])}]`
  }
  if (!trim) return box('Media', 0)
  return box('Media', 0) + box('Bleed', trim.inset - trim.bleed) + box('Trim', trim.inset)
}

/**
 * The drawing as a PDF, in chunks. Each is made when it is asked for.
 * @throws {BarcodeError} For a picture that is damaged.
 */
export function* writePdf(
  drawing: Drawing,
  onPage?: (written: number) => void,
): Generator<Uint8Array> {
  const pdf = new PdfFile()
  const resources = new Resources(pdf)
  const tree = pdf.reserve()
  const structure = drawing.tagged ? new StructureTree(pdf) : undefined
  // A link may lead to a later page.
  const pages = drawing.pages.map(({ height, dpi = drawing.dpi }) => ({
    id: pdf.reserve(),
    height: pointsOf(height, dpi),
  }))
  for (const [index, page] of drawing.pages.entries()) {
    const { dpi = drawing.dpi, links = [] } = page
    const { id, height } = pages[index]!
    const content = new PageStream(resources, height, drawing.outlines)
    const tagger = structure && new PageTagger(structure, content, pages[index]!, links)
    paintPage(content, page, { fonts: drawing.fonts, dpi }, tagger)
    const stream = reference(pdf.addStream('', content.operators))
    const boxes = boxesOf(page, pointsOf(page.width, dpi), height)
    const linked = links.map((link) => {
      const own = pdf.reserve()
      const entries = annotation(link, height, pages) + (tagger?.annotate(link, own) ?? '')
      return reference(pdf.addDictionary(entries, own))
    })
    const annotations = linked.length > 0 ? `/Annots[${linked.join('\n')}]` : ''
    pdf.addDictionary(
      `/Type/Page/Parent ${reference(tree)}/Resources ${reference(resources.endPage())}${boxes}` +
        `/Contents ${stream}${annotations}${tagger?.finish(pdf) ?? ''}`,
      id,
    )
    onPage?.(index + 1)
    if (pdf.waiting >= CHUNK) yield pdf.take()
  }
  yield* resources.write()
  const kids = pages.map(({ id }) => reference(id)).join('\n')
  pdf.addDictionary(`/Type/Pages/Count ${pages.length}/Kids[${kids}]`, tree)
  const { bookmarks = [] } = drawing
  const outline =
    bookmarks.length > 0 ? `/Outlines ${reference(writeOutline(pdf, bookmarks, pages))}` : ''
  const tags = structure
    ? `/MarkInfo<</Marked true>>/StructTreeRoot ${reference(structure.finish())}`
    : ''
  const catalog = pdf.addDictionary(
    `/Type/Catalog/Pages ${reference(tree)}${writeMetadata(pdf, drawing)}${outline}${tags}`,
  )
  yield* pdf.finish(catalog, writeInformation(pdf, drawing))
}
