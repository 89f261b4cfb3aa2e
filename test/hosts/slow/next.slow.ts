import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { writeFiles } from '../../support/scratch.ts'
import {
  build,
  faultsIn,
  freePort,
  manualSetUp,
  read,
  run,
  site,
  start,
} from '../../support/site.ts'
import { scanPage } from '../../support/visit.ts'
import {
  eventually,
  expectNoWasm,
  followsFolder,
  onPage,
  onUrl,
  scanDownload,
  showsOwnValues,
  showsPictures,
  showsShared,
} from '../checks.ts'
import { DATA, PICTURE, SHARED } from '../fixtures/document.ts'
import { folderPage, ownPage, ownValues, picturePage } from '../fixtures/page.ts'

const ADDRESS = 'https://example.com/shop/guide'
const ROWS = 'app/(docs)/guide/rows.csv'
const APP = {
  'mdx-components.jsx': 'export const useMDXComponents = () => ({})',
  'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>',
}

const exported = (code) =>
  code
    .replace('}))', "}), { site: 'https://example.com' })")
    .replace('{ pageExtensions', "{ output: 'export', basePath: '/shop', pageExtensions")
    .replace(
      'createMDX()',
      "createMDX({ options: { remarkPlugins: ['remark-frontmatter', 'remark-gfm'] } })",
    )

describe.each(['--turbopack', '--webpack'])('Next.js %s', (bundler) => {
  let folder
  const open = (path, check) => onPage(join(folder, 'out'), path, check, '/shop/')

  beforeAll(async () => {
    folder = site({
      ...manualSetUp('Next.js', exported),
      ...APP,
      ...ownPage('app/(docs)/guide/page.mdx'),
      ...folderPage('app/folder/page.mdx'),
      ...picturePage('app/photos/page.mdx'),
      'app/photos/gren.png': PICTURE,
      'app/shared/page.mdx': SHARED,
      'app/shared/items.csv': DATA,
      'app/shared/dot.png': PICTURE,
      'app/computed/page.jsx': `import { Barcode } from 'quietzone/react'
        import 'quietzone/style.css'
        export default () => [1, 2].map((bin) => <Barcode key={bin} module="2px">BIN-{bin}</Barcode>)`,
    })
    await build(folder, ['next', 'build', bundler])
  })

  test('the shared document scans', () => open('shared', showsShared))

  test('fills in page values, and emits a PDF', () => open('guide', showsOwnValues(ADDRESS)))

  test('shows public pictures under the base', () =>
    open('photos', (page) => showsPictures(page, [1, 1, 1, 'scaled'])))

  test('draws computed values in a server component, and sends no wasm', async () => {
    await open('computed', async (page) => expect(await scanPage(page)).toEqual(['BIN-1', 'BIN-2']))
    expectNoWasm(join(folder, 'out'))
  })

  test('has the new data in a warm build, and the pictures that were deleted', async () => {
    writeFiles(folder, { [ROWS]: 'sku\nROW-2\n', 'app/folder/_rows/b.yaml': 'sku: ADDED' })
    rmSync(join(folder, 'public/quietzone'), { recursive: true })
    await build(folder, ['next', 'build', bundler])
    await open('guide', showsOwnValues(ADDRESS, 'ROW-2'))
    await open('shared', showsShared)
    expect(read(folder, 'out/folder.html')).toMatch(/128: 007.*128: ADDED/s)
    rmSync(join(folder, 'app/folder/_rows/b.yaml'))
  })

  test('follows a data file in the dev server, also through an error', async () => {
    const port = await freePort()
    const url = `http://localhost:${port}/shop/guide`
    writeFiles(folder, { [ROWS]: 'sku\nСклад\n' })
    const server = start(folder, ['next', 'dev', bundler, '-H', 'localhost', '-p', String(port)])
    const text = async () => (await fetch(url)).text()
    await expect.poll(() => server.log, { timeout: 300_000 }).toContain('Ready')
    await text()
    await eventually(() => text().then(() => faultsIn(server.log, 'page.mdx').join())).toMatch(
      /^\d+:\d+ invalid-character/,
    )
    writeFiles(folder, { [ROWS]: 'sku\nROW-3\n' })
    await eventually(text).toContain('000123-ROW-3')
    await onUrl(url, async (tab) => {
      await eventually(() => scanPage(tab)).toEqual(ownValues(ADDRESS, 'ROW-3'))
      expect(await scanDownload(tab)).toEqual(['000123-ROW-3'])
    })
    await onUrl(url.replace('guide', 'folder'), (tab) =>
      followsFolder(tab, join(folder, 'app/folder')),
    )
  })
})

test('the plain remark plugin fails at the cache, from a CommonJS configuration', async () => {
  const folder = site({
    ...APP,
    'next.config.js': `module.exports = require('@next/mdx')({
      options: { remarkPlugins: ['quietzone/remark'] },
    })({ pageExtensions: ['jsx', 'mdx'] })`,
    'package.json': '{}',
    'app/page.mdx': '~~~barcode-catalog src=items.csv value=sku\n~~~\n',
    'app/items.csv': DATA,
  })
  expect(await run(folder, ['next', 'build'])).toMatchObject({
    ok: false,
    log: expect.stringMatching(/page.mdx:1:1: error: .*cache.*items.csv.*quietzone\/next/),
  })
})
