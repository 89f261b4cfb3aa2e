import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'csv-parse/sync'
import { expect, test } from 'vitest'
import { cli } from '../support/cli.ts'
import { ROOT, scratch } from '../support/scratch.ts'
import { pageSizes, pageTexts, rasterisePage } from './printed.ts'

const EXAMPLE = join(ROOT, 'examples/catalog')
const products = parse(readFileSync(join(EXAMPLE, 'products.csv')), { columns: true })

async function print(folder: string, document: string) {
  const pdf = join(scratch(), 'out.pdf')
  const { status, stderr } = await cli(folder, ['build', document, '--out', pdf], {
    env: { CHROME_PATH: 'no/browser' },
  })
  expect(stderr).toBe(`Wrote ${pdf}.\n`)
  expect(status).toBe(0)
  return pdf
}

test('the example catalog has each product whole on one page, and again in the order form', async () => {
  const pdf = await print(EXAMPLE, 'catalog.md')
  const texts = pageTexts(pdf)
  expect(texts[0]).toMatch(/^\s*Larkfield Provisions\s+Trade catalog/)
  const gtinsOn = (text: string) =>
    products.filter(({ SKU }) => text.includes(SKU)).map(({ GTIN }) => GTIN)
  const firstOfForm = texts.findIndex((text) => text.includes('Quantity'))
  const cards = texts.slice(2, firstOfForm)
  for (const [index, text] of cards.entries()) {
    expect(text).toMatch(/^\s*Larkfield Provisions/)
    expect(text.trimEnd().endsWith(`${index + 3} / ${texts.length}`)).toBe(true)
    expect(text.match(/9524817\d{6}/g).sort()).toEqual(gtinsOn(text).sort())
  }
  expect(cards.flatMap(gtinsOn)).toHaveLength(products.length)
  expect(texts.slice(firstOfForm).flatMap(gtinsOn)).toHaveLength(products.length)
  const { values } = await rasterisePage(pdf, 3, 200).inspect()
  expect(values.sort()).toEqual(gtinsOn(texts[2]).sort())
})

test('the example labels are as many as the Restock column asks for', async () => {
  const pdf = await print(EXAMPLE, 'labels.md')
  const wanted = products.flatMap(({ GTIN, Restock }) => Array(Number(Restock)).fill(GTIN))
  const digits = pageTexts(pdf).join('').replace(/ /g, '')
  expect(digits.match(/9524817\d{6}/g)).toEqual(wanted)
  expect(pageSizes(pdf)).toHaveLength(Math.ceil(wanted.length / 21))
  const { values } = await rasterisePage(pdf, 1, 200).inspect()
  expect(new Set(values)).toEqual(new Set(wanted.slice(0, 21)))
})
