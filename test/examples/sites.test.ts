import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launch } from '../support/browser.ts'
import { cli } from '../support/cli.ts'
import { rasterise } from '../support/pdf.ts'
import { ROOT } from '../support/scratch.ts'
import { serve } from '../support/serve.ts'
import { build, expectHashedFonts, listFiles, read } from '../support/site.ts'
import { scanPage, visit } from '../support/visit.ts'
import { scan } from '../support/zxing.ts'

const shelf = (aisle) => [`SHELF-${aisle}1`, `https://example.com/stock/SHELF-${aisle}1`]

/** The products, in the order of their files. */
const PRODUCTS = {
  'earl-grey': '2001000000036',
  'jasmine-pearls': '2001000000050',
  'morning-assam': '2001000000012',
  'roasted-hojicha': '2001000000067',
  'smoked-lapsang': '2001000000029',
  'spring-sencha': '2001000000043',
}
const TEAS = Object.values(PRODUCTS)

/** The barcodes on each page of each example, in order. */
const EXAMPLES = {
  astro: {
    'index.html': [
      '4006381333931',
      '5901234123457',
      'BIN-042',
      'Store 2/top',
      String.raw`WIFI:T:WPA;S:Tea Room;P:milk\;no sugar;;`,
    ],
    'catalog/index.html': ['36', '12', '29', '50', '67', '43'].map((end) => `20010000000${end}`),
    'labels/index.html': ['https://example.com/labels/', 'ROOM-007', ...TEAS],
    ...Object.fromEntries(
      Object.entries(PRODUCTS).map(([id, gtin]) => [
        `products/${id}/index.html`,
        [gtin, `https://example.com/products/${id}/`],
      ]),
    ),
    'shelves/index.html': ['A', 'B', 'C'].flatMap(shelf),
  },
  vite: {
    'index.html': [
      'ORDER-20417',
      '2001000000012',
      '2001000000050',
      'POT-7',
      'https://example.com/returns/20417',
    ],
  },
}

describe.each(Object.entries(EXAMPLES))('examples/%s', (host, pages) => {
  const folder = join(ROOT, 'examples', host)
  const dist = join(folder, 'dist')
  let browser, server, log

  beforeAll(async () => {
    log = await build(folder, [host, 'build'], folder)
    server = await serve(dist)
    browser = await launch()
  })
  afterAll(async () => {
    server?.close()
    await browser?.close()
  })

  test('builds without a warning, with fonts but no script and no wasm', () => {
    const files = listFiles(dist)
    expect(log).not.toContain('warning:')
    expectHashedFonts(dist)
    expect(files.filter((file) => /\.(html|js)$/.test(file))).toEqual(Object.keys(pages).sort())
    for (const page of Object.keys(pages)) expect(read(dist, page)).not.toContain('<script')
  })

  test('passes quietzone verify', async () => {
    const { stdout } = await cli(folder, 'verify dist --format json')
    const all = Object.values(pages).flat().length
    expect(JSON.parse(stdout)).toMatchObject({ read: all, failures: [], unchecked: [] })
  })

  if (host === 'astro') {
    test('has the catalog and labels to download', async () => {
      const [, path] = /<a href="([^"]+)" download/.exec(read(dist, 'labels/index.html'))
      for (const pdf of [path, 'catalog.pdf', 'labels.pdf']) {
        const found = await Promise.all(
          rasterise(readFileSync(join(dist, pdf))).map((one) => scan(one)),
        )
        expect(
          found
            .flat()
            .map(({ text }) => text)
            .sort(),
          pdf,
        ).toEqual(TEAS.toSorted())
      }
    })
  }

  // The pages of the products are alike, so one stands for all.
  const unlike = Object.entries(pages).filter(([path]) => !/^products\/(?!earl)/.test(path))
  test.each(unlike)('%s scans on screen and in print', async (path, values) => {
    const { page, problems } = await visit(browser, server.url + path, { script: false })
    expect(await scanPage(page)).toEqual(values)
    const sheets = await Promise.all(rasterise(await page.pdf()).map((sheet) => scan(sheet)))
    expect(
      sheets
        .flat()
        .map(({ text }) => text)
        .sort(),
    ).toEqual(values.toSorted())
    expect(problems).toEqual([])
  })
})
