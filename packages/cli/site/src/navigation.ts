// The list of a site's pages.
import { dirname, join, resolve } from 'node:path'
import { isEnglish } from '@quietzone/catalog/data'
import { escapeHtml } from '@quietzone/core'
import { addressOf, pathIn } from '@quietzone/project'

/** A longer list would not help a reader, and every page would carry all of it. */
const MOST_PAGES = 60

/** The front page, then the pages in the order that it links to them, then the rest. */
export function inReadingOrder<Document extends { path: string }>(
  documents: Document[],
  folder: string,
  linksOf: (document: Document) => string[],
): Document[] {
  const byPath = new Map(documents.map((document) => [document.path, document]))
  const front = byPath.get(join(folder, 'index.md')) ?? byPath.get(join(folder, 'README.md'))
  if (!front || documents.length === 1) return documents
  const linked = linksOf(front).flatMap(
    (link) => byPath.get(resolve(dirname(front.path), pathIn(link))) ?? [],
  )
  return [...new Set([front, ...linked, ...documents])]
}

export function renderNavigation(
  pages: { name: string; title: string }[],
  current: string,
  locale: string | undefined,
): string {
  if (pages.length < 2 || pages.length > MOST_PAGES) return ''
  const links = pages.map(({ name, title }) => {
    const mark = name === current ? ' aria-current="page"' : ''
    return `<a href="${addressOf(name, current)}"${mark}>${escapeHtml(title)}</a>`
  })
  const label = isEnglish(locale) ? ' aria-label="Pages"' : ''
  return `<nav${label}>\n${links.join('\n')}\n</nav>`
}
