// Runs the manual's page on shop exports, with invented products in the shops' own column layouts.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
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
async function run(folder: string, start: string) {
  const [line] = new RegExp(`(?<=^quietzone )${start}.*`, 'm').exec(MANUAL)
  const words = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''))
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

describe.each([
  ['shopify', ['Linen shirt S', 'Linen shirt M', 'Linen shirt XL'], 'shirt.jpg?v=1', '12,50 €'],
  [
    'woocommerce',
    ['Linen shirt - S', 'Linen shirt - M', 'Linen shirt - XL'],
    'shirt.jpg',
    '9,90 €',
  ],
])('an export from %s', (shop, shirts, picture, mugPrice) => {
  const prices = ['49,90 €', '49,90 €', '54,00 €', mugPrice]
  const [fence] = new RegExp(`\`{3}barcode-catalog src=${shop}[^]*?\`{3}\n`).exec(MANUAL)
  const folder = scratch({
    [`${shop}.csv`]: readFileSync(join(import.meta.dirname, `fixtures/shops/${shop}.csv`)),
    [`${shop}.md`]: fence,
  })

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

  test('becomes a catalog', async () => {
    const { headings, texts, values, elements } = inspectHtml(
      readFileSync(await run(folder, `build ${shop}`), 'utf8'),
    )
    const order = headings[0] === 'Clothing' ? [0, 1, 2, 3] : [3, 0, 1, 2]
    const names = [...shirts, 'Stoneware mug, blue']
    expect(headings.toSorted()).toEqual(['Clothing', 'Kitchen'])
    expect(values).toEqual(order.map((index) => GTINS[index]))
    expect(texts.map(squeeze)).toEqual(order.map((index) => `${names[index]} ${prices[index]}`))
    const pictures = elements.filter(({ name }) => name === 'img')
    expect(pictures.map(({ attributes }) => attributes.src)).toEqual(
      Array(3).fill(`https://example.com/${picture}`),
    )
  })
})
