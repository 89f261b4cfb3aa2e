import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { writeFiles } from '../support/scratch.ts'
import { build, faultsIn, manualSetUp, read, run, site, start } from '../support/site.ts'
import { scanPage } from '../support/visit.ts'
import { eventually, expectNoWasm, onPage, showsOwnValues, showsShared } from './checks.ts'
import { documents, FAULTS } from './fixtures/document.ts'
import { folderPage, ownPage, picturePage } from './fixtures/page.ts'

const ELEVENTY = '@11ty/eleventy'

const LAYOUT = {
  '_includes/page.njk':
    '<!doctype html><html><head><meta charset="utf-8"></head><body>{{ content | safe }}</body></html>',
  '_data/layout.json': '"page.njk"',
}

describe('Eleventy, with a CommonJS configuration and a path prefix', () => {
  let output, log
  const open = (path, check) => onPage(output, path, check, '/shop/')

  beforeAll(async () => {
    const folder = site({
      'eleventy.config.cjs': `module.exports = async (config) => {
        config.addPlugin(require('quietzone/eleventy'), { onError: 'warn', site: 'https://example.com' })
        config.addPlugin((await import('@11ty/eleventy')).HtmlBasePlugin)
        return { markdownTemplateEngine: false, pathPrefix: '/shop/' }
      }`,
      ...LAYOUT,
      ...documents(''),
      ...picturePage('photos.md'),
      ...ownPage('guide/own.md'),
      'plain.md': 'A barcode',
      'post.njk':
        '---\ntags: post\nsku: 008\n---\n<Barcode type="qr" value="{page.url}" text="{page.sku}" />',
      'index.njk': '{% for post in collections.post %}{{ post.content | safe }}{% endfor %}',
      'bins.njk': `---\nsku: 007\n---\n{% for bin in [1, 2] %}
        <Barcode value="BIN-{{ bin }}" />{% endfor %}
        <Barcode value="{page.sku}" /> <Barcode type="ean13" value="{{ 6 * 7 }}" />`,
    })
    log = await build(folder, [ELEVENTY])
    output = join(folder, '_site')
  })

  test.each(['shared/', 'windows/'])('%s scans', (path) => open(path, showsShared))

  test('fills in page values, and emits a PDF', () =>
    open('guide/own/', showsOwnValues('https://example.com/shop/guide/own/')))

  test('shows public pictures under the base, and gives the row of a missing one', async () => {
    const sources = [...read(output, 'photos/index.html').matchAll(/<img src="\/shop\/([^"]+)/g)]
    expect(sources.map(([, path]) => existsSync(join(output, path)))).toEqual([true, true])
    expect(log).toMatch(/photos.csv, row 4, column photo: The picture "gren.png" was not found/)
  })

  test('draws the tags of other templates', () =>
    open('bins/', async (page) => expect(await scanPage(page)).toEqual(['BIN-1', 'BIN-2', '007'])))

  test("keeps a post's own values where the index shows it", () => {
    for (const path of ['index.html', 'post/index.html']) {
      expect(read(output, path)).toMatch(/"QR Code: https:\/\/example.com\/shop\/post\/".*>008</)
    }
  })

  test('reports every fault at its true line', () => {
    expect(faultsIn(log, 'faulty.md')).toEqual(FAULTS)
    expect(faultsIn(log, 'bins.njk')).toEqual(['6:40 invalid-length'])
  })

  test('adds nothing to a page without barcodes, and no wasm', () => {
    expect(read(output, 'plain/index.html')).not.toContain('quietzone')
    expectNoWasm(output)
  })
})

describe("Eleventy, with the manual's set-up", () => {
  const project = (files) => site({ ...manualSetUp('Eleventy'), ...LAYOUT, ...files })

  test('fails at the true line of a value that Liquid has filled in', async () => {
    const folder = project({ 'a.md': '---\ngtin: "1"\n---\n\n~~~barcode ean13\n{{ gtin }}\n~~~\n' })
    const { ok, log } = await run(folder, [ELEVENTY])
    expect(ok).toBe(false)
    expect(faultsIn(log, 'a.md')).toEqual(['6:1 invalid-length'])
  })

  test('follows a data file and a folder, even in an incremental build', async () => {
    const folder = project({ ...ownPage('own.md'), ...folderPage('folder.md') })
    const watcher = start(folder, [ELEVENTY, '--watch', '--incremental', '--pathprefix=/a/'])
    const builds = () => watcher.log.split('Watching…').length - 1
    await eventually(builds).toBe(1)
    // Eleventy says that it watches a moment before it does.
    await eventually(() => {
      if (!watcher.log.includes('File changed')) writeFiles(folder, { 'rows.csv': 'sku\nROW-2\n' })
      return builds()
    }).toBeGreaterThan(1)
    const shows = showsOwnValues('https://example.com/a/own/', 'ROW-2')
    await onPage(join(folder, '_site'), 'own/', shows, '/a/')
    writeFiles(folder, { '_rows/b.yaml': 'sku: ADDED' })
    await eventually(() => read(folder, '_site/folder/index.html')).toMatch(/128: 007.*128: ADDED/s)
  })
})
