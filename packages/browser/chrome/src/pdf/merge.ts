// Merges printed parts into one PDF. It has no dates, so the same input gives the same bytes.
import {
  PDFArray,
  PDFContext,
  PDFDict,
  PDFHexString,
  PDFName,
  PDFObjectCopier,
  PDFString,
  PDFWriter,
  type PDFPageLeaf,
  type PDFRef,
  type PDFStream,
} from '@cantoo/pdf-lib'
import { outlineOf } from '@quietzone/catalog/drawing'
import type { PrintablePage } from './job.ts'
import { useBlackInk } from './one-ink.ts'
import type { Pagination } from './parts.ts'
import type { Destination, ParsedPdf } from './parse.ts'
import type { Targets } from './targets.ts'

const MARGINS = 'Margins'

function copyPages(context: PDFContext, pdf: ParsedPdf, first = 0, end?: number): PDFPageLeaf[] {
  const copier = PDFObjectCopier.for(pdf.context, context)
  return pdf.pages.slice(first, end).map((page) => copier.copy(page))
}

/** Draws each page of `margins` over the page of the same number, as a form. */
function overprint(context: PDFContext, pages: PDFPageLeaf[], margins: ParsedPdf): void {
  const before = context.register(context.stream('q\n'))
  const after = context.register(context.stream(`\nQ /${MARGINS} Do`))
  copyPages(context, margins, 0, pages.length).forEach((overlay, index) => {
    const page = pages[index]!
    const form = overlay.get(PDFName.Contents) as PDFRef
    const { dict } = context.lookup(form) as PDFStream
    dict.set(PDFName.Type, PDFName.XObject)
    dict.set(PDFName.of('Subtype'), PDFName.of('Form'))
    dict.set(PDFName.of('BBox'), overlay.MediaBox())
    dict.set(PDFName.Resources, overlay.Resources()!)
    const resources = page.Resources()!
    const forms = resources.lookupMaybe(PDFName.XObject, PDFDict) ?? context.obj({})
    forms.set(PDFName.of(MARGINS), form)
    resources.set(PDFName.XObject, forms)
    page.set(PDFName.Contents, context.obj([before, page.get(PDFName.Contents), after]))
  })
}

/** A link to an id that no page has would do nothing, or make a viewer complain. */
function dropDeadLinks(page: PDFPageLeaf, places: Map<string, Destination>): void {
  const links = page.lookupMaybe(PDFName.Annots, PDFArray)
  for (let index = (links?.size() ?? 0) - 1; index >= 0; index--) {
    const target = links!.lookup(index, PDFDict).get(PDFName.of('Dest'))
    if (target instanceof PDFName && !places.has(target.decodeText())) links!.remove(index)
  }
}

export function mergeParts(
  { parts, places, margins }: Pagination,
  { headings, linked }: Targets,
  { title, description, lang = 'en' }: PrintablePage,
): Promise<Uint8Array> {
  const context = PDFContext.create()
  const pages = parts.flatMap(({ pdf, first, end }) => copyPages(context, pdf, first, end))
  if (margins) overprint(context, pages, margins)
  useBlackInk(context, pages)
  const tree = context.nextRef()
  const refs = pages.map((page) => {
    dropDeadLinks(page, places)
    page.set(PDFName.Parent, tree)
    return context.register(page)
  })
  context.assign(tree, context.obj({ Type: 'Pages', Kids: refs, Count: refs.length }))

  const destinationOf = (target: string): PDFArray => {
    const { page, x, y } = places.get(target)!
    return context.obj([refs[page], 'XYZ', x, y, 0])
  }
  const reached = linked.map(([, target]) => target).filter((target) => places.has(target))
  const named = Object.fromEntries(reached.map((target) => [target, destinationOf(target)]))
  const bookmarks = headings.filter(({ title, target }) => title !== '' && places.has(target))
  const outline = bookmarks.length > 0 ? outlineOf(bookmarks, () => context.nextRef()) : []
  for (const { id, mark, relatives, descendants } of outline) {
    const own = mark
      ? { Title: PDFHexString.fromText(mark.title), Dest: destinationOf(mark.target) }
      : { Type: 'Outlines' }
    context.assign(id, context.obj({ ...own, ...relatives, Count: descendants || undefined }))
  }
  const catalog = context.obj({
    Type: 'Catalog',
    Pages: tree,
    Dests: context.register(context.obj(named)),
    Outlines: outline[0]?.id,
    Lang: /^[\w-]+$/.test(lang) ? PDFString.of(lang.replaceAll('_', '-')) : undefined,
    // Barcodes are drawn to size, and a viewer's "fit to page" would change it.
    ViewerPreferences: { DisplayDocTitle: true, PrintScaling: 'None' },
  })
  const information = context.obj({
    Title: PDFHexString.fromText(title),
    Subject: description ? PDFHexString.fromText(description) : undefined,
    Creator: PDFString.of('Quietzone'),
  })
  context.trailerInfo = { Root: context.register(catalog), Info: context.register(information) }
  return PDFWriter.forContext(context, Infinity).serializeToBuffer()
}
