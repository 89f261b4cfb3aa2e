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
const PRICES = ['49,90 €', '49,90 €', '54,00 €', '12,50 €']
const squeeze = (text: string) => text.replace(/\s+/g, ' ')

describe.each([
  ['shopify', ['Linen shirt S', 'Linen shirt M', 'Linen shirt XL'], 'shirt.jpg?v=1'],
  ['woocommerce', ['Linen shirt - S', 'Linen shirt - M', 'Linen shirt - XL'], 'shirt.jpg'],
])('an export from %s', (shop, shirts, picture) => {
  const [fence] = new RegExp(`\`{3}barcode-catalog src=${shop}[^]*?\`{3}\n`).exec(MANUAL)
  const folder = scratch({
    [`${shop}.csv`]: readFileSync(join(import.meta.dirname, `fixtures/shops/${shop}.csv`)),
    [`${shop}.md`]: fence,
  })
  const run = async (command: string) => {
    const [line] = new RegExp(`(?<=^quietzone )${command} ${shop}.*`, 'm').exec(MANUAL)
    const words = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''))
    const { status, stderr } = await cli(folder, words)
    expect(stderr).not.toMatch(/warning|error/)
    expect(status).toBe(0)
    return join(folder, words.at(-1))
  }

  test('becomes price labels', async () => {
    const pdf = await run('labels')
    const [page] = rasterise(readFileSync(pdf), 400)
    expect((await scan(page)).map(({ text }) => text).sort()).toEqual(GTINS)
    const text = squeeze(pageTexts(pdf).join())
    expect(text.match(/Linen shirt/g)).toHaveLength(3)
    expect(text.match(/\d+,\d\d €/g).sort()).toEqual(PRICES.toSorted())
    expect(text).toContain('XL')
    expect(text).not.toContain('Default Title')
  })

  test('becomes a catalog', async () => {
    const { headings, texts, values, elements } = inspectHtml(
      readFileSync(await run('build'), 'utf8'),
    )
    const order = headings[0] === 'Clothing' ? [0, 1, 2, 3] : [3, 0, 1, 2]
    const names = [...shirts, 'Stoneware mug, blue']
    expect(headings.toSorted()).toEqual(['Clothing', 'Kitchen'])
    expect(values).toEqual(order.map((index) => GTINS[index]))
    expect(texts.map(squeeze)).toEqual(order.map((index) => `${names[index]} ${PRICES[index]}`))
    const pictures = elements.filter(({ name }) => name === 'img')
    expect(pictures.map(({ attributes }) => attributes.src)).toEqual(
      Array(3).fill(`https://example.com/${picture}`),
    )
  })
})
