import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { rasterise } from '../support/pdf.ts'
import { writeFiles } from '../support/scratch.ts'
import {
  build,
  expectHashedFonts,
  faultsIn,
  listFiles,
  majorOf,
  manifestWith,
  manualSample,
  manualSetUp,
  read,
  run,
  site,
} from '../support/site.ts'
import { scanPage } from '../support/visit.ts'
import { scan } from '../support/zxing.ts'
import {
  onPage,
  printsSheet,
  scanDownload,
  showsOwnValues,
  showsPictures,
  showsShared,
} from './checks.ts'
import { COLLECTION, configuration } from './fixtures/astro.ts'
import { DATA, documents, FAULTS, FAULTY, PLAIN, SALE, SHARED } from './fixtures/document.ts'
import { folderPage, ownPage, picturePage, SHEET } from './fixtures/page.ts'

const COMPUTED = {
  'src/pages/expressions.mdx': `---
sku: FROM-FRONTMATTER
---

<Barcode value={frontmatter.sku} /> <Barcode>{'A&' + 2}</Barcode> <Barcode value={'LITERAL'} />
`,
  'src/pages/loop.mdx': `{['A', 'B'].map((sku) => <Barcode value={sku} />)}\n`,
  'src/pages/own.mdx': `import Barcode from '../Own.astro'\n\n<Barcode value="MINE" />\n`,
  'src/Own.astro': '<em>{Astro.props.value}</em>',
  'src/pages/component.astro': `---
import { Barcode } from 'quietzone/astro/components'
---
<html><body>
{[1, 2].map((bin) => <Barcode type="code39" value={'BIN-' + bin} text={false} />)}
<Barcode type="wifi" ssid="Shop" password="secret12" />
</body></html>
<style>body { margin: 2rem }</style>`,
}

/** As a blog's index does, it shows an entry whole. */
const INDEX = `---
import { getEntry, render } from 'astro:content'
const { Content } = await render(await getEntry('notes', 'own-entry'))
---
<html><head><meta charset="utf-8" /></head><body><Content /></body></html>`

const LABELS = `---
import { Catalog } from 'quietzone/astro/components'
const rows = [{ sku: '007', photo: './src/products/tea.png' }]
---
<Catalog {rows} stock="70x50mm" pdf="labels.pdf" template={'![]({photo})\\n\\n<Barcode value="{sku}" />'} />`

/** Under Sätteri, this takes the quick path that the shared document is too awkward for. */
const SIMPLE = `---
title: Simple
---

~~~barcode ean13
4006381333931
1
~~~

<Barcode value="BLOCK" />

- Scan <Barcode value="INLINE" />, not \`<Barcode value="CODE" />\`
- <!-- <Barcode value="COMMENT" /> -->
- Also <Barcode />

<div><Barcode value="WRAPPED" /></div>
`

/** Too long for Astro to inline by itself. */
const OWN_CSS = Array.from({ length: 400 }, (_, index) => `.own-${index}{order:${index}}`).join('')

const MDX = "import mdx from '@astrojs/mdx'\n"
const UNIFIED = {
  imports: "import { unified } from '@astrojs/markdown-remark'",
  more: 'markdown: { processor: unified() },',
}
const PROCESSORS = {
  default: { imports: '', more: '' },
  ...(majorOf('astro') >= 7 && { unified: UNIFIED }),
}

