import { join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { writeFiles } from '../support/scratch.ts'
import {
  build,
  devServer,
  expectHashedFonts,
  faultsIn,
  manualSample,
  manualSetUp,
  read,
  site,
} from '../support/site.ts'
import { scanPage } from '../support/visit.ts'
import {
  comesToFail,
  comesToShow,
  followsFolder,
  onPage,
  onUrl,
  printsSheet,
  scanDownload,
  showsOwnValues,
  showsPictures,
  showsShared,
} from './checks.ts'
import { documents, FAULTS } from './fixtures/document.ts'
import { folderPage, ownPage, picturePage, SHEET } from './fixtures/page.ts'

const configuration = (options: string) => ({
  '.vitepress/config.js': `
    import { withBarcodes } from 'quietzone/vitepress'
    const config = (md) => md.core.ruler.before('block', 'own', (state) => {
      state.src = state.src.replace('UNTOUCHED', 'Touched by the site')
    })
    export default withBarcodes(async () => ({
      extends: Promise.resolve({ markdown: { config } }),
      base: '/shop/',
      sitemap: { hostname: 'https://example.com' },
    }), ${options})`,
})

const hydrated = (page) => page.waitForFunction(() => document.querySelector('#app').__vue_app__)

describe('VitePress', () => {
  let dist, log
  const open = (path, check) => onPage(dist, path, check, '/shop/')

  beforeAll(async () => {
    const folder = site({
      ...configuration("{ onError: 'warn' }"),
      ...documents(''),
      'sheet.md': `# Sheet\n${SHEET.split('---\n')[2]}`,
      'tabs.md':
        '::: code-group\n~~~barcode ean13 [EAN]\n4006381333931\n~~~\n~~~barcode qr [QR]\nA\n~~~\n:::\n',
      'index.md': 'UNTOUCHED [Go](./shared.md)',
      ...picturePage('guide/photos.md'),
      ...ownPage('guide/größe 1.md'),
      'own.md': `<script setup>\nimport Barcode from './Own.vue'\n</script>\n\n<Barcode :value="6 * 7" />`,
      'Own.vue':
        "<script setup>defineProps(['value'])</script><template><em>{{ value }}</em></template>",
    })
    log = await build(folder, ['vitepress', 'build'])
    dist = join(folder, '.vitepress/dist')
  })

  test.each(['shared.html', 'windows.html'])('%s scans after hydration', (path) =>
    open(path, async (page) => {
      await hydrated(page)
      await showsShared(page)
    }),
  )

  test('scans after client-side navigation', () =>
    open('', async (page) => {
      await hydrated(page)
      await page.evaluate('window.samePage = true')
      await page.click('main a')
      await page.waitForSelector('.qz')
      await showsShared(page)
      expect(await page.evaluate('window.samePage')).toBe(true)
    }))

  test('fills in page values, and emits a PDF', () =>
    open(
      'guide/größe 1.html',
      showsOwnValues('https://example.com/shop/guide/gr%C3%B6%C3%9Fe%201.html'),
    ))

  test('shows public pictures under the base, and gives the row of a missing one', async () => {
    await open('guide/photos.html', showsPictures)
    expect(log).toMatch(/photos.csv, row 4, column photo: The picture "gren.png" was not found/)
  })

  test('prints a sheet in place', () => open('sheet.html', printsSheet))

  test('makes tabs of the fences in a code group', () =>
    open('tabs.html', async (page) => {
      const shown = () =>
        page.$$eval('.qz', (all) =>
          all.filter((one) => one.checkVisibility()).map((one) => one.ariaLabel),
        )
      await hydrated(page)
      expect(await shown()).toEqual(['EAN-13: 4006381333931'])
      await page.click('label[data-title=QR]')
      expect(await shown()).toEqual(['QR Code: A'])
    }))

  test('emits hashed fonts', () => expectHashedFonts(dist))

  test('reports every fault, and shows it as text', () => {
    expect(faultsIn(log, 'faulty.md')).toEqual(FAULTS)
    expect(read(dist, 'faulty.html')).toMatch(/qz-error[^<]*\{\{ 6 \* 7 \}\}/)
  })

  test('keeps the Markdown set-up that the site extends, and its Barcode component', () => {
    expect(read(dist, 'index.html')).toContain('Touched by the site')
    expect(read(dist, 'own.html')).toContain('<em>42</em>')
  })
})

test("the manual's set-up and its code on every page build", async () => {
  const withRecipe = (code) =>
    manualSample('In VitePress') + code.replace('{ sitemap', '{ markdown: { config }, sitemap')
  const folder = site({ ...manualSetUp('VitePress', withRecipe), ...folderPage('index.md') })
  await build(folder, ['vitepress', 'build'])
  await onPage(join(folder, '.vitepress/dist'), '', async (page) => {
    expect(await scanPage(page)).toEqual(['007', 'https://example.com/'])
  })
})

describe('the VitePress dev server', () => {
  const text = (value) =>
    `---\ntitle: A\n---\n\n<Barcode type="code39" value="${value}" />\n\n` +
    '```barcode-catalog src=items.csv value=sku stock=50x25mm pdf=labels.pdf\n```\n'

  test('follows edits and recovers from an error, with styles: inline', async () => {
    const folder = site({
      ...configuration("{ styles: 'inline' }"),
      'index.md': text('FIRST'),
      'items.csv': 'sku\nROW-1\n',
      ...folderPage('folder.md'),
    })
    const server = await devServer(folder, 'vitepress')
    onTestFinished(server.close)
    await onUrl(`${server.url}shop/folder.html`, (tab) => followsFolder(tab, folder))
    await onUrl(`${server.url}shop/`, async (tab) => {
      await comesToShow(tab, ['FIRST', 'ROW-1'])
      writeFiles(folder, { 'items.csv': 'sku\nROW-2\n' })
      await comesToShow(tab, ['FIRST', 'ROW-2'])
      expect(await scanDownload(tab)).toEqual(['ROW-2'])
      writeFiles(folder, { 'index.md': text('bad') })
      await comesToFail(tab, /index\.md:5:1: error: Code 39/)
      writeFiles(folder, { 'index.md': text('FIXED') })
      await comesToShow(tab, ['FIXED', 'ROW-2'])
    })
  })
})
