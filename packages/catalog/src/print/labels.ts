import { runLabels } from '@quietzone/catalog'
import { labelBytes, type LabelOptions as CheckedOptions } from '@quietzone/catalog/labels'
import { quote, type BarcodeOptions } from '@quietzone/core'
import { jobOf, outputOf, type Row, type RunOptions, type Unchecked } from './job.ts'
import { codedError } from './warnings.ts'

/** The options of `quietzone labels`, and those of a barcode. */
export interface LabelOptions
  extends
    Required<Pick<CheckedOptions, 'stock'>>,
    Unchecked<Omit<CheckedOptions, 'stock'>>,
    BarcodeOptions,
    RunOptions {
  /** Default: `pdf`. A PNG has 300 dpi and ZPL has 203, unless `dpi` says otherwise. */
  format?: 'pdf' | 'png' | 'zpl'
}

const FORMATS = ['pdf', 'png', 'zpl']

/**
 * Lays out a label for each row, and gives a PNG file for each page: a sheet, or a label of a roll.
 * @throws {BarcodeError} If a row or an option is refused. The message names each bad row.
 */
export function toLabels(
  rows: Iterable<Row>,
  options: LabelOptions & { format: 'png' },
): Uint8Array[]
/**
 * Lays out a label for each row, and gives one PDF or ZPL file. It needs no browser.
 * @throws {BarcodeError} If a row or an option is refused. The message names each bad row.
 * @example toLabels([{ sku: 'A-1', name: 'Tea' }], { stock: '62x29mm', value: 'sku', title: 'name' })
 */
export function toLabels(
  rows: Iterable<Row>,
  options: LabelOptions & { format?: 'pdf' | 'zpl' },
): Uint8Array
export function toLabels(rows: Iterable<Row>, options: LabelOptions): Uint8Array | Uint8Array[]
export function toLabels(rows: Iterable<Row>, options: LabelOptions): Uint8Array | Uint8Array[] {
  const { format = 'pdf', ...rest } = options ?? {}
  const { request, context, onWarning } = jobOf(rows, rest)
  if (!FORMATS.includes(format)) {
    const message = `The option format is ${quote(String(format))}, but must be pdf, png or zpl.`
    throw codedError({ code: 'invalid-option', message })
  }
  const outcome = runLabels(request, { ...context, format })
  const { drawing } = outputOf(outcome, onWarning, 'labels')
  if (format !== 'png') return labelBytes(drawing, format)
  return drawing.pages.map((page) => labelBytes({ ...drawing, pages: [page] }, format))
}
