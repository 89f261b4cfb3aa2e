// A PDF as Chrome made it: its pages, and where its destinations lie.
import { PDFArray, PDFDict, PDFName, PDFNumber, PDFParser } from '@cantoo/pdf-lib'
import type { PDFContext, PDFPageLeaf, PDFPageTree, PDFRef } from '@cantoo/pdf-lib'

/** `x` and `y` are in points, from the page's lower left corner. */
export interface Destination {
  page: number
  x: number
  y: number
}

export interface ParsedPdf {
  context: PDFContext
  pages: PDFPageLeaf[]
  places: Map<string, Destination>
}

export async function parsePdf(bytes: Uint8Array): Promise<ParsedPdf> {
  const context = await PDFParser.forBytesWithOptions(bytes, Infinity).parseDocument()
  const catalog = context.lookup(context.trailerInfo.Root, PDFDict)
  const tree = catalog.lookup(PDFName.of('Pages')) as PDFPageTree
  const pages: PDFPageLeaf[] = []
  const indices = new Map<PDFRef, number>()
  tree.traverse((node, ref) => {
    if (node.get(PDFName.Type) === PDFName.Page)
      indices.set(ref, pages.push(node as PDFPageLeaf) - 1)
  })
  const places = new Map<string, Destination>()
  for (const [name, value] of catalog.lookupMaybe(PDFName.of('Dests'), PDFDict)?.entries() ?? []) {
    // A destination is [page /XYZ x y zoom].
    const destination = context.lookup(value, PDFArray)
    const [x = 0, y = 0] = [2, 3].map((at) => destination.lookup(at, PDFNumber).asNumber())
    places.set(name.decodeText(), { page: indices.get(destination.get(0) as PDFRef)!, x, y })
  }
  return { context, pages, places }
}
