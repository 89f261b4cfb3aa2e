// The plain plugins with no options: the page scans, or the build says why it would not.
import { evaluate } from '@mdx-js/mdx'
import MarkdownIt from 'markdown-it'
import markdownItBarcodes from 'quietzone/markdown-it'
import rehypeBarcodes, { schema } from 'quietzone/rehype'
import remarkBarcodes from 'quietzone/remark'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import * as jsxRuntime from 'react/jsx-runtime'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { scratch } from '../support/scratch.ts'
import { serve } from '../support/serve.ts'
import { build, listFiles, manualSample, read, site } from '../support/site.ts'
import { scanPage } from '../support/visit.ts'
import { onPage, onUrl } from './checks.ts'

const PAGE = 'Scan <Barcode value="A1" />'
const WITH_SCHEMA = [rehypeSanitize, schema]
const markdownIt = (options?) => new MarkdownIt().use(markdownItBarcodes, options)

function process(remarkPlugins, rehypePlugins = [], text = PAGE) {
  const toHast = [[remarkRehype, { allowDangerousHtml: true }], rehypeRaw]
  const plugins = [remarkParse, ...remarkPlugins, ...toHast, ...rehypePlugins, rehypeStringify]
  return String(unified().use(plugins).processSync(text))
}

async function mdx(rehypePlugins = [], options = {}) {
  const remarkPlugins = [[remarkBarcodes, options]]
  const page = await evaluate(PAGE, { ...jsxRuntime, remarkPlugins, rehypePlugins })
  return renderToStaticMarkup(createElement(page.default))
}

const pageOf = (html) => scratch({ 'index.html': `<!doctype html><meta charset="utf-8">${html}` })

test.each(
  Object.entries({
    remark: () => process([remarkBarcodes]),
    rehype: () => process([], [rehypeBarcodes]),
    'remark and rehype': () => process([remarkBarcodes], [rehypeBarcodes]),
    'remark, then a sanitiser': () => process([remarkBarcodes], [WITH_SCHEMA]),
    'rehype, then a sanitiser': () => process([], [rehypeBarcodes, WITH_SCHEMA]),
    'a tree for another renderer': () => {
      const processor = unified().use([remarkParse, remarkBarcodes, remarkRehype])
      return unified()
        .use(rehypeStringify)
        .stringify(processor.runSync(processor.parse(PAGE), PAGE))
    },
    'MDX with React': mdx,
    'markdown-it': () => markdownIt().render(PAGE),
    renderInline: () => `<p>${markdownIt().renderInline(PAGE)}</p>`,
    'a Vue template': () =>
      renderToString(createSSRApp({ template: markdownIt().render(PAGE, { id: '/a.md' }) })),
  }),
)('%s scans, with one stylesheet and no CSS as text', async (_, render) => {
  await onPage(pageOf(await render()), '', async (page) => {
    expect(await scanPage(page)).toEqual(['A1'])
    expect(await page.evaluate(() => document.styleSheets.length)).toBe(1)
    expect(await page.evaluate(() => document.body.innerText)).toMatch(/^Scan\s+A1$/)
  })
})

test("scans under the manual's Content-Security-Policy", async () => {
  const policy = "default-src 'none'; style-src 'unsafe-inline' data:; font-src data:"
  const headers = { 'content-security-policy': policy }
  for (const html of [process([remarkBarcodes]), await mdx()]) {
    const server = await serve(pageOf(html), { headers })
    await onUrl(server.url, async (page) => expect(await scanPage(page)).toEqual(['A1']))
    server.close()
  }
})

test.each([{ styles: 'none' }, { output: 'svg' }])('%o brings no styles', async (options) => {
  const pages = [
    process([[remarkBarcodes, options]], [WITH_SCHEMA]),
    process([], [[rehypeBarcodes, options]]),
    await mdx([WITH_SCHEMA], options),
    markdownIt(options).render(PAGE),
  ]
  for (const html of pages) expect(html).not.toMatch(/<style|<link/)
})

test('a picture survives the schema', () =>
  expect(process([[remarkBarcodes, { output: 'png' }]], [WITH_SCHEMA])).toMatch(
    /src="data:image\/png[^>]*alt="Code 128: A1"/,
  ))

test.each(['font', 'svg', 'png'])(
  'a sanitiser that strips output=%s fails the page',
  async (output) => {
    const unnamed = () => rehypeSanitize()
    const fault = /1:6: error: .*schema.*\[not-drawn\]/
    expect(() => process([[remarkBarcodes, { output }]], [unnamed])).toThrow(fault)
    expect(() => process([], [[rehypeBarcodes, { output }], unnamed])).toThrow(fault)
    await expect(mdx([unnamed], { output })).rejects.toThrow(fault)
  },
)

test('a sanitiser that strips the stylesheet from MDX fails the page', () =>
  expect(mdx([WITH_SCHEMA])).rejects.toThrow("Set styles: 'none'"))

test.each([[rehypeSanitize], [WITH_SCHEMA]])('a sanitiser may not come first (%#)', (sanitiser) => {
  const plugins = [sanitiser, rehypeBarcodes]
  expect(() => process([], plugins)).toThrow(/1:6: error: .*before the sanitiser/)
  expect(process([], plugins, `\`${PAGE}\` <!-- ${PAGE} -->`)).toContain('<code>')
})

test('an accepted loss shows no CSS as text', () => {
  const html = process([[remarkBarcodes, { accept: 'not-drawn' }]], [rehypeSanitize])
  expect(html.replace(/<style>.*<\/style>/s, '')).not.toMatch(/font-face/)
})

test("beside Vite's barcode(), a page carries no stylesheet of its own", async () => {
  const folder = site({
    'vite.config.js': manualSample('MDX and Vue Markdown'),
    'index.html': `<script type="module">
      import a from './a.mdx'
      import b from './b.md'
      console.log(a, b)</script>`,
    'a.mdx': PAGE,
    'b.md': PAGE,
  })
  await build(folder, ['vite', 'build'])
  const names = listFiles(`${folder}/dist/assets`)
  const text = (type) =>
    read(
      folder,
      'dist/assets',
      names.find((name) => name.endsWith(type)),
    )
  expect(text('.js').match(/Code 128: A1|font-face/g)).toEqual(['Code 128: A1', 'Code 128: A1'])
  expect(text('.css')).toContain('font-face')
})
