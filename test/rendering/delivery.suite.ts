// What happens to a page between the build and the reader.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import tailwind from '@tailwindcss/vite'
import { minify } from 'html-minifier-terser'
import MarkdownIt from 'markdown-it'
import { toHtml } from 'quietzone'
import { inlineStylesheet } from 'quietzone/assets'
import barcode from 'quietzone/markdown-it'
import { build } from 'vite'
import { describe, expect, test } from 'vitest'
import { pageSizes } from '../catalog/printed.ts'
import { scratch, scratchProject } from '../support/scratch.ts'
import {
  boxes,
  drawSpecimens,
  EXPECTED,
  pageWith,
  photograph,
  readPdf,
  readScreen,
  SPECIMENS,
  useSite,
} from './specimens.ts'

const list = (options) =>
  drawSpecimens(options)
    .map((html) => `<p>${html}</p>`)
    .join('\n')

async function tailwindCss() {
  const root = scratchProject({
    'site.css':
      '@import "tailwindcss" source(none); @plugin "@tailwindcss/typography"; @source inline("prose prose-invert bg-black");',
  })
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [tailwind()],
    build: { write: false, rollupOptions: { input: join(root, 'site.css') } },
  })
  return output.find(({ fileName }) => fileName.endsWith('.css')).source
}

let tailwindBuild

