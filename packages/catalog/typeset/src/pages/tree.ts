// Questions to a Markdown document's tree.
import { barcodesIn, descendantsOf } from '@quietzone/catalog/template'
import type { Barcode } from '@quietzone/core'
import type { Element, ElementContent } from 'hast'

export const elementsIn = ({ children }: Element): Element[] =>
  children.filter((node) => node.type === 'element')

export function textOf(node: ElementContent): string {
  return descendantsOf([node])
    .map((one) => (one.type === 'text' ? one.value : ''))
    .join('')
}

/** Without the classes that Markdown gives footnotes, and with a task's box as text. */
export function plain(node: ElementContent): ElementContent {
  if (node.type !== 'element') return node
  const { className: _, ...properties } = node.properties
  if (node.tagName === 'input')
    return { type: 'text', value: properties.checked ? '[x]' : '[\u00a0]' }
  if ('dataFootnoteBackref' in properties) return { type: 'text', value: '' }
  return { ...node, properties, children: node.children.map(plain) }
}

/** The names by which links lead to a block. */
export function idsOf(
  node: Element,
  { prefix, barcodes }: { prefix: string; barcodes: Barcode[] },
): string[] {
  const isLeaf = /^(p|span|h\d|table)$/.test(node.tagName)
  const nodes = isLeaf ? descendantsOf([node]) : [node]
  const ids = nodes.map((one) => (one.type === 'element' ? one.properties.id : undefined))
  if (isLeaf) ids.push(...barcodesIn(prefix, [node]).map((index) => barcodes[index]!.settings.id))
  return ids.filter((id) => typeof id === 'string')
}
