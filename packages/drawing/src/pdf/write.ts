import { MM_PER_INCH } from '@quietzone/core'
import type { Drawing, Page } from '../drawing.ts'
import { paintPage } from '../paint/page.ts'
import { PageStream, POINTS_PER_MM } from './content.ts'
import { numbers, PdfFile, reference, textString } from './file.ts'
import { Resources } from './resources.ts'

const CHUNK = 1 << 16

/** Asks a viewer to print at actual size, on the paper that the pages are made for. */
const PREFERENCES = '/ViewerPreferences<</PrintScaling/None/PickTrayByPDFSize true>>'

/** In dots. */
const NEAR_HALF = 0.04

/**
 * Ghostscript counts dots from the foot of a page, and other rasterisers from its head. If the
 * page ends in half a dot, every edge lies on a dot's centre for Ghostscript, and goes either way.
 * Such a page is made shorter by a hundredth of a millimetre at most.
 */
function heightOf({ height }: Page, dpi: number | undefined): number {
  const dots = dpi ? (height * dpi) / MM_PER_INCH : 0
  const past = (dots % 1) - 0.5
  return Math.abs(past) < NEAR_HALF ? height * (1 - (past + NEAR_HALF) / dots) : height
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
    const [width, height] = [
      page.width * POINTS_PER_MM,
      heightOf(page, drawing.dpi) * POINTS_PER_MM,
    ]
    const content = new PageStream(resources, height)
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
