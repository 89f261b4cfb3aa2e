// A `barcode-catalog` fence as HTML: labels if it names a stock, and otherwise cards.
import { renderCards } from '@quietzone/catalog/cards'
import { wordsFor } from '@quietzone/catalog/data'
import { writeHtml } from '@quietzone/catalog/drawing'
import { layOutLabels } from '@quietzone/catalog/labels'
import { acceptedBy, refused, type CatalogContext, type Outcome } from '@quietzone/catalog/template'
import { badOption, type Accepted } from '@quietzone/core'
import { diagnose, type Diagnostic, type Fence } from '@quietzone/core/markup'
import { drawCatalog, lostInBrowser, pdfBytes, setJob } from './pdf.ts'
import { runJob, type CatalogJob, type CatalogRequest } from './run.ts'

export interface Catalog extends Omit<Outcome<string>, 'output'> {
  /** One element. Empty if errors have stopped it. */
  html: string
  isLabels?: boolean
  accepted?: Accepted
  /** What the option `pdf` asks for. */
  pdf?: { name: string; text: string; print(): Printed }
}

/** Its bytes, or else what only a browser prints. Errors leave it without either. */
export interface Printed {
  bytes?: Uint8Array
  needsBrowser?: string
  /** What the page's own diagnostics do not say already. */
  diagnostics: Diagnostic[]
}

function print(job: CatalogJob, context: CatalogContext, known: Diagnostic[]): Printed {
  let diagnostics: Diagnostic[] = []
  try {
    const { output, diagnostics: all } = setJob(job, context)
    if (output?.needsBrowser) {
      const { needsBrowser } = output
      const place = { ...job.at, file: context.files.file }
      const lost = lostInBrowser([job.options], `a template with ${needsBrowser}`)
      diagnostics = lost.flatMap((notice) => diagnose(notice, acceptedBy(job, context), place))
      const isStopped = diagnostics.some(({ severity }) => severity === 'error')
      return isStopped ? { diagnostics } : { needsBrowser, diagnostics }
    }
    diagnostics = all.filter(({ message }) => !known.some((one) => one.message === message))
    if (!output) return { diagnostics }
    const drawing = drawCatalog(output, context, job.options.pdf!.replace(/\.pdf$/i, ''))
    return { bytes: pdfBytes(drawing), diagnostics }
  } catch (error) {
    return { diagnostics: [...diagnostics, ...refused(error, job.at, context).diagnostics] }
  }
}

function render(job: CatalogJob, given: CatalogContext): Catalog {
  const { pdf: name, pdfText, locale } = job.options
  if (pdfText !== undefined && name === undefined) {
    throw badOption('The option pdf-text names the link to a PDF. Add one, as in pdf=catalog.pdf.')
  }
  const context = name ? { ...given, tables: given.tables ?? new Map() } : given
  const isLabels = job.kind === 'labels'
  const { output = '', diagnostics } = isLabels
    ? layOutLabels(job, { ...context, format: 'html' })
    : renderCards(job, context)
  const html = typeof output === 'string' ? output : writeHtml(output.drawing)
  const catalog = { diagnostics, html, isLabels, accepted: acceptedBy(job, context) }
  if (name === undefined || html === '') return catalog
  const text = pdfText ?? wordsFor(locale).download.replace('%', () => name)
  return { ...catalog, pdf: { name, text, print: () => print(job, context, diagnostics) } }
}

/** Bad input is reported in the result, never thrown. */
export function renderCatalog(given: CatalogRequest | Fence, context: CatalogContext): Catalog {
  return { html: '', ...runJob(given, context, (job) => render(job, context)) }
}
