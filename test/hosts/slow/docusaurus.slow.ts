import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { writeFiles } from '../../support/scratch.ts'
import {
  build,
  faultsIn,
  freePort,
  manualSample,
  manualSetUp,
  read,
  run,
  site,
  start,
} from '../../support/site.ts'
import { scanPage } from '../../support/visit.ts'
import { scan } from '../../support/zxing.ts'
import {
  eventually,
  expectNoWasm,
  followsFolder,
  onPage,
  onUrl,
  printsSheet,
  scanDownload,
  showsOwnValues,
  showsPictures,
  showsShared,
} from '../checks.ts'
import { DATA, PICTURE, SHARED } from '../fixtures/document.ts'
import { folderPage, ownPage, ownValues, picturePage, SHEET } from '../fixtures/page.ts'

const DOCUSAURUS = '@docusaurus/core'
const SITE = `title: 'Shop', url: 'https://example.com', baseUrl: '/shop/', trailingSlash: true,
  future: { v4: { useCssCascadeLayers: true } },
  markdown: {
    preprocessor: (file) => (/every/.test(file.filePath) ? preprocessor(file) : file.fileContent),
  },
  presets: [['classic', { blog: { onUntruncatedBlogPosts: 'ignore' } }]],`

describe('Docusaurus', () => {
  let folder, log
  const open = (path, check) =>
    onPage(
      join(folder, 'build'),
      path,
      async (page) => {
        await page.waitForSelector('html[data-has-hydrated=true]')
        // The theme lays the page out again once it has measured the window.
        await vi.waitFor(() => check(page), { timeout: 60_000 })
      },
      '/shop/',
    )

  beforeAll(async () => {
    folder = site({
      ...manualSetUp(
        'Docusaurus',
        (code) => code.replace('plugins:', `${SITE} plugins:`) + manualSample('In Docusaurus'),
      ),
      'package.json': '{}',
      'docs/shared.md': SHARED,
      'docs/sheet.md': SHEET,
      'docs/png.md': '# PNG\n\n<Barcode value="AS-PNG" output="png" />\n',
      'docs/every.md':
        '<Barcode type="wifi">ssid: Shop\npassword: secret12</Barcode>\n\nJoin us.\n',
      ...folderPage('docs/folder.md'),
      ...picturePage('docs/photos.md', 'static'),
      'docs/gren.png': PICTURE,
      'docs/items.csv': DATA,
      'docs/dot.png': PICTURE,
      'docs/doubtful.md': '---\ntitle: A\n---\n\nText <Barcode value="A" color="red" />\n',
      ...ownPage('docs/01-guide/02-own.md'),
      ...ownPage('blog/2026-03-04-news.md'),
      ...ownPage('src/pages/index.mdx'),
    })
    log = await build(folder, [DOCUSAURUS, 'build'])
  })

  test('the shared document scans after hydration', () => open('docs/shared/', showsShared))

  test.each(['docs/guide/own/', 'blog/2026/03/04/news/', ''])(
    '/%s has its own values and PDF',
    (path) => open(path, showsOwnValues(`https://example.com/shop/${path}`)),
  )

  test('emits a PNG, and gives its whole address', async () => {
    const html = read(folder, 'build/docs/png/index.html')
    const [, path] = /src="?https:\/\/example.com\/shop\/(quietzone\/[^ ">]+)/.exec(html)
    expect(await scan(readFileSync(join(folder, 'build', path)))).toMatchObject([
      { text: 'AS-PNG' },
    ])
  })

  test('prints a sheet in place', () => open('docs/sheet/', printsSheet))

  test('shows public pictures under the base', () =>
    open('docs/photos/', (page) => showsPictures(page, [1, 1, 1, 'scaled'])))

  test("draws the manual's code on every page, and takes no description from a tag", () => {
    const html = read(folder, 'build/docs/every/index.html')
    expect(html).toContain('QR Code: https://example.com/shop/docs/every/')
    expect(html).toMatch(/og:description"? content="Join us."/)
    expect(html).not.toContain('secret12')
  })

  test('warns once, at the true line, and sends no wasm', () => {
    expect(faultsIn(log, 'doubtful.md')).toEqual(['5:6 poor-contrast'])
    expect(log.match(/\[quietzone\]/g)).toHaveLength(1)
    expectNoWasm(join(folder, 'build'))
  })

  test('has the new data in a warm build, and the files of pages that were cached', async () => {
    writeFiles(folder, {
      'docs/01-guide/rows.csv': 'sku\nROW-2\n',
      'docs/_rows/b.yaml': 'sku: ADDED',
    })
    await build(folder, [DOCUSAURUS, 'build'])
    expect(read(folder, 'build/docs/folder/index.html')).toMatch(/128: 007.*128: ADDED/s)
    rmSync(join(folder, 'docs/_rows/b.yaml'))
    await open(
      'docs/guide/own/',
      showsOwnValues('https://example.com/shop/docs/guide/own/', 'ROW-2'),
    )
    await open('', showsOwnValues('https://example.com/shop/'))
  })

  test('follows a data file in the dev server', async () => {
    const port = await freePort()
    const address = 'https://example.com/shop/'
    const server = start(folder, [
      DOCUSAURUS,
      'start',
      '--no-open',
      '--host',
      '127.0.0.1',
      '--port',
      String(port),
    ])
    await expect.poll(() => server.log, { timeout: 600_000 }).toMatch(/compiled/i)
    await onUrl(`http://127.0.0.1:${port}/shop/docs/folder/`, (tab) =>
      followsFolder(tab, join(folder, 'docs')),
    )
    await onUrl(`http://127.0.0.1:${port}/shop/`, async (tab) => {
      await eventually(() => scanPage(tab)).toEqual(ownValues(address))
      writeFiles(folder, { 'src/pages/rows.csv': 'sku\nROW-3\n' })
      await eventually(() => scanPage(tab)).toEqual(ownValues(address, 'ROW-3'))
      expect(await scanDownload(tab)).toEqual(['000123-ROW-3'])
    })
  })
})

test.each([
  [
    'has moved its MDX loader',
    `rule.loader = require.resolve('./moved-loader.js')`,
    /Docusaurus is not as Quietzone expects: its MDX loader was not found/,
  ],
  [
    'takes no remark plugins',
    `rule.loader = require.resolve('./mdx-loader/lib/index.js')`,
    /has not run our remark plugin/,
  ],
])('a Docusaurus that %s fails the build', async (_, change, message) => {
  const folder = site({
    'package.json': '{}',
    'src/pages/index.md': '```barcode\nA1\n```\n',
    'moved-loader.js': `module.exports = require('@docusaurus/mdx-loader')`,
    'mdx-loader/lib/index.js': `module.exports = function (text) {
      const options = { ...this.getOptions(), remarkPlugins: [] }
      return require('@docusaurus/mdx-loader').default.call({ ...this, getOptions: () => options }, text)
    }`,
    'docusaurus.config.js': `
      function change(rule) {
        if (String(rule?.loader).includes('mdx-loader')) ${change}
        else [rule?.rules, rule?.use].flat().filter(Boolean).forEach(change)
      }
      const apply = ({ options }) => change(options.module)
      const changed = () => ({ name: 'changed', configureWebpack: () => ({ plugins: [{ apply }] }) })
      module.exports = { title: 'Shop', url: 'https://example.com', baseUrl: '/',
        presets: [['classic', { docs: false, blog: false }]], plugins: [changed, 'quietzone/docusaurus'] }`,
  })
  const { ok, log } = await run(folder, [DOCUSAURUS, 'build'])
  expect(log).toMatch(message)
  expect(ok).toBe(false)
})
