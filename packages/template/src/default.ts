// The card or label of a catalog that has no template.
import type { Point } from '@quietzone/markup'
import type { Element, ElementContent, Properties } from 'hast'
import type { CatalogOptions } from '../../catalog/src/options/all.ts'
import type { Placeholders } from './placeholders.ts'
import { barcodeTagName, type Template } from './template.ts'

function element(tagName: string, properties: Properties, ...children: ElementContent[]): Element {
  return { type: 'element', tagName, properties, children }
}

export function defaultTemplate(
  options: CatalogOptions,
  at: Point,
  placeholders: Placeholders,
): Template {
  const marked = (option: string): string =>
    /\{.*\}/.test(option) ? placeholders.mark(option) : placeholders.standIn(option)
  const nodes: Element[] = []
  if (options.image) nodes.push(element('img', { src: marked(options.image), alt: '' }))
  for (const name of ['title', 'subtitle', 'price'] as const) {
    const option = options[name]
    if (!option) continue
    nodes.push(element('p', { className: [`qz-${name}`] }, { type: 'text', value: marked(option) }))
  }
  if (!options.value) return { nodes, barcodes: [] }
  nodes.push(element('p', {}, element(barcodeTagName(placeholders.prefix, 0), {})))
  return { nodes, barcodes: [{ value: marked(options.value), options: {}, at }] }
}
