// Runs the manual's page on shop exports, with invented products in the shops' own column layouts.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { cli } from '../support/cli.ts'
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

const fixture = (shop: string) =>
  readFileSync(join(import.meta.dirname, `fixtures/shops/${shop}.csv`), 'utf8')
const scanned = async (pdf: string, dpi: number) => {
  const symbols = await Promise.all(rasterise(readFileSync(pdf), dpi).map((page) => scan(page)))
  return symbols.flatMap((page) => page.map(({ text }) => text)).sort()
}
const photo = (width) => PNG.sync.write(new PNG({ width, height: width }))

describe.each([
  ['shopify', [...GTINS, 'GW'], /Stoneware mug, blue .*12\.50/],
  ['woocommerce', GTINS, /Stoneware mug, blue .*9\.90/],
])('an export from %s', (shop, codes, mug) => {
  const folder = scratch({
    'export.csv': fixture(shop).replaceAll('https://example.com/', '').replaceAll('.jpg', '.png'),
    'range.md': /`{4}md\n([^]*?)`{4}/.exec(MANUAL)[1],
    ...Object.fromEntries(['shirt', 'shirt-xl', 'mug'].map((name) => [`${name}.png`, photo(800)])),
  })

  test('becomes price labels', async () => {
    const pdf = await run(folder, 'labels export')
    expect(await scanned(pdf, 400)).toEqual(codes)
    const text = squeeze(pageTexts(pdf).join())
    expect(text.match(/Linen shirt/g)).toHaveLength(3)
    expect(text).toContain('XL')
    expect(text).not.toContain('Default Title')
  })

  test('becomes a catalog', async () => {
    const pdf = await run(folder, 'build range')
    expect(await scanned(pdf, 200)).toEqual(codes)
    const text = squeeze(pageTexts(pdf).join())
    expect(text).toMatch(/Linen shirt .*S €49\.90.* M €49\.90.* XL €54\.00/)
    expect(text).toMatch(mug)
    expect(text).not.toMatch(/<|\\n/)
  })
})
