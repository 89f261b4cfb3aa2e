// A document has one index, at its end, as in its PDF. In a host, each catalog keeps its own.
import { wordsFor } from '@quietzone/catalog/data'
import { decodeHTML } from 'entities'
import type { Root } from 'hast'

/** As cards write them. */
const INDEX = /<h2 class="qz-group">[^<]*<\/h2><nav class="qz-contents qz-index">(.*?)<\/nav>/
const ENTRY = /<a [^>]*>([^<]*)<\/a>/g

export function gatherIndexes(tree: Root, locale = 'en'): void {
  const entries: { link: string; term: string }[] = []
  for (const node of tree.children) {
    if (node.type !== 'raw') continue
    node.value = node.value.replace(INDEX, (_, links: string) => {
      for (const [link, text] of links.matchAll(ENTRY))
        entries.push({ link, term: decodeHTML(text!) })
      return ''
    })
  }
  if (entries.length === 0) return
  const { compare } = new Intl.Collator(locale, { numeric: true })
  const links = entries.sort((a, b) => compare(a.term, b.term)).map(({ link }) => link)
  const heading = `<h2 class="qz-group">${wordsFor(locale).index}</h2>`
  const value = `\n<div class="qz-catalog">${heading}<nav class="qz-contents qz-index">${links.join('')}</nav></div>`
  tree.children.push({ type: 'raw', value })
}
