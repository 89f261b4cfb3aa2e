// A `barcode-catalog` fence as HTML: labels if it names a stock, and otherwise cards.
import { renderCards } from '@quietzone/cards'
import { writeHtml, writePdf, type Drawing } from '@quietzone/drawing'
import { layOutLabels } from '@quietzone/labels'
import { parseOptions, type Fence } from '@quietzone/markup'
import { refused, type CatalogContext, type Job, type Outcome } from '@quietzone/template'
import type { CatalogOptions } from './options.ts'
import { readJob } from './run.ts'

export interface Catalog extends Omit<Outcome<string>, 'output'> {
  /** One element. Empty if there are errors. */
  html: string
  isLabels: boolean
  /** For labels that need no browser. */
  drawing?: Drawing | undefined
  /** What the option `pdf` asks for. Without `bytes`, a browser has to print the HTML. */
  pdf?: { name: string; bytes?: () => Uint8Array }
}

function drawLabels(job: Job<CatalogOptions>, context: CatalogContext): Outcome<string | Drawing> {
  const { output, ...outcome } = layOutLabels(job, { ...context, onSite: true, asHtml: true })
  if (!output) return outcome
  return { ...outcome, output: 'drawing' in output ? output.drawing : output.html }
}

function toCatalog(
  { output = '', ...outcome }: Outcome<string | Drawing>,
  isLabels: boolean,
  pdf?: string,
): Catalog {
  const html = typeof output === 'string' ? output : writeHtml(output)
  const drawing = typeof output === 'string' ? undefined : output
  const catalog = { ...outcome, html, isLabels, drawing }
  if (pdf === undefined || html === '') return catalog
  if (!drawing) return { ...catalog, pdf: { name: pdf } }
  return { ...catalog, pdf: { name: pdf, bytes: () => Buffer.concat([...writePdf(drawing)]) } }
}

/** Bad input is reported in the result, never thrown. */
export function renderCatalog(fence: Fence, context: CatalogContext = {}): Catalog {
  let isLabels = false
  try {
    const options = parseOptions(fence.info)
    isLabels = options.stock !== undefined
    const job = readJob({ ...fence, options }, isLabels ? 'labels' : 'cards', context)
    const outcome = isLabels ? drawLabels(job, context) : renderCards(job, context)
    return toCatalog(outcome, isLabels, job.options.pdf)
  } catch (error) {
    return toCatalog(refused(error, { line: fence.line, column: fence.column }, context), isLabels)
  }
}
