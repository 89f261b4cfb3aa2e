// Output that stays HTML text inside a syntax tree.
import { HAST, HTML, type Format } from '@quietzone/compile'
import type { ElementContent, Literal } from 'hast'

export function raw(value: string): ElementContent {
  return { type: 'raw', value } as unknown as ElementContent
}

const htmlOf = (node: ElementContent): string => (node as Literal).value

/** Every piece is a `raw` node, whose `value` is its HTML. */
export const rawFormat: Format<ElementContent> = {
  barcode: (barcode) => raw(HTML.barcode(barcode)),
  text: (text) => raw(HTML.text(text)),
  element: (tagName, className, children) =>
    raw(HTML.element(tagName, className, children.map(htmlOf))),
  markup: raw,
}

/** Leaves each catalog as one `html` node, which takes far less memory than its tree. */
export const RAW_CATALOGS: Format<ElementContent> = { ...HAST, markup: raw }
