// A catalog for our own pages: as a part of a document, or as a PDF by itself.
import { pageValue, setCards, type PrintContext, type SetCards } from '@quietzone/catalog/cards'
import { writePdf, type Drawing } from '@quietzone/catalog/drawing'
import { layOutLabels } from '@quietzone/catalog/labels'
import type { Outcome } from '@quietzone/catalog/template'
import { bindBook, titleStrip, type Section, type Sheets } from '@quietzone/catalog/typeset'
import type { Fence } from '@quietzone/core/markup'
import type { CatalogOptions } from './options.ts'
import { runJob, type CatalogJob, type CatalogRequest } from './run.ts'

export interface CatalogPages extends Omit<SetCards, 'section' | 'setter'> {
  part: Section | Sheets
  options: CatalogOptions
  setter?: SetCards['setter']
}

export function setJob(job: CatalogJob, context: PrintContext): Outcome<CatalogPages> {
  const { options } = job
  if (job.kind === 'labels') {
    const { output, ...outcome } = layOutLabels(job, { ...context, format: 'pdf' })
    if (!output) return outcome
    const { drawing: sheets, needsBrowser } = output
    return { ...outcome, output: { part: { sheets }, needsBrowser, options } }
  }
  const { output, ...outcome } = setCards(job, context)
  return output ? { ...outcome, output: { ...output, part: output.section, options } } : outcome
}

/** Bad input is reported in the result, never thrown. */
export function setCatalog(
  given: CatalogRequest | Fence,
  context: PrintContext,
): Outcome<CatalogPages> {
  return runJob(given, context, (job) => setJob(job, context))
}

/** `name` is its title, unless its page or its running title gives one. */
export function drawCatalog(pages: CatalogPages, context: PrintContext, name: string): Drawing {
  const { part, cover, bleed, setter, options } = pages
  if ('sheets' in part) return part.sheets
  const [title, description, lang = options.locale] = ['title', 'description', 'lang'].map((key) =>
    pageValue(context, key),
  )
  const heading = title && !cover ? [titleStrip(setter!, title, 1)] : []
  const { runningTitle = title ?? (context.page && name) } = options
  return bindBook({
    title: title ?? runningTitle ?? name,
    description,
    lang,
    runningTitle,
    cover,
    bleed,
    paper: part.paper,
    chapters: [
      {
        parts: [{ ...part, strips: heading }, part],
        resolve: (address) => onSite(address, context),
      },
    ],
  })
}

/** A PDF travels alone, so a relative link needs the address of the catalog's page. */
function onSite(address: string, context: PrintContext): string | undefined {
  const base = pageValue(context, 'url')
  return base && URL.canParse(address, base) ? new URL(address, base).href : undefined
}

export function pdfBytes(drawing: Drawing): Uint8Array {
  return Buffer.concat([...writePdf(drawing)])
}
