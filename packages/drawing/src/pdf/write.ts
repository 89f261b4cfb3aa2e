import { MM_PER_INCH } from '@quietzone/core'
import type { Drawing } from '../drawing.ts'
import { paintPage } from '../paint/page.ts'
import { PageStream, POINTS_PER_MM } from './content.ts'
import { numbers, PdfFile, reference, textString } from './file.ts'
import { Resources } from './resources.ts'

const CHUNK = 1 << 16

/** Asks a viewer to print at actual size, on the paper that the pages are made for. */
const PREFERENCES = '/ViewerPreferences<</PrintScaling/None/PickTrayByPDFSize true>>'

/** In dots: more than the rounding of a page's size in the file, and in a reader's floats. */
const SHORT_OF_WHOLE = 0.002

/**
 * With `dpi`, a side of a page is a whole number of dots, in points. PDFium stretches any other
 * page to fill its last dot, so that one bar gains a dot; and Ghostscript counts dots from the foot
 * of a page, where others count from its head. It is a hair short, since readers round it up.
 */
function pointsOf(length: number, dpi: number | undefined): number {
  if (!dpi) return length * POINTS_PER_MM
  const dot = MM_PER_INCH / dpi
  return (Math.max(1, Math.round(length / dot)) - SHORT_OF_WHOLE) * dot * POINTS_PER_MM
}

/**
 * The drawing as a PDF, in chunks. Each is made when it is asked for.
 * @throws {BarcodeError} For a picture that is damaged, or that only a browser draws.
 */
export function* writePdf(drawing: Drawing): Generator<Uint8Array> {
  const pdf = new PdfFile()
  const resources = new Resources(pdf)
  const tree = pdf.reserve()
  const shared = `/Type/Page/Parent ${reference(tree)}/Resources ${reference(resources.id)}`
  const pages: number[] = []
  for (const page of drawing.pages) {
    const width = pointsOf(page.width, drawing.dpi)
    const height = pointsOf(page.height, drawing.dpi)
    const content = new PageStream(resources, height, drawing.outlines)
    paintPage(content, page, drawing)
    const stream = reference(pdf.addStream('', content.operators))
    const box = numbers([0, 0, width, height])
    pages.push(pdf.addDictionary(`${shared}/MediaBox[${box}]/Contents ${stream}`))
    if (pdf.waiting >= CHUNK) yield pdf.take()
  }
  resources.write()
  pdf.addDictionary(
    `/Type/Pages/Count ${pages.length}/Kids[${pages.map(reference).join('\n')}]`,
    tree,
  )
  const catalog = pdf.addDictionary(`/Type/Catalog/Pages ${reference(tree)}${PREFERENCES}`)
  const title = drawing.title ? `/Title${textString(drawing.title)}` : ''
  yield* pdf.finish(catalog, pdf.addDictionary(`/Producer(Quietzone)${title}`))
}
