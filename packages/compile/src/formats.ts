// The two forms that hosts take their output in.
import type { CatalogContext, Outcome } from '@quietzone/catalog'
import { escapeHtml, renderHast, renderHtml, type Barcode } from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'
import type { Fence } from '@quietzone/core/markup'
import type { ElementContent } from 'hast'

export interface Format<Output> {
  barcode(barcode: Barcode): Output
  text(text: string): Output
  element(tagName: 'p' | 'span', className: string | undefined, children: Output[]): Output
  /** HTML of our own making, which is one element. */
  markup(html: string): Output
  /** Sets a catalog in a way of its own. One for which it gives nothing becomes HTML. */
  catalog?(fence: Fence, context: CatalogContext): Outcome<Output> | undefined
}

export const HTML: Format<string> = {
  barcode: renderHtml,
  text: escapeHtml,
  element: (tagName, className, children) =>
    `<${tagName}${className ? ` class="${className}"` : ''}>${children.join('')}</${tagName}>`,
  markup: (html) => html,
}

/** Only catalogs need a full HTML parser, so it is loaded for the first of them. */
function parseElement(html: string): ElementContent {
  const { fromHtml } = onDemand(import('hast-util-from-html'))
  const nodes = fromHtml(html.trim(), { fragment: true }).children as ElementContent[]
  nodes.forEach(forgetPosition)
  if (nodes.length === 1 && nodes[0]!.type === 'element') return nodes[0]!
  return { type: 'element', tagName: 'div', properties: {}, children: nodes }
}

interface Positioned {
  position?: unknown
  children?: readonly Positioned[]
}

/** Places in a string that we parsed would be taken for places in the document. */
export function forgetPosition(node: Positioned): void {
  delete node.position
  node.children?.forEach(forgetPosition)
}

export const HAST: Format<ElementContent> = {
  barcode: renderHast,
  text: (value) => ({ type: 'text', value }),
  element: (tagName, className, children) => ({
    type: 'element',
    tagName,
    properties: className ? { className: [className] } : {},
    children,
  }),
  markup: parseElement,
}

export function styleElement(css: string): ElementContent {
  return { type: 'element', tagName: 'style', properties: {}, children: [HAST.text(css)] }
}
