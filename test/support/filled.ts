// A template and rows through the plainest of consumers, and what is found in the HTML.
import { compileFill, escapeCell, fillTemplate, ROW_OPTIONS } from '@quietzone/catalog/template'
import { renderHtml } from '@quietzone/core'
import { parseOptions } from '@quietzone/core/markup'
import { Parser } from 'htmlparser2'
import type { Files } from './scratch.ts'
import { MemoryFiles } from './table.ts'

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

export function inspectOutcome(html: string, diagnostics) {
  const messages = (wanted: string) =>
    diagnostics.filter(({ severity }) => severity === wanted).map(({ message }) => message)
  return {
    html,
    diagnostics,
    ...inspectHtml(html),
    errors: messages('error'),
    warnings: messages('warning'),
    notes: messages('note'),
    codes: diagnostics.map(({ code }) => code),
  }
}

function renderer(template, placeholders) {
  const fillRow = compileFill(template.nodes, placeholders)
  const group = ({ heading, items }) =>
    (heading ? `<h2 class="qz-group">${escapeCell(heading)}</h2>` : '') + items.join('')
  return {
    draw(row) {
      const barcodes = row.barcodes.map((barcode) => (barcode ? renderHtml(barcode) : ''))
      return `<div class="qz-card">${fillRow({ ...row, barcodes })}</div>`
    },
    assemble: (groups) => `<div>${groups.map(group).join('')}</div>`,
  }
}

/** `info` has the options of a fence in line 3. `consumer` replaces parts of the plain one. */
export function fill(files: Files, info: string, body = '', context = {}, consumer = {}) {
  const [options, barcodeOptions] = [{}, {}]
  const { image, ...given } = parseOptions(info)
  for (const [name, raw] of Object.entries(given)) {
    if (name in ROW_OPTIONS) options[name] = ROW_OPTIONS[name].reader.read(raw)
    else barcodeOptions[name] = raw
  }
  const { title, subtitle, price, value } = options
  const outcome = fillTemplate(
    { options, barcodeOptions, body, at: { line: 3, column: 1 } },
    { files: new MemoryFiles(files), ...context },
    { fields: { image, title, subtitle, price, value }, renderer, ...consumer },
  )
  return { ...outcome, ...inspectOutcome(outcome.output ?? '', outcome.diagnostics) }
}
