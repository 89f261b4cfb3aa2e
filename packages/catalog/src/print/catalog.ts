import { drawCatalog, pdfBytes, setCatalog, type CardOptions } from '@quietzone/catalog'
import { withWebPictures } from '@quietzone/catalog/drawing'
import type { WrittenOptions } from '@quietzone/core'
import { jobOf, outputOf, type Row, type RunOptions, type Unchecked } from './job.ts'

/** The options of a `barcode-catalog` fence, and those of a barcode. */
export type CatalogOptions<
  Type extends string = string,
  Level extends string = string,
> = Unchecked<CardOptions> &
  Omit<WrittenOptions<Type, Level>, keyof CardOptions> &
  RunOptions & {
    /** With a stock, the rows are labels, as in a fence. `toLabels` has their other options. */
    stock?: string
  }

/**
 * Sets a card, a line of a price list or a variant for each row, and gives the PDF file. It needs
 * no browser.
 * @throws {BarcodeError} If a row or an option is refused. The message names each bad row.
 * @example await toCatalog([{ sku: 'A-1', name: 'Tea' }], { value: 'sku', title: 'name' })
 */
export async function toCatalog<
  const Type extends string = string,
  const Level extends string = string,
>(rows: Iterable<Row>, options: CatalogOptions<Type, Level>): Promise<Uint8Array> {
  const { request, context, onWarning } = jobOf(rows, options ?? {})
  const outcome = await withWebPictures(context.files, () => setCatalog(request, context))
  const pages = outputOf(outcome, onWarning, 'build')
  return pdfBytes(drawCatalog(pages, context, 'Catalog'))
}
