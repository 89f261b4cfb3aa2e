// What each HTML element means to the typesetter.
import type { Element, ElementContent } from 'hast'
import type { Align, BoxRole, RunStyle } from './blocks.ts'

function byTag<Value>(groups: Record<string, Value>): Map<string, Value> {
  const entries = Object.entries(groups)
  return new Map(entries.flatMap(([tags, value]) => tags.split(' ').map((tag) => [tag, value])))
}

const ROLES = byTag<BoxRole>({
  p: 'paragraph',
  'h1 h2 h3 h4 h5 h6': 'heading',
  'ul ol menu': 'list',
  li: 'item',
  blockquote: 'quote',
  pre: 'code',
  table: 'table',
  'td th': 'cell',
  'summary dt caption': 'term',
  dd: 'definition',
  'dl details figure': 'section',
  'div section header footer main article aside nav hgroup figcaption address center': 'group',
  'thead tbody tfoot tr': 'group',
})

const STYLES = byTag<RunStyle>({
  'b strong h1 h2 h3 h4 h5 h6 th dt summary': { bold: true },
  'i em cite var dfn': { italic: true },
  'code kbd samp tt pre': { code: true },
  'del s strike': { struck: true },
  'u ins': { underlined: true },
  sup: { shift: 'raised' },
  sub: { shift: 'lowered' },
  mark: { field: 'mark' },
})

/** A label's or a card's code is a value, and stays in the text's own face. */
const DOCUMENT_STYLES = byTag<RunStyle>({
  'code samp tt': { mono: true, field: 'code' },
  kbd: { mono: true, field: 'key' },
  pre: { mono: true },
})

const UNPRINTED = /^(style|link|meta|base|title|template|source|col|colgroup)$/
const ALERT = /alert-(note|tip|important|warning|caution)\b/

/** An element that stands in a line has none. */
export const roleOf = ({ tagName }: Element): BoxRole | undefined => ROLES.get(tagName)

export function styleOf({ tagName }: Element, isDocument = false): RunStyle | undefined {
  return (isDocument ? DOCUMENT_STYLES.get(tagName) : undefined) ?? STYLES.get(tagName)
}

export const isCheckbox = ({ tagName, properties }: Element): boolean =>
  tagName === 'input' && properties.type === 'checkbox'

/** The kind of one of GitHub's alerts, such as `warning`. */
export const alertOf = ({ properties }: Element): string | undefined =>
  ALERT.exec(String(properties.className))?.[1]

/** The declarations of its `style` attribute, in small letters. */
export function declarationsOf({ properties: { style } }: Element): Record<string, string> {
  if (typeof style !== 'string') return {}
  const all = style.toLowerCase().replaceAll('!important', '').split(';')
  const pairs = all.filter((one) => one.trim()).map((one) => one.split(':'))
  return Object.fromEntries(pairs.map(([name, value = '']) => [name!.trim(), value.trim()]))
}

/** Whether nothing of it is on paper. Footnotes need no heading there, and no way back. */
export function isUnprinted(node: Element): boolean {
  const { tagName, properties } = node
  if (UNPRINTED.test(tagName) || properties.hidden) return true
  if (properties.id === 'footnote-label' || 'dataFootnoteBackref' in properties) return true
  return declarationsOf(node).display === 'none'
}

export function alignOf(node: Element): Align | undefined {
  const { tagName, properties } = node
  // A table takes the whole width, and its own `align` is not its text's.
  if (tagName === 'table' && properties.align) return undefined
  const fallback = tagName === 'center' ? tagName : properties.dir === 'rtl' && 'right'
  const given = declarationsOf(node)['text-align'] ?? properties.align ?? fallback
  return (['left', 'center', 'right'] as const).find((one) => one === String(given).toLowerCase())
}

export function breaksPage(node: Element, side: 'before' | 'after'): boolean {
  const declared = declarationsOf(node)
  return (
    declared[`break-${side}`] === 'page' ||
    /^(always|page)$/.test(declared[`page-break-${side}`] ?? declared[`break-${side}`] ?? '')
  )
}

/** What a comment such as `<!-- toc -->` asks for. */
export function commandOf(node: ElementContent): 'break' | 'contents' | undefined {
  const word = node.type === 'comment' ? node.value.trim().toLowerCase() : ''
  return word === 'pagebreak' ? 'break' : word === 'toc' ? 'contents' : undefined
}

/** A table's content. HTML 4 has the foot before the body, and a browser shows it last. */
export function footLast({ children }: Element): Element['children'] {
  const feet = children.filter((child) => child.type === 'element' && child.tagName === 'tfoot')
  return [...children.filter((child) => !feet.includes(child)), ...feet]
}
