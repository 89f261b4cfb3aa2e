// Tells the templates that we can lay out from those that only a browser can.
import { barcodeIndex } from '@quietzone/catalog'
import type { ElementContent } from 'hast'

/** Ends a layout, so that it can begin again as HTML. The message follows "The labels have". */
export class NeedsBrowser extends Error {}

export const BLOCK_TAGS: RegExp =
  /^(p|div|h[1-6]|[uod]l|li|d[dt]|blockquote|pre|table|t(head|body|foot|r)|caption|section|header|footer|figure|figcaption|address|center)$/
const OTHER_TAGS = /^(a|abbr|b|strong|i|em|cite|code|kbd|samp|span|time|small|big|br|hr|img|t[dh])$/

/** @throws {NeedsBrowser} If the nodes have CSS, or markup that a drawing cannot express. */
export function checkDrawable(prefix: string, nodes: readonly ElementContent[]): void {
  for (const node of nodes) {
    if (node.type !== 'element' || barcodeIndex(prefix, node) !== undefined) continue
    const { tagName, properties } = node
    if (tagName === 'style' || tagName === 'link' || properties.style !== undefined) {
      throw new NeedsBrowser('its own CSS')
    }
    if (!BLOCK_TAGS.test(tagName) && !OTHER_TAGS.test(tagName)) {
      throw new NeedsBrowser(`the tag <${tagName}>`)
    }
    const attribute = ['className', 'dir', 'hidden'].find((name) => name in properties)
    if (attribute && tagName !== 'code') {
      throw new NeedsBrowser(`a ${attribute.replace('Name', '')} attribute`)
    }
    checkDrawable(prefix, node.children)
  }
}
