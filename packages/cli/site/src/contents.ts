// `<!-- toc -->` on a web page: links to the document's headings, and to its catalogs' groups.
import { textIn } from '@quietzone/catalog/template'
import { escapeHtml } from '@quietzone/core'
import { hashOf } from '@quietzone/project'
import type { Root, RootContent } from 'hast'
import { asksForContents } from './document.ts'

/** As cards write it. A catalog is kept as text, since its tree would take far more memory. */
const GROUP_HEADING = /(<h([23]) class="qz-group[^"]*")(?: id="([^"]*)")?>(.*?)(?=<\/h\2>)/g

interface Heading {
  level: number
  id: string
  html: string
}

/** A group without an id gets one from `newId`. */
function headingsIn(node: RootContent, newId: () => string): Heading[] {
  if (node.type === 'element' && /^h[1-3]$/.test(node.tagName)) {
    const id = escapeHtml(String(node.properties.id))
    return [{ level: Number(node.tagName[1]), id, html: escapeHtml(textIn([node])) }]
  }
  const groups: Heading[] = []
  if (node.type !== 'raw') return groups
  node.value = node.value.replace(
    GROUP_HEADING,
    (_, start: string, level: string, id: string = newId(), html: string) => {
      groups.push({ level: Number(level), id, html })
      return `${start} id="${id}">${html}`
    },
  )
  return groups
}

/** `name` sets its ids apart from those of other documents. Printing adds the page numbers. */
export function addContents(tree: Root, name: string, title: string): void {
  const places = tree.children.filter(asksForContents)
  if (places.length === 0) return
  let count = 0
  const newId = (): string => `group-${hashOf(name).slice(0, 6)}-${++count}`
  const all = tree.children.flatMap((node) => headingsIn(node, newId))
  const below = all.filter(({ level }) => level > 1)
  // A lone heading of the first level is the title.
  const listed = all.length - below.length > 1 ? all : below
  const top = listed.reduce((least, { level }) => Math.min(least, level), Infinity)
  const links = listed.map(
    ({ level, id, html }) => `<a class="level-${level - top + 1}" href="#${id}">${html}</a>`,
  )
  for (const place of places)
    place.value = `<nav class="qz-contents toc" aria-label="${title}">${links.join('')}</nav>`
}
