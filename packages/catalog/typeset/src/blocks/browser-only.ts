// The one rule that tells the templates and documents that we set from those that only a browser can.
import { barcodeIndex } from '@quietzone/catalog/template'
import type { Element, ElementContent } from 'hast'
import { roleOf, styleOf } from './tags.ts'

export interface BrowserOnly {
  /** It follows "The document has", as "its own CSS" does. */
  what: string
  node: Element
}

function reasonIn(node: Element): string | undefined {
  const { tagName, properties } = node
  if (tagName === 'style' || tagName === 'link' || properties.style !== undefined) {
    return 'its own CSS'
  }
  if (!roleOf(node) && !styleOf(node)) return `the tag <${tagName}>`
  const attribute = ['className', 'dir', 'hidden'].find((name) => name in properties)
  return attribute && tagName !== 'code'
    ? `a ${attribute.replace('Name', '')} attribute`
    : undefined
}

/** The first thing in the nodes that a drawing cannot express. */
export function browserOnly(
  prefix: string,
  nodes: readonly ElementContent[],
): BrowserOnly | undefined {
  for (const node of nodes) {
    if (node.type !== 'element' || barcodeIndex(prefix, node) !== undefined) continue
    const what = reasonIn(node)
    const found = what ? { what, node } : browserOnly(prefix, node.children)
    if (found) return found
  }
  return undefined
}
