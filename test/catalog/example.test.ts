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
  const { status, stderr } = await cli(folder, ['build', document, '--out', pdf])
  expect(stderr).toBe(`Wrote ${pdf}.\n`)
  expect(status).toBe(0)
  return pdf
}

test('the example catalog has each product whole on one page, under a running title', async () => {
  const pdf = await print(EXAMPLE, 'catalog.md')
  const texts = pageTexts(pdf)
  const read = []
  for (const [index, text] of texts.entries()) {
    expect(text).toMatch(/^\s*Larkfield Provisions · Trade catalog/)
    expect(text.trimEnd().endsWith(`${index + 1} / ${texts.length}`)).toBe(true)
    const { values } = await rasterisePage(pdf, index + 1, 200).inspect()
    const named = products.filter(({ SKU }) => text.includes(SKU))
    expect(values.sort()).toEqual(named.map(({ GTIN }) => GTIN).sort())
    read.push(...values)
  }
  expect(read).toHaveLength(products.length)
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

test('no heading is left at the foot of a page, on the paper that the fence names', async () => {
  // Groups of unlike sizes bring headings to every height of the page.
  const rows = Array.from({ length: 30 }, (_, group) =>
    Array.from(
      { length: 1 + (group % 7) },
      (_, item) => `Group${group},${'word '.repeat(group)},G${group}-${item}`,
    ),
  )
  const folder = scratch({
    'a.csv': `kind,name,sku\n${rows.flat().join('\n')}`,
    'a.md':
      '```barcode-catalog src=a.csv value=sku group=kind paper=Letter running-title="Spring"\n```',
  })
  const pdf = await print(folder, 'a.md')
  expect(pageSizes(pdf).map((size) => size.map(Math.round))).toContainEqual([216, 279])
  const texts = pageTexts(pdf)
  expect(texts.length).toBeGreaterThan(8)
  for (const text of texts) {
    expect(text).toMatch(/^\s*Spring/)
    for (const [, group] of text.matchAll(/Group(\d+)/g)) expect(text).toContain(`G${group}-0`)
  }
  expect(texts.join('').match(/Group\d+/g)).toHaveLength(30)
})
