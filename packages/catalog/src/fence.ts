// A `barcode-catalog` fence as HTML: labels if it names a stock, and otherwise cards.
import { renderCards } from '@quietzone/cards'
import type { RawOptions } from '@quietzone/core'
import { writeHtml, type Drawing } from '@quietzone/drawing'
import { labelBytes, layOutLabels, type LabelRun } from '@quietzone/labels'
import { parseOptions, type Fence } from '@quietzone/markup'
import { refused, type CatalogContext, type Outcome } from '@quietzone/template'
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

function toCatalog(
  { output = '', ...outcome }: Outcome<string | LabelRun>,
  isLabels: boolean,
  pdf?: string,
): Catalog {
  const html = typeof output === 'string' ? output : writeHtml(output.drawing)
  const drawing = typeof output === 'string' || output.needsBrowser ? undefined : output.drawing
  const catalog = { ...outcome, html, isLabels, drawing }
  if (pdf === undefined || html === '') return catalog
  if (!drawing) return { ...catalog, pdf: { name: pdf } }
  return { ...catalog, pdf: { name: pdf, bytes: () => labelBytes(drawing, 'pdf') } }
}

/** Bad input is reported in the result, never thrown. `options` stand in place of `info`. */
export function renderCatalog(
  fence: Fence & { options?: RawOptions },
  context: CatalogContext,
): Catalog {
  let isLabels = false
  try {
    const options = fence.options ?? parseOptions(fence.info)
    isLabels = options.stock !== undefined
    const job = readJob({ ...fence, options }, isLabels ? 'labels' : 'cards', context)
    const outcome = isLabels
      ? layOutLabels(job, {
          ...context,
          format: 'html',
          ...(job.options.pdf && { pictureUse: 'print' }),
        })
      : renderCards(job, context)
    return toCatalog(outcome, isLabels, job.options.pdf)
  } catch (error) {
    return toCatalog(refused(error, { line: fence.line, column: fence.column }, context), isLabels)
  }
}
