// The hosts that are libraries: remark, rehype and markdown-it, with the built package.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { evaluate } from '@mdx-js/mdx'
import MarkdownIt from 'markdown-it'
import markdownItBarcodes from 'quietzone/markdown-it'
import rehypeBarcodes from 'quietzone/rehype'
import remarkBarcodes from 'quietzone/remark'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import * as jsxRuntime from 'react/jsx-runtime'
import rehypeParse from 'rehype-parse'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { ROOT, scratch, writeFiles } from '../support/scratch.ts'
import { site } from '../support/site.ts'
import { scanPage } from '../support/visit.ts'
import { onPage, showsShared } from './checks.ts'
import { documents, HTML_PAGE, HTML_VALUES, PLAIN, SHARED } from './fixtures/document.ts'

const folder = scratch(documents(''))
const path = join(folder, 'page.md')

function remark(value, options) {
  const processor = unified()
    .use([remarkParse, remarkFrontmatter, remarkGfm])
    .use(remarkBarcodes, { root: folder, ...options })
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(rehypeStringify, { allowDangerousHtml: true })
  return String(processor.processSync({ path, value }))
}

function markdownIt(value, options) {
  const md = new MarkdownIt({ html: true, typographer: true, linkify: true })
  md.use(markdownItBarcodes, { root: folder, ...options })
  return md.render(value, { path })
}

function rehype(value, options) {
  const processor = unified().use(rehypeParse).use(rehypeBarcodes, options)
  return String(processor.use(rehypeStringify).processSync(value))
}

function open(html, check) {
  writeFiles(folder, { 'index.html': `<!doctype html>${html}` })
  return onPage(folder, '', check)
}

test.each(Object.entries({ remark, markdownIt }))(
  '%s draws the shared document, in one file',
  (_, render) => open(render(SHARED), showsShared),
)

test('rehype draws every form of tag, and keeps what follows one', () =>
  open(rehype(HTML_PAGE), async (page) => {
    expect(await scanPage(page)).toEqual(HTML_VALUES)
    expect(await page.$eval('p > b', (bold) => bold.textContent)).toBe('read on')
    expect(await page.$$('head > style')).toHaveLength(1)
  }))

test('a page value may stand in MDX as an expression', async () => {
  const value = '<Barcode type="qr" value={page.sku} /> <Barcode>{page.sku}-1</Barcode>'
  const file = { value, data: { matter: { sku: '007' } } }
  const page = await evaluate(file, { ...jsxRuntime, remarkPlugins: [remarkBarcodes] })
  expect(renderToStaticMarkup(createElement(page.default))).toMatch(/QR Code: 007".*128: 007-1"/s)
})

test('require gives each plugin itself', () => {
  const plugins = [
    'remark',
    'rehype',
    'markdown-it',
    'vite',
    'astro',
    'eleventy',
    'docusaurus',
    'svelte',
  ]
  const cwd = site({
    'config.cjs': `console.log([
      ...${JSON.stringify(plugins)}.map((name) => require('quietzone/' + name)),
      ...${JSON.stringify(plugins)}.map((name) => require('quietzone/' + name).default),
      require('quietzone/rehype').schema.tagNames.at,
      require('quietzone/next').withBarcodes,
      require('quietzone/vitepress').withBarcodes,
    ].filter((plugin) => typeof plugin === 'function').length)`,
  })
  const printed = execFileSync(process.execPath, ['config.cjs'], { cwd, encoding: 'utf8' })
  expect(Number(printed)).toBe(2 * plugins.length + 3)
})

test('a document without barcodes loads neither the wasm nor the catalog libraries', async () => {
  const project = site({
    'count.mjs': `
      import { registerHooks } from 'node:module'
      import MarkdownIt from 'markdown-it'
      const loaded = []
      registerHooks({ load: (url, context, next) => loaded.push(url) && next(url, context) })
      let instances = 0
      WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
        construct: (target, input) => ++instances && new target(...input),
      })
      const md = new MarkdownIt({ html: true }).use((await import('quietzone/markdown-it')).default)
      for (const entry of ['remark', 'vite', 'astro', 'vitepress', 'eleventy', 'svelte']) await import('quietzone/' + entry)
      md.render(${JSON.stringify(PLAIN)})
      const plain = instances
      md.render('<Barcode value="A" />')
      const heavy = loaded.filter((url) => /micromark|csv-parse|parse5|\\/yaml\\//.test(url))
      console.log(JSON.stringify({ plain, instances, heavy }))`,
  })
  const report = execFileSync(process.execPath, ['count.mjs'], { cwd: project, encoding: 'utf8' })
  expect(JSON.parse(report)).toEqual({ plain: 0, instances: 1, heavy: [] })
})

function builtInsOf(file: string): string[] {
  const imports = readFileSync(file, 'utf8').matchAll(/^(?:import|export) (?:.* from )?"([^"]+)"/gm)
  return [...imports].flatMap(([, name]) =>
    name.startsWith('.') ? builtInsOf(join(dirname(file), name)) : (name.match(/^node:.*/) ?? []),
  )
}

test.each(['index', 'react', 'element', 'all-types', 'astro/render'])(
  'dist/%s.js goes into browsers and workers, and imports nothing of Node',
  (entry) => expect(builtInsOf(join(ROOT, `dist/${entry}.js`))).toEqual([]),
)
