// A web page is one string, so there is a limit to the labels on it. Other formats have none.
import { LIMITS, megabytes, pastLimit } from '@quietzone/catalog/data'
import type { Item } from '@quietzone/catalog/drawing'
import type { Printed } from './packing.ts'

/** About how many characters of markup stand around a line, and how many make a symbol. */
const MARKUP = { line: 80, symbol: 300 }

function lengthOf(item: Item): number {
  if (item.kind === 'symbol') return MARKUP.symbol + (item.barcode.encoded.inset?.logo?.length ?? 0)
  if (item.kind === 'picture') return MARKUP.line + item.address.length
  if (item.kind === 'box') return MARKUP.line
  if (item.kind === 'flow') return MARKUP.line + item.html.length
  return item.spans.reduce((length, { text }) => length + text.length, MARKUP.line)
}

/** @throws {BarcodeError} */
export function checkHtmlLength(labels: readonly Printed[]): void {
  let length = 0
  for (const { items } of labels) for (const item of items) length += lengthOf(item)
  if (length <= LIMITS.htmlLength) return
  throw pastLimit(
    `The HTML of these labels is past the limit of ${megabytes(LIMITS.htmlLength)}. Split them, ` +
      'with the option where, or make a PDF with "quietzone labels".',
  )
}
