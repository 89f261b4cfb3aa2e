// GitHub's alerts: a quote whose first line is `[!NOTE]` or the like.
import type { Words } from '@quietzone/catalog/data'
import type { Element, Parents } from 'hast'

const MARKER = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\r?\n|$)/i

function markAlert(quote: Element, words: Words): void {
  const paragraph = quote.children.find((node) => node.type === 'element')
  const [first, second] = paragraph?.tagName === 'p' ? paragraph.children : []
  const [marker, name] = (first?.type === 'text' && MARKER.exec(first.value)) || []
  if (!paragraph || first?.type !== 'text' || !marker) return
  const hasBreak = second?.type === 'element' && second.tagName === 'br'
  if (second && !hasBreak && !marker.endsWith('\n')) return
  const kind = name!.toLowerCase() as keyof Words
  first.value = first.value.slice(marker.length)
  if (first.value === '') paragraph.children.splice(0, hasBreak ? 2 : 1)
  const title: Element = {
    type: 'element',
    tagName: 'p',
    properties: { className: ['markdown-alert-title'] },
    children: [{ type: 'text', value: words[kind] }],
  }
  const rest = quote.children.filter((node) => node !== paragraph || paragraph.children.length > 0)
  quote.tagName = 'div'
  quote.properties = { className: ['markdown-alert', `markdown-alert-${kind}`] }
  quote.children = [title, ...rest]
}

/** Gives them the elements and classes that GitHub does. */
export function markAlerts(parent: Parents, words: Words): void {
  for (const node of parent.children) {
    if (node.type !== 'element') continue
    if (node.tagName === 'blockquote') markAlert(node, words)
    markAlerts(node, words)
  }
}
