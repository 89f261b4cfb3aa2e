import { join } from 'node:path'
import { mdsvex } from 'mdsvex'
import barcode from 'quietzone/svelte'
import { preprocess } from 'svelte/compiler'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { writeFiles } from '../support/scratch.ts'
import {
  build,
  devServer,
  expectHashedFonts,
  manualSample,
  manualSetUp,
  site,
} from '../support/site.ts'
import { scanPage } from '../support/visit.ts'
import {
  eventually,
  expectNoWasm,
  followsFolder,
  onPage,
  onUrl,
  scanDownload,
  showsOwnValues,
  showsShared,
} from './checks.ts'
import { DATA, PICTURE, SHARED, WINDOWS } from './fixtures/document.ts'
import { folderPage, ownPage, ownValues } from './fixtures/page.ts'

const page = (route, text) => ({
  [`src/routes/${route}/+page.svx`]: text,
  [`src/routes/${route}/items.csv`]: DATA,
  [`src/routes/${route}/dot.png`]: PICTURE,
})

const withAdapter = (code) =>
  `import adapter from '@sveltejs/adapter-static'\n${code.replace('preprocess }', 'preprocess, adapter: adapter() }')}`

describe('SvelteKit', () => {
  let folder
  const open = (path, check) =>
    onPage(join(folder, 'build'), path, async (tab) => {
      await tab.waitForSelector('body[data-hydrated]')
      await check(tab)
    })

  beforeAll(async () => {
    folder = site({
      ...manualSetUp('SvelteKit', withAdapter),
      'src/app.html':
        '<!doctype html><html><head><meta charset="utf-8">%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
      'src/routes/+layout.js': 'export const prerender = true',
      'src/routes/+layout.svelte': `<script>
        const { children } = $props()
        $effect(() => { document.body.dataset.hydrated = '' })
      </script>{@render children()}`,
      'src/routes/+page.svelte': `<script lang="ts">\n  const shown = 1 < 2\n</script>
        {#if shown}<Barcode type="qr" value="{page.url}" />{/if} <Barcode value='A"B' />`,
      ...page('shared', SHARED),
      ...folderPage('src/routes/(docs)/folder/+page.svx'),
      'src/routes/manual/+page.svelte': manualSample('SvelteKit', '+page.svelte'),
      ...page('windows', WINDOWS),
      ...ownPage('src/routes/(docs)/guide/+page.svx'),
      'src/routes/own/+page.svx': `<script>\n  import Barcode from './Own.svelte'\n</script>
\nText <Barcode value={6 * 7} />\n\n<Barcode value="MINE" />\n\nText\n~~~barcode\nOURS\n~~~\n`,
      'src/routes/own/Own.svelte': '<script>const { value } = $props()</script><em>{value}</em>',
    })
    await build(folder, ['vite', 'build'])
  })

  test.each(['shared', 'windows'])('%s scans after hydration', (path) => open(path, showsShared))

  test('fills in page values, and emits a PDF', () =>
    open('guide', showsOwnValues('https://example.com/guide')))

  test('draws the tags of a component', () =>
    open('', async (tab) => expect(await scanPage(tab)).toEqual(['https://example.com/', 'A"B'])))

  test("draws the manual's page", () =>
    open('manual', async (tab) =>
      expect(await scanPage(tab)).toEqual(['https://example.com/manual']),
    ))

  test("leaves the author's own Barcode alone", () =>
    open('own', async (tab) => {
      expect(await tab.$$eval('em', (all) => all.map((one) => one.textContent))).toEqual([
        '42',
        'MINE',
      ])
      expect(await scanPage(tab)).toEqual(['OURS'])
    }))

  test('emits hashed fonts and no wasm', () => {
    expectHashedFonts(join(folder, 'build'))
    expectNoWasm(join(folder, 'build'))
  })

  test('follows a data file in the dev server, and in the next build', async () => {
    const address = 'https://example.com/guide'
    const server = await devServer(folder, 'vite')
    onTestFinished(server.close)
    await onUrl(`${server.url}guide`, async (tab) => {
      await tab.waitForSelector('body[data-hydrated]')
      await eventually(() => scanPage(tab)).toEqual(ownValues(address))
      writeFiles(folder, { 'src/routes/(docs)/guide/rows.csv': 'sku\nROW-2\n' })
      await eventually(() => scanPage(tab)).toEqual(ownValues(address, 'ROW-2'))
      expect(await scanDownload(tab)).toEqual(['000123-ROW-2'])
    })
    await onUrl(`${server.url}folder`, async (tab) => {
      await tab.waitForSelector('body[data-hydrated]')
      await followsFolder(tab, join(folder, 'src/routes/(docs)/folder'))
    })
    await server.close()
    await build(folder, ['vite', 'build'])
    await open('guide', showsOwnValues(address, 'ROW-2'))
  })
})

describe('the Svelte preprocessor', () => {
  test('refuses to follow mdsvex, which has dropped the type', () =>
    expect(
      preprocess('~~~barcode ean13\n4006381333931\n~~~', [mdsvex(), barcode()], {
        filename: 'a.svx',
      }),
    ).rejects.toThrow('put barcode() before it'))
})
