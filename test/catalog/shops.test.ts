// Runs the manual's page on shop exports, with invented products in the shops' own column layouts.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { cli } from '../support/cli.ts'
import { inspectHtml } from '../support/filled.ts'
import { ROOT, scratch } from '../support/scratch.ts'
import { scan } from '../support/zxing.ts'
import { rasterise } from '../support/pdf.ts'
import { pageTexts } from './printed.ts'

const MANUAL = readFileSync(join(ROOT, 'docs/shops.md'), 'utf8')
const GTINS = ['2000000000015', '2000000000022', '2000000000039', '2000000000046']
const squeeze = (text: string) => text.replace(/\s+/g, ' ')

/** Runs the manual's command that begins so, and gives the file that it writes. */
async function run(folder: string, start: string, flags = '') {
  const [line] = new RegExp(`(?<=^quietzone )${start}.*`, 'm').exec(MANUAL)
  const words = line
    .replace('--out', `${flags} --out`)
    .match(/"[^"]*"|\S+/g)
    .map((word) => word.replaceAll('"', ''))
  const { status, stderr } = await cli(folder, words)
  expect(stderr).not.toMatch(/warning|error/)
  expect(status).toBe(0)
  return join(folder, words.at(-1))
}

test.each([
  [
    'sale',
    ['4006381333931', '5901234123457'],
    [/18\.45/, /21\.90/, /€24\.60 per kg/, /€2\.38 per kg/],
  ],
  // The check digits are worked out by GS1's rule, and the decoder verifies them.
  ['till', ['2200123018458', '2200124001190'], [/18\.45/, /1\.19/]],
])('%s.pdf shows its prices, and scans', async (name, codes, shown) => {
  const folder = scratch({ 'sale.csv': /```csv\n([^`]*)/.exec(MANUAL)[1] })
  const pdf = await run(folder, `labels sale.csv.*--out ${name}`)
  const symbols = await Promise.all(rasterise(readFileSync(pdf), 300).map((page) => scan(page)))
  expect(symbols.flat().map(({ text }) => text)).toEqual(codes)
  for (const text of shown) expect(squeeze(pageTexts(pdf).join())).toMatch(text)
})

const fixture = (shop: string) =>
  readFileSync(join(import.meta.dirname, `fixtures/shops/${shop}.csv`), 'utf8')
const recipe = (shop: string) =>
  new RegExp(`as \`${shop}.md\`:\\s+\`{4}md\n([^]*?)\`{4}`).exec(MANUAL)[1]

describe.each([
  ['shopify', '12,50 €'],
  ['woocommerce', '9,90 €'],
])('an export from %s', (shop, mugPrice) => {
  const prices = ['49,90 €', '49,90 €', '54,00 €', mugPrice]
  const folder = scratch({ [`${shop}.csv`]: fixture(shop) })

  test('becomes price labels', async () => {
    const pdf = await run(folder, `labels ${shop}`)
    const [page] = rasterise(readFileSync(pdf), 400)
    expect((await scan(page)).map(({ text }) => text).sort()).toEqual(GTINS)
    const text = squeeze(pageTexts(pdf).join())
    expect(text.match(/Linen shirt/g)).toHaveLength(3)
    expect(text.match(/\d+,\d\d €/g).sort()).toEqual(prices.toSorted())
    expect(text).toContain('XL')
    expect(text).not.toContain('Default Title')
  })
})

describe('a Shopify export with a draft', () => {
  // The draft's second variant has no status of its own.
  const draft = fixture('shopify')
    .match(/^linen-shirt,Linen[^]*?\nlinen-shirt.*\n/m)[0]
    .replaceAll('linen-shirt', 'draft')
    .replace('active', 'draft')
    .replace('2000000000015', '2000000000053')
    .replace('2000000000022', '2000000000060')
  const photo = (width) => PNG.sync.write(new PNG({ width, height: 8 }))
  const cards = recipe('shopify').replace('product=Handle', /`(image="Variant.*)`/.exec(MANUAL)[1])
  const folder = scratch({
    'shopify.csv': fixture('shopify') + draft,
    'shopify.md': recipe('shopify'),
    'cards.md': cards,
    'shirt.png': photo(8),
    'shirt-xl.png': photo(9),
  })

  test('becomes a line sheet', async () => {
    const pdf = await run(folder, 'build shopify')
    const [page] = rasterise(readFileSync(pdf), 300)
    expect((await scan(page)).map(({ text }) => text).sort()).toEqual(GTINS)
    const text = squeeze(pageTexts(pdf).join())
    expect(text).toMatch(/^ ?Our range .*Linen shirt S 49,90 €.* M 49,90 €.* XL 54,00 €/)
    expect(text.match(/Linen shirt/g)).toHaveLength(1)
  })

  test("becomes cards, each with its variant's photo", async () => {
    expect((await cli(folder, 'build cards.md --out cards')).status).toBe(0)
    const { values, elements } = inspectHtml(readFileSync(join(folder, 'cards/cards.html'), 'utf8'))
    const pictures = elements.filter(({ name }) => name === 'img')
    expect(values).toEqual(GTINS)
    expect(pictures.map(({ attributes }) => attributes.src.includes('xl'))).toEqual([
      false,
      false,
      true,
    ])
  })

  test('gives a label for each item in stock, and none for what is oversold', async () => {
    const flags = /`(--copies.*)`/.exec(MANUAL)[1]
    const stock = scratch({ 'shopify.csv': fixture('shopify') })
    const text = pageTexts(await run(stock, 'labels shopify', flags)).join()
    expect(text.match(/Linen shirt/g)).toHaveLength(4)
  })
})

// As HTML, so that its pictures' addresses are not fetched.
test('a WooCommerce export becomes a catalog', async () => {
  const folder = scratch({
    'woocommerce.csv': fixture('woocommerce'),
    'woocommerce.md': recipe('woocommerce'),
  })
  const { headings, texts, values, elements } = inspectHtml(
    readFileSync(await run(folder, 'build woocommerce.md --out woocommerce.html'), 'utf8'),
  )
  expect(headings).toEqual(['Kitchen', 'Clothing'])
  expect(values).toEqual([3, 0, 1, 2].map((index) => GTINS[index]))
  expect(texts.map(squeeze)).toEqual([
    'Stoneware mug, blue 9,90 €',
    'Linen shirt - S 49,90 €',
    'Linen shirt - M 49,90 €',
    'Linen shirt - XL 54,00 €',
  ])
  const pictures = elements.filter(({ name }) => name === 'img')
  expect(pictures.map(({ attributes }) => attributes.src)).toEqual(
    Array(3).fill('https://example.com/shirt.jpg'),
  )
})
