// Tells the templates that we can lay out from those that only a browser can.
import { barcodeIndex } from '@quietzone/catalog/template'
import type { Element, ElementContent } from 'hast'

export const BLOCK_TAGS: RegExp =
  /^(p|div|h[1-6]|[uod]l|li|d[dt]|blockquote|pre|table|t(head|body|foot|r)|caption|section|header|footer|figure|figcaption|address|center)$/
const OTHER_TAGS =
  /^(a|abbr|b|strong|i|em|cite|code|kbd|samp|span|time|small|big|del|s|strike|u|ins|su[pb]|br|hr|img|t[dh])$/

function reasonIn({ tagName, properties }: Element): string | undefined {
  if (tagName === 'style' || tagName === 'link' || properties.style !== undefined) {
    return 'its own CSS'
  }
  if (!BLOCK_TAGS.test(tagName) && !OTHER_TAGS.test(tagName)) return `the tag <${tagName}>`
  const attribute = ['className', 'dir', 'hidden'].find((name) => name in properties)
  return attribute && tagName !== 'code'
    ? `a ${attribute.replace('Name', '')} attribute`
    : undefined
}

/** The first thing in the nodes that a drawing cannot express, such as "its own CSS". */
export function browserOnly(prefix: string, nodes: readonly ElementContent[]): string | undefined {
  for (const node of nodes) {
    if (node.type !== 'element' || barcodeIndex(prefix, node) !== undefined) continue
    const reason = reasonIn(node) ?? browserOnly(prefix, node.children)
    if (reason) return reason
  }
  return undefined
}
