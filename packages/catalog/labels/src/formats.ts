// The one place where a drawing of labels becomes PDF, PNG, ZPL or HTML.
import {
  PNG_DPI,
  writeHtml,
  writePdf,
  writePng,
  writeZpl,
  ZPL_DPI,
  type Drawing,
} from '@quietzone/catalog/drawing'
import type { Stock } from './stock/stock.ts'

export type LabelFormat = 'pdf' | 'png' | 'zpl' | 'html'

/** The resolution, unless the option `dpi` gives one. A stock's own printer does not speak ZPL. */
export function usualDpi(format: LabelFormat, { printer }: Stock): number | undefined {
  if (format === 'zpl') return ZPL_DPI
  return printer?.dpi ?? (format === 'png' ? PNG_DPI : undefined)
}

/**
 * One file's content, in pieces that are made as they are asked for. A PNG holds the first page,
 * and HTML is one element of a page.
 * @throws {BarcodeError} For what the format cannot hold.
 */
export function writeLabels(drawing: Drawing, format: LabelFormat): Iterable<string | Uint8Array> {
  if (format === 'pdf') return writePdf(drawing)
  if (format === 'zpl') return writeZpl(drawing)
  return [format === 'png' ? writePng(drawing.pages[0]!, drawing) : writeHtml(drawing)]
}

/** As `writeLabels`, in one piece. */
export function labelBytes(drawing: Drawing, format: LabelFormat): Uint8Array {
  const pieces = Array.from(writeLabels(drawing, format), (piece) =>
    typeof piece === 'string' ? Buffer.from(piece) : piece,
  )
  return Buffer.concat(pieces)
}