describe.each(['chrome', 'firefox', 'webkit'])('%s', (browser) => {
  const open = useSite(browser)
  const strict = useSite(browser, {
    headers: { 'content-security-policy': "default-src 'none'; style-src 'self'; font-src 'self'" },
  })

  test("scans under Tailwind's preflight and typography", async () => {
    const css = await (tailwindBuild ??= tailwindCss())
    expect(css).toContain('.prose')
    const page = await open(
      pageWith(`<article class="prose prose-invert bg-black">${list()}</article>`, css),
    )
    expect(await readScreen(page)).toEqual(EXPECTED)
  })

  test('scans after an HTML minifier', async () => {
    const html = await minify(pageWith(list({ height: '30mm' })), {
      collapseWhitespace: true,
      collapseInlineTagWhitespace: true,
      minifyCSS: true,
      removeAttributeQuotes: true,
      removeEmptyAttributes: true,
      removeOptionalTags: true,
      sortAttributes: true,
      sortClassName: true,
    })
    expect(await readScreen(await open(html))).toEqual(EXPECTED)
  })

  test('scans under a strict Content-Security-Policy, where sizes come from a stylesheet', async () => {
    const sized = `<link rel="stylesheet" href="sizes.css">${toHtml('A1', { class: 'large' })}`
    const page = await strict(
      pageWith(`${list()}<p>${toHtml('A1', { module: '4px' })}</p>${sized}`),
      {
        files: { 'sizes.css': '.large{--qz-module:4px}' },
      },
    )
    expect(await readScreen(page)).toEqual([...EXPECTED, 'A1', 'A1'])
    const [blocked, large] = (await boxes(page)).slice(-2)
    expect(large.width).toBe(2 * blocked.width)
  })

  test('scans with the inline stylesheet and no other file', async () => {
    const html = pageWith(list(), inlineStylesheet()).replace(/<link[^>]*>/, '')
    expect(html).not.toMatch(/url\((?!data:)/)
    expect(await readScreen(await open(html))).toEqual(EXPECTED)
  })

  describe('without the fonts', () => {
    const css = readFileSync(createRequire(import.meta.url).resolve('quietzone/style.css'), 'utf8')
    const files = { 'lost.css': css.replaceAll('./quietzone-', './lost-') }
    const openLost = (body, extra = '') =>
      open(pageWith(body, extra).replace('quietzone.css', 'lost.css'), { files })
    const ink = async (page) =>
      (await photograph(page)).map(({ data }) => data.filter((channel) => channel < 128).length)

    test('every symbol keeps its box', async () => {
      expect(await boxes(await openLost(list()))).toEqual(await boxes(await open(pageWith(list()))))
    })

    test('the value is shown and no glyph letter is', async () => {
      const body = list() + list({ text: false })
      const shown = await ink(await openLost(body))
      expect(Math.min(...shown)).toBeGreaterThan(100)
      expect(shown).toEqual(
        await ink(await openLost(body.replace(/data-bars="[^"]*"/g, 'data-bars=""'))),
      )
    })
  })

  test('without the stylesheet, the text is the value', async () => {
    const page = await open(pageWith(list()).replace(/<link[^>]*>/, ''))
    const texts = await page.$$eval('.qz', (found) => found.map((one) => one.textContent))
    texts.forEach((text, index) => expect(text).toContain(SPECIMENS[index].value))
  })
})

describe('in Chromium', () => {
  const open = useSite('chrome')
  const policy =
    "default-src 'none'; style-src 'self' data:; style-src-attr 'unsafe-inline'; font-src 'self'"
  const guarded = useSite('chrome', { headers: { 'content-security-policy': policy } })

  test('labels print at their size under the policy that the manual gives for them', async () => {
    const fence = '```barcode-catalog range=A1..A2 stock=avery-5160\n```'
    const page = await guarded(
      pageWith(new MarkdownIt().use(barcode, { styles: 'none' }).render(fence)),
    )
    const path = join(scratch(), 'labels.pdf')
    const pdf = await page.pdf({ path, preferCSSPageSize: true, format: 'A5' })
    expect(pageSizes(path)).toEqual([[expect.closeTo(215.9, 0), expect.closeTo(279.4, 0)]])
    expect(await readPdf(pdf, 300)).toEqual(['A1', 'A2'])
  })

  test('nothing shifts when the font arrives', async () => {
    const { promise: painted, resolve } = Promise.withResolvers()
    const before = async (page) => {
      await page.setRequestInterception(true)
      page.on('request', async (request) => {
        if (request.resourceType() === 'font') await painted
        await request.continue()
      })
    }
    const viewport = { width: 900, height: 1200 }
    const page = await open(pageWith(`${list()}<p>After</p>`), { before, viewport, wait: false })
    const frames = () =>
      page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      )
    await frames()
    expect(await page.evaluate(() => document.fonts.status)).toBe('loading')
    const waiting = await boxes(page, 'p, .qz')
    resolve()
    await page.evaluate(() => document.fonts.ready.then(() => {}))
    await frames()
    const shifts = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => {})
      observer.observe({ type: 'layout-shift', buffered: true })
      return observer.takeRecords().map(({ value }) => value)
    })
    expect(shifts).toEqual([])
    expect(await boxes(page, 'p, .qz')).toEqual(waiting)
    expect(await readScreen(page)).toEqual(EXPECTED)
  })

  test('axe finds no violation, and each symbol has one name', async () => {
    const long = toHtml('A-VERY-LONG-SERIAL-NUMBER-THAT-SCROLLS')
    const book = toHtml('0-306-40615-2', { type: 'isbn', addon: '90000', alt: 'Our book' })
    const body = `<main><h1>Codes</h1>${list()}${list({ output: 'svg' })}<p>${long}<p>${book}</main>`
    const page = await open(pageWith(body), { viewport: { width: 320, height: 600 } })
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') })
    expect(await page.evaluate(async () => (await window.axe.run()).violations)).toEqual([])

    const spoken = (node) =>
      node.children?.length && node.role !== 'heading' ? node.children.flatMap(spoken) : [node]
    const [, ...symbols] = spoken(await page.accessibility.snapshot())
    const values = SPECIMENS.map(({ value }) => value.replace(/ +/g, ' '))
    expect(symbols.map(({ role, name }) => [role, name.replace(/ +/g, ' ')])).toEqual(
      [...values, ...values, 'SCROLLS', 'Our book'].map((value) => [
        'image',
        expect.stringContaining(value),
      ]),
    )
  })
})
