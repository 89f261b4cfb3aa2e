// The one rule that tells the templates and documents that we set from those that only a browser can.
import { barcodeIndex } from '@quietzone/catalog/template'
import type { Element, ElementContent } from 'hast'
import { declarationsOf, isCheckbox, isUnprinted } from './tags.ts'

export interface BrowserOnly {
  /** It follows "The document has", as "its own CSS" does. */
  what: string
  node: Element
}

export interface BrowserOptions {
  /** Whether the result is HTML, where the page's stylesheet and any CSS may apply. */
  onScreen?: boolean | undefined
  /** Whether an element stands for a catalog. */
  standIn?(node: Element): boolean
}

const OWN_CSS = 'its own CSS'
/** The declarations that the reader follows: on any element, and on a picture. */
const FOLLOWED =
  /^((page-)?break-(before|after):(page|always|auto)|text-align:(left|center|right)|clear:.*)$/
const OF_PICTURES = /^((width|height):([\d.]+px|auto)|width:[\d.]+%|max-width:100%)$/
/** What draws or styles itself, and custom elements. Of any other unknown tag, the text is set. */
const DRAWN_TAGS =
  /^(svg|math|(no)?script|iframe|object|embed|canvas|video|audio|input|button|select|textarea|meter|progress|fieldset|dialog|ruby|bdo|font)$|-/
const NOT_FOR_PRINT =
  /^\s*((only\s+)?screen\b|not\s+print\s*$|\(prefers-color-scheme:\s*dark\)\s*$)/i

function appliesToPrint(media: unknown): boolean {
  return String(media ?? '')
    .split(',')
    .some((query) => !NOT_FOR_PRINT.test(query))
}

/** Whether a stylesheet has anything outside its `@media` rules for screens. */
function hasPrintRules(css: string): boolean {
  const bare = css.replace(/\/\*[^]*?\*\/|"[^"\n]*"|'[^'\n]*'/g, '')
  let depth = 0
  for (const [, before = '', brace] of bare.matchAll(/([^{}]*)([{}]|$)/g)) {
    const media = /^\s*@media\b([^]*)/i.exec(before)?.[1]
    if (depth === 0 && before.trim() && appliesToPrint(media)) return true
    depth += brace === '{' ? 1 : -1
  }
  return false
}

function reasonOnScreen({ tagName, properties }: Element): string | undefined {
  if (tagName === 'style' || tagName === 'link' || 'style' in properties) return OWN_CSS
  const attribute = ['className', 'dir', 'hidden'].find((name) => name in properties)
  if (attribute && tagName !== 'code') return `a ${attribute.replace('Name', '')} attribute`
  return undefined
}

function isPrintStylesheet({ tagName, properties, children }: Element): boolean {
  if (!appliesToPrint(properties.media)) return false
  if (tagName === 'link') return /stylesheet/i.test(String(properties.rel))
  const hasRules = (child: ElementContent): boolean =>
    'value' in child && hasPrintRules(child.value)
  return tagName === 'style' && children.some(hasRules)
}

function reasonInPrint(node: Element): string | undefined {
  const { tagName } = node
  const isFollowed = (pair: string[]): boolean =>
    FOLLOWED.test(pair.join(':')) || (tagName === 'img' && OF_PICTURES.test(pair.join(':')))
  if (!Object.entries(declarationsOf(node)).every(isFollowed)) return OWN_CSS
  return DRAWN_TAGS.test(tagName) && !isCheckbox(node) ? `the tag <${tagName}>` : undefined
}

/** The first thing in the nodes that a drawing cannot express. */
export function browserOnly(
  prefix: string,
  nodes: readonly ElementContent[],
  options: BrowserOptions = {},
): BrowserOnly | undefined {
  for (const node of nodes) {
    if (node.type !== 'element' || barcodeIndex(prefix, node) !== undefined) continue
    if (node.tagName.startsWith('qz-') || options.standIn?.(node)) continue
    if (isPrintStylesheet(node)) return { what: OWN_CSS, node }
    const onScreen = options.onScreen && reasonOnScreen(node)
    if (!onScreen && isUnprinted(node)) continue
    const what = onScreen || reasonInPrint(node)
    const found = what ? { what, node } : browserOnly(prefix, node.children, options)
    if (found) return found
  }
  return undefined
}
