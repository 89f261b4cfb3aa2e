// A `barcode-catalog` fence as HTML: labels if it names a stock, and otherwise cards.
import { renderCards } from '@quietzone/catalog/cards'
import { writeHtml } from '@quietzone/catalog/drawing'
import { layOutLabels } from '@quietzone/catalog/labels'
import {
  acceptedBy,
  badOption,
  refused,
  type CatalogContext,
  type Outcome,
} from '@quietzone/catalog/template'
import type { Accepted, RawOptions } from '@quietzone/core'
import { parseOptions, type Diagnostic, type Fence } from '@quietzone/core/markup'
import { drawCatalog, pdfBytes, setCatalog } from './pages.ts'
import { readJob, type CatalogRequest } from './run.ts'

export interface Catalog extends Omit<Outcome<string>, 'output'> {
  /** One element. Empty if errors have stopped it. */
  html: string
  isLabels: boolean
  accepted?: Accepted
  /** What the option `pdf` asks for. */
  pdf?: { name: string; text: string | undefined; print(): Printed }
}

/** Its bytes, or else what only a browser prints. Errors leave it without either. */
export interface Printed {
  bytes?: Uint8Array
  needsBrowser?: string
  /** What the page's own diagnostics do not say already. */
  diagnostics: Diagnostic[]
}

function print(
  request: CatalogRequest,
  context: CatalogContext,
  name: string,
  known: Diagnostic[],
): Printed {
  const { output, diagnostics: all } = setCatalog(request, context)
  if (output?.needsBrowser) return { needsBrowser: output.needsBrowser, diagnostics: [] }
  const diagnostics = all.filter(({ message }) => !known.some((one) => one.message === message))
  if (!output) return { diagnostics }
  try {
    const drawing = drawCatalog(output, context, name.replace(/\.pdf$/i, ''))
    return { bytes: pdfBytes(drawing), diagnostics }
  } catch (error) {
    const at = { line: request.line, column: request.column }
    return { diagnostics: [...diagnostics, ...refused(error, at, context).diagnostics] }
  }
}

/** Bad input is reported in the result, never thrown. `options` stand in place of `info`. */
export function renderCatalog(
  fence: Fence & { options?: RawOptions },
  context: CatalogContext,
): Catalog {
  let isLabels = false
  try {
    const request = { ...fence, options: fence.options ?? parseOptions(fence.info) }
    isLabels = request.options.stock !== undefined
    const job = readJob(request, isLabels ? 'labels' : 'cards', context)
    const { output = '', ...outcome } = isLabels
      ? layOutLabels(job, { ...context, format: 'html' })
      : renderCards(job, context)
    const html = typeof output === 'string' ? output : writeHtml(output.drawing)
    const catalog = { ...outcome, html, isLabels, accepted: acceptedBy(job, context) }
    const { pdf: name, pdfText: text } = job.options
    if (text !== undefined && name === undefined) {
      throw badOption(
        'The option pdf-text names the link to a PDF. Add one, as in pdf=catalog.pdf.',
      )
    }
    if (name === undefined || html === '') return catalog
    const { diagnostics } = outcome
    return {
      ...catalog,
      pdf: { name, text, print: () => print(request, context, name, diagnostics) },
    }
  } catch (error) {
    return {
      ...refused(error, { line: fence.line, column: fence.column }, context),
      html: '',
      isLabels,
    }
  }
}
