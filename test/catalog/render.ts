import { join } from 'node:path'
import { renderCatalog } from '@quietzone/catalog'
import { Parser } from 'htmlparser2'
import { scratch, type Files } from '../support/scratch.ts'

/** What a reader, and a browser, would find in a catalog's HTML. */
export function inspectHtml(html: string) {
  const elements: { name: string; attributes: Record<string, string> }[] = []
  const texts: string[] = []
  const headings: string[] = []
  const inside: ('item' | 'barcode' | 'heading' | undefined)[] = []
  const parser = new Parser({
    onopentag(name, attributes) {
      elements.push({ name, attributes })
      const classes = attributes.class?.split(' ') ?? []
      const isItem = classes.includes('qz-card') || classes.includes('qz-label')
      if (isItem) texts.push('')
      const own =
        attributes.role === 'img' ? 'barcode' : classes.includes('qz-group') ? 'heading' : undefined
      if (own === 'heading') headings.push('')
      inside.push(isItem ? 'item' : (own ?? inside.at(-1)))
    },
    ontext(text) {
      if (inside.at(-1) === 'item') texts[texts.length - 1] += text
      if (inside.at(-1) === 'heading') headings[headings.length - 1] += text
    },
    onclosetag: () => void inside.pop(),
  })
  parser.end(html)
  const values = elements
    .filter(({ attributes }) => attributes.role === 'img')
    .map(({ attributes }) => attributes['aria-label'].replace(/^[^:]+: /, ''))
  return { elements, values, headings, texts: texts.map((text) => text.trim()) }
}

/** Draws a fence in line 3 of `root`/page.md. */
export function renderIn(root: string, info: string, body = '', context = {}) {
  const file = join(root, 'page.md')
  const result = renderCatalog({ info, body, line: 3, column: 1 }, { file, root, ...context })
  const messages = (wanted: string) =>
    result.diagnostics.filter(({ severity }) => severity === wanted).map(({ message }) => message)
  return {
    ...result,
    ...inspectHtml(result.html),
    errors: messages('error'),
    warnings: messages('warning'),
    codes: result.diagnostics.map(({ code }) => code),
  }
}

export function render(files: Files, info: string, body = '', context = {}) {
  return renderIn(scratch(files), info, body, context)
}
