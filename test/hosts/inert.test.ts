// Whatever compiles our output next, the caption, the accessible name and the bars stay the value.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { evaluate } from '@mdx-js/mdx'
import MarkdownIt from 'markdown-it'
import { mdsvex } from 'mdsvex'
import { inlineStylesheet } from 'quietzone/assets'
import { Barcode } from 'quietzone/react'
import remarkBarcodes from 'quietzone/remark'
import barcode from 'quietzone/svelte'
import { withBarcodes } from 'quietzone/vitepress'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import * as jsxRuntime from 'react/jsx-runtime'
import { compile, preprocess } from 'svelte/compiler'
import { render } from 'svelte/server'
import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { scratchProject } from '../support/scratch.ts'
import { seeded } from '../support/seeded.ts'
import { scanPage } from '../support/visit.ts'
import { onPage } from './checks.ts'

const TEMPLATE_SYNTAX = '{ } {{ }} {sku} ${a} {% {#if {@html " \' ` \\ \\n $&'
const MARKUP = '< > <b> </script> & &amp; &#123; * _ -- ... A'
const PIECES = [...`${TEMPLATE_SYNTAX} ${MARKUP}`.split(' '), 'a b']
const random = seeded(12)
const VALUES = [
  '{sku}',
  '{"a":1}',
  'A"B',
  ...Array.from({ length: 21 }, () => [1, 2, 3].map(() => random.pick(PIECES)).join('')),
]

const OPTIONS = { height: '6mm', literal: true, styles: 'none' }
const reference = (text) => text.replace(/[^\w ]/g, (sign) => `&#${sign.charCodeAt(0)};`)
const asTag = (value) => `Scan <Barcode value="${reference(value)}" />`
const asFence = (value) => `~~~barcode\n${value}\n~~~`
const TAGS = VALUES.map(asTag).join('\n\n')
const MARKDOWN = `---\nsku: FM-123\n---\n\n${VALUES.map((value, index) =>
  index % 2 ? asFence(value) : asTag(value),
).join('\n\n')}\n`
const BODY = MARKDOWN.replace(/^---[^]*?---/, '')

async function throughSvelte(source, filename, preprocessors) {
  const { code } = await preprocess(source, preprocessors, { filename })
  const folder = scratchProject({ 'page.js': compile(code, { generate: 'server' }).js.code })
  return render((await import(pathToFileURL(join(folder, 'page.js')).href)).default).body
}

const inMdsvex = (options) => mdsvex({ remarkPlugins: [[remarkBarcodes, OPTIONS]], ...options })

const HOSTS = {
  'mdsvex with the remark plugin': () => throughSvelte(MARKDOWN, 'a.svx', inMdsvex()),
  'mdsvex without a highlighter': () =>
    throughSvelte(MARKDOWN, 'a.svx', inMdsvex({ highlight: false })),
  'mdsvex with the preprocessor': () =>
    throughSvelte(MARKDOWN, 'a.svx', [barcode(OPTIONS), mdsvex()]),
  Svelte: () => throughSvelte(TAGS.replaceAll('Scan', '<br>'), 'A.svelte', barcode(OPTIONS)),
  Vue() {
    const md = new MarkdownIt({ html: true })
    withBarcodes({}, OPTIONS).markdown.config(md)
    return renderToString(createSSRApp({ template: `<div>${md.render(BODY)}</div>` }))
  },
  async MDX() {
    const page = await evaluate(BODY, { ...jsxRuntime, remarkPlugins: [[remarkBarcodes, OPTIONS]] })
    return renderToStaticMarkup(createElement(page.default))
  },
  React: () =>
    VALUES.map((value) =>
      renderToStaticMarkup(createElement(Barcode, { value, height: '6mm', literal: true })),
    ).join('<br>'),
}

test.each(Object.entries(HOSTS))('awkward values survive %s', async (_, draw) => {
  const head = `<!doctype html><meta charset="utf-8"><style>${inlineStylesheet()}</style>`
  await onPage(scratchProject({ 'index.html': head + (await draw()) }), '', async (page) => {
    const shown = await page.$$eval('.qz', (all) =>
      all.map((one) => [one.textContent, one.ariaLabel]),
    )
    expect(shown).toEqual(VALUES.map((value) => [value, `Code 128: ${value}`]))
    expect(await scanPage(page)).toEqual(VALUES)
  })
})

test('mdsvex leaves an imported Barcode alone, and has page values', async () => {
  const source = `---\nsku: 007\n---\n<script>\n  import Barcode from './Own.svelte'\n</script>
\n<Barcode value="MINE" />\n\nText <Barcode value={sku} />\n\n~~~barcode\n{page.sku}\n~~~\n`
  const { code } = await preprocess(source, mdsvex({ remarkPlugins: [remarkBarcodes] }), {
    filename: 'a.svx',
  })
  expect(code).toContain('<Barcode value="MINE" />')
  expect(code).toContain('<Barcode value={sku} />')
  expect(code).toContain('Code 128: 007')
})
