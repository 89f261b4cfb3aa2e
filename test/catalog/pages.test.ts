// Catalogs that we set ourselves, as other programs read them.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { toCatalog } from 'quietzone/print'
import { expect, test } from 'vitest'
import { solidPng } from '../cli/files.ts'
import { innerLinksAndBookmarks } from '../cli/pdf-structure.ts'
import { scratch } from '../support/scratch.ts'
import { pageTexts, rasterisePage } from './printed.ts'

const GTINS = ['4006381333931', '9524817000011', '9524817000028', '9524817000035']
const ROWS = GTINS.map((gtin, index) => ({
  gtin,
  name: index < 3 ? 'Tea' : 'Größe',
  price: 4 + index,
  kind: index < 3 ? 'Leaves' : 'Ware',
}))
const OPTIONS = { value: 'gtin', type: 'ean13', price: 'price:EUR', group: 'kind' }
const run = (command: string, ...args: string[]) =>
  execFileSync(command, args, { encoding: 'utf8' })

async function print(options, rows = ROWS) {
  const pdf = join(scratch(), 'a.pdf')
  writeFileSync(pdf, await toCatalog(rows, { ...OPTIONS, ...options }))
  run('qpdf', '--check', pdf)
  return pdf
}

test.each([{}, { layout: 'table' }, { product: 'name' }])(
  'with %j, all scans, can be searched and is black ink alone',
  async (options) => {
    const pdf = await print(options)
    expect((await rasterisePage(pdf, 1, 200).inspect()).values.sort()).toEqual(GTINS)
    const text = run('pdftotext', pdf, '-')
    for (const wanted of [...GTINS, 'Größe', '€7.00']) expect(text).toContain(wanted)
    expect(run('gs', '-q', '-o', '-', '-sDEVICE=inkcov', pdf)).toMatch(
      /^( +0\.00000){3} +0\.\d*[1-9]/,
    )
  },
)

test('contents and bookmarks count the cover, and bleed gives a trim box', async () => {
  const cover = `data:image/png;base64,${solidPng().toString('base64')}`
  const options = {
    cover,
    contents: true,
    copies: 20,
    bleed: '3mm',
    paper: 'Letter',
    runningTitle: 'Spring',
  }
  const pdf = await print(options)
  const texts = pageTexts(pdf)
  const page = 1 + texts.findIndex((text) => text.includes('Größe'))
  expect(page).toBeGreaterThan(2)
  expect(texts[0].trim()).toBe('Spring')
  expect(texts[1]).toMatch(new RegExp(`Leaves +2 +Ware +${page}`))
  expect(innerLinksAndBookmarks(pdf).bookmarks).toEqual([
    ['Leaves', 2],
    ['Ware', page],
  ])
  const boxes = run('pdfinfo', '-box', pdf).matchAll(/(?:Bleed|Trim)Box: +(\S+) +\S+ +(\S+)/g)
  expect(Array.from(boxes, ([, left, right]) => Math.round(right - left))).toEqual([629, 612])
})

test('the same rows give the same bytes, and a bad one is refused by its number', async () => {
  expect(await toCatalog(ROWS, OPTIONS)).toEqual(await toCatalog(ROWS, OPTIONS))
  await expect(toCatalog([...ROWS, { gtin: 'x' }], OPTIONS)).rejects.toThrow(/row 5/)
})