describe.each(Object.entries(PROCESSORS))('Astro, %s processor', (_, { imports, more }) => {
  const settings = (barcode) =>
    configuration({
      imports: MDX + imports,
      integrations: `mdx(), ${barcode}`,
      more: `${more} base: '/shop', site: 'https://example.com',`,
    })
  let folder, log
  const open = (path, check) => onPage(join(folder, 'dist'), path, check, '/shop/')

  beforeAll(async () => {
    folder = site({
      ...settings("barcode({ onError: 'warn', module: '2px' })"),
      ...COLLECTION,
      ...COMPUTED,
      ...documents('src/pages/'),
      ...documents('src/notes/'),
      ...picturePage('src/notes/photos.md'),
      ...ownPage('src/pages/guide/index.md'),
      ...ownPage('src/notes/own-entry.md'),
      ...ownPage('src/notes/own-mdx.mdx'),
      'src/pages/catalog.astro': manualSample('Components', 'catalog.astro'),
      'src/pages/catalog.pdf.ts': manualSample('Components', 'catalog.pdf.ts'),
      'src/pages/labels.astro': LABELS,
      'src/pages/index.astro': INDEX,
      'src/pages/as-mdx.mdx': SHARED,
      'src/notes/as-mdx.mdx': SHARED,
      'src/notes/faulty-entry.md': FAULTY,
      'src/pages/faulty-mdx.mdx': '---\ntitle: A\n---\n\nText <Barcode type="ean13" value="1" />\n',
      'src/pages/prose.mdx': `<Barcode type={'q' + 'r'}>it's</Barcode>\n\n<Barcode>a--{1 + 1}</Barcode>`,
      'src/pages/zeros.mdx':
        '---\nsku: 0012\nbin: 12\n---\n\n<Barcode value={frontmatter.sku} />\n\n<Barcode value={frontmatter.bin} />',
      'src/notes/unclosed.md': '東京 😀\n\n~~~barcode\nA\n~~~\n\n~~~barcode qr\nA\n\nText\n',
      'src/notes/wide.md': Buffer.from('\ufeff<Barcode value="A" />', 'utf16le'),
      'src/pages/plain.md': PLAIN,
      'src/notes/simple.md': SIMPLE,
    })
    log = await build(folder, ['astro', 'build'])
  })

  test.each(['shared', 'as-mdx', 'notes/shared', 'notes/as-mdx'])('%s scans', (path) =>
    open(path, showsShared),
  )

  test.each(['guide/', 'notes/own-entry/', 'notes/own-mdx/'])(
    '%s has its own values and PDF',
    (path) => open(path, showsOwnValues(`https://example.com/shop/${path}`)),
  )

  test('shows public pictures under the base, and gives the row of a missing one', async () => {
    await open('notes/photos', showsPictures)
    expect(log).toMatch(/photos.csv, row 4, column photo: The picture "gren.png" was not found/)
  })

  test("gives an entry its own address on the blog's index too", () =>
    open('', showsOwnValues('https://example.com/shop/notes/own-entry/')))

  test("draws the manual's catalog of a collection, and its PDF", async () => {
    await open('catalog/', async (page) => {
      expect(await scanPage(page)).toEqual(['https://example.com/shop/catalog/', '4006381333931'])
      await showsPictures(page, [1])
    })
    const pdf = readFileSync(join(folder, 'dist/catalog.pdf'))
    expect(await scan(rasterise(pdf)[0])).toMatchObject([{ text: '4006381333931' }])
    expect(pdf.toString('latin1')).toMatch(/\/Subtype ?\/Image/)
  })

  test('draws records as labels, with a picture and a PDF', () =>
    open('labels/', async (page) => {
      expect(await scanDownload(page)).toEqual(['007'])
      await showsPictures(page, [1])
    }))

  test('emits hashed fonts and no script', () => {
    expectHashedFonts(join(folder, 'dist'))
    expect(listFiles(join(folder, 'dist')).filter((file) => file.endsWith('.js'))).toEqual([])
  })

  test.each(['dist', 'dist/notes'])('builds CRLF and a byte-order mark alike in %s', (path) => {
    expect(read(folder, path, 'windows/index.html').replaceAll('\r', '')).toBe(
      read(folder, path, 'shared/index.html'),
    )
  })

  test('reports every fault at its true line', () => {
    expect(faultsIn(log, 'faulty.md')).toEqual(FAULTS)
    expect(faultsIn(log, 'faulty-entry.md')).toEqual(FAULTS)
    expect(faultsIn(log, 'faulty-mdx.mdx')).toEqual(['5:6 invalid-length'])
  })

  test.each([
    ['prose.mdx', ['1:1 invalid-syntax', '3:1 invalid-syntax']],
    ['zeros.mdx', ['6:1 ambiguous-number']],
    ['unclosed.md', ['7:1 invalid-syntax']],
    ['wide.md', ['1:1 invalid-character']],
  ])('refuses what the host would have changed in %s', (name, faults) => {
    expect(faultsIn(log, name)).toEqual(faults)
  })

  test('draws and reports a page that has only simple tags', async () => {
    expect(faultsIn(log, 'simple.md')).toEqual(['7:1 invalid-length', '14:8 empty-value'])
    await open('notes/simple', async (page) => {
      expect(await scanPage(page)).toEqual(['4006381333931', 'BLOCK', 'INLINE', 'WRAPPED'])
      const parents = await page.$$eval('.qz', (all) => all.map((one) => one.parentNode.tagName))
      expect(parents).toEqual(['P', 'P', 'LI', 'DIV'])
    })
  })

  test('draws expressions in MDX without an import', async () => {
    await open('expressions', async (page) => {
      expect(await scanPage(page)).toEqual(['FROM-FRONTMATTER', 'A&2', 'LITERAL'])
    })
    expect(read(folder, 'dist/loop/index.html')).toMatch(/Code 128: A".*Code 128: B"/s)
  })

  test("draws the component, with the integration's defaults", async () => {
    await open('component', async (page) => {
      expect(await scanPage(page)).toEqual([
        'BIN-1',
        'BIN-2',
        expect.stringContaining('P:secret12'),
      ])
    })
    expect(read(folder, 'dist/component/index.html')).toContain('style="--qz-module:2px"')
  })

  test("leaves the author's own Barcode alone", () => {
    expect(read(folder, 'dist/own/index.html')).toContain('<em>MINE</em>')
  })

  test('adds only the stylesheet to a page without barcodes', async () => {
    const bare = site({ ...settings(''), 'src/pages/plain.md': PLAIN })
    await build(bare, ['astro', 'build'])
    const html = read(folder, 'dist/plain/index.html').replace(/<link rel="stylesheet"[^>]*>/, '')
    expect(html).toBe(read(bare, 'dist/plain/index.html'))
  })
})

describe('Astro', () => {
  test('fails the build with every error in the file, and the next one too', async () => {
    const folder = site({ ...configuration(), ...COLLECTION, 'src/notes/faulty.md': FAULTY })
    const { ok, log } = await run(folder, ['astro', 'build'])
    expect(ok).toBe(false)
    expect(faultsIn(log, 'faulty.md').sort()).toEqual(FAULTS.toSorted())
    expect(await run(folder, ['astro', 'build'])).toMatchObject({ ok: false })
  })

  test('gives an entry its own address in a feed and in plain text', async () => {
    const endpoint = (body: string) => `import { getEntry } from 'astro:content'
      export async function GET() {
        const { html } = (await getEntry('notes', 'tea')).rendered
        return new Response(${body})
      }`
    const folder = site({
      ...manualSetUp('Astro'),
      ...COLLECTION,
      'src/notes/tea.md': 'Scan <Barcode type="qr" value="{page.url}" />\n',
      'src/pages/rss.xml.js': endpoint(
        `html.replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;')`,
      ),
      'src/pages/llms-full.txt.js': endpoint(`html.replace(/<[^>]*>/g, '')`),
    })
    await build(folder, ['astro', 'build'])
    const address = 'https://example.com/notes/tea/'
    expect(read(folder, 'dist/rss.xml')).toContain(`aria-label=&quot;QR Code: ${address}&quot;`)
    expect(read(folder, 'dist/llms-full.txt').trim()).toBe(`Scan ${address}`)

    writeFiles(folder, { 'src/pages/llms-full.txt.js': endpoint('html.slice(0, 70)') })
    expect(await run(folder, ['astro', 'build'])).toMatchObject({
      ok: false,
      log: expect.stringMatching(/tea.md:1:6: error: \/llms-full.txt shows this document/),
    })
  })

  test("fails where an entry's own page is not known, unless its tag accepts that", async () => {
    const tag = (more: string) => `<Barcode type="qr" value="{page.url}" ${more} />\n`
    const folder = site({
      ...configuration({ more: "site: 'https://example.com'" }),
      'src/content.config.js': COLLECTION['src/content.config.js'],
      'src/notes/own-entry.md': tag('') + tag('accept="no-own-page"'),
      'src/pages/index.astro': INDEX,
      'src/pages/posts/17.astro': INDEX,
    })
    const { ok, log } = await run(folder, ['astro', 'build'])
    expect(ok).toBe(false)
    expect(faultsIn(log, 'own-entry.md')).toEqual(['1:1 no-own-page'])
  })

  test('renders an entry again in a warm build only if its data has changed', async () => {
    const folder = site({
      ...manualSetUp('Astro', (code) =>
        code.replace('{ site', "{ build: { assetsPrefix: '/cdn' }, site"),
      ),
      ...ownPage('src/notes/own.md'),
      'src/notes/cached.md': '```barcode-catalog range=7..8 stock=50x25mm pdf=range.pdf\n```\n',
      ...COLLECTION,
      'src/notes/items.md': '```barcode-catalog src=items.csv value=sku\n```\n',
      'src/notes/items.csv': DATA,
      ...folderPage('src/notes/folder.md'),
    })
    await build(folder, ['astro', 'build'])
    expect(await build(folder, ['astro', 'build'])).not.toContain('Clearing content store')
    const names = listFiles(join(folder, 'dist/quietzone')).map((file) => basename(file))
    expect(names.filter((name) => name.endsWith('.pdf')).sort()).toEqual([
      'labels.pdf',
      'range.pdf',
    ])
    expect(read(folder, 'dist/notes/own/index.html')).toContain('https://example.com/notes/own/')
    writeFiles(folder, { 'src/notes/items.csv': DATA.replace('CAT-002', 'EDITED') })
    await build(folder, ['astro', 'build'])
    writeFiles(folder, { 'src/notes/_rows/b.yaml': 'sku: ADDED' })
    await build(folder, ['astro', 'build'])
    expect(read(folder, 'dist/notes/folder/index.html')).toMatch(/128: 007.*128: ADDED/s)
    const scans = async (page) => expect(await scanPage(page)).toEqual(['CAT-001', 'EDITED'])
    await onPage(join(folder, 'dist'), 'notes/items', scans, '/cdn/')
  })

  test('a warm build keeps no entry with a sale that may have ended', async () => {
    const folder = site({
      ...configuration({}),
      ...COLLECTION,
      'src/notes/sale.md': '```barcode-catalog src=sale.csv\n```\n',
      'src/notes/sale.csv': SALE,
    })
    await build(folder, ['astro', 'build'])
    expect(await build(folder, ['astro', 'build'])).toContain('Clearing content store')
  })

  test.each([
    ['styles: inline', "barcode({ styles: 'inline' })"],
    ['no integration', ''],
  ])('draws the component with %s', async (_, integrations) => {
    const page = 'src/pages/component.astro'
    const folder = site({
      ...configuration({ integrations }),
      [page]: `${COMPUTED[page]}<style is:global>${OWN_CSS}</style>`,
    })
    await build(folder, ['astro', 'build'])
    await onPage(join(folder, 'dist'), 'component', async (opened) => {
      expect(await scanPage(opened)).toContain('BIN-2')
    })
    if (integrations) {
      const files = listFiles(join(folder, 'dist')).filter((file) => /css|woff/.test(file))
      expect(
        files.map(
          (file) =>
            /own-1\b/.test(read(folder, 'dist', file)) &&
            !read(folder, 'dist', file).includes('.qz'),
        ),
      ).toEqual([true])
    }
  })

  test('gives Starlight a code on every page, a sheet in place, and an index of values', async () => {
    const { 'src/content/docs/faulty.md': _, ...pages } = documents('src/content/docs/')
    const folder = site({
      ...configuration({
        imports: "import starlight from '@astrojs/starlight'",
        integrations:
          "starlight({ title: 'Shop', favicon: '/favicon.ico', components: { Footer: './src/Footer.astro' } }), barcode()",
        more: "site: 'https://example.com'",
      }),
      ...pages,
      'package.json': manifestWith('@astrojs/starlight'),
      'src/content/docs/as-mdx.mdx': SHARED,
      'src/content/docs/sheet.md': SHEET,
      'src/content/docs/list.md':
        '---\ntitle: List\n---\n~~~barcode ean13 title="Two"\n9780306406157\n9524817000011\n~~~\n',
      'src/Footer.astro': manualSample('In Starlight'),
      'src/content.config.js': `
        import { docsLoader } from '@astrojs/starlight/loaders'
        import { docsSchema } from '@astrojs/starlight/schema'
        import { defineCollection } from 'astro:content'
        export const collections = {
          docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }),
        }`,
    })
    await build(folder, ['astro', 'build'])
    await onPage(join(folder, 'dist'), 'sheet', printsSheet)
    await onPage(join(folder, 'dist'), 'as-mdx', (page) =>
      showsShared(page, ['https://example.com/as-mdx/']),
    )
    await onPage(join(folder, 'dist'), 'shared', async (page) => {
      await page.evaluate(() => (document.documentElement.dataset.theme = 'dark'))
      await showsShared(page, ['https://example.com/shared/'])
      const glyphs = await page.$$eval('[data-bars]', (all) => all.map((one) => one.dataset.bars))
      const indexed = await page.evaluate(`import('/pagefind/pagefind.js')
        .then((pagefind) => pagefind.search('BIN-042'))
        .then(({ results }) => results[0].data())`)
      expect(indexed.content).toContain('BIN-042')
      expect(indexed.content).toMatch(/\b4006381333931\.? 5901234123457\b/)
      expect(glyphs.filter((run) => indexed.content.includes(run))).toEqual([])
    })
  })
})
