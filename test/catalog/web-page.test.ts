// A catalog as the command's web page: its look, its photos, and its barcodes on a phone.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launch } from '../support/browser.ts'
import { cli } from '../support/cli.ts'
import { noisyPhoto } from '../support/photo.ts'
import { scratch } from '../support/scratch.ts'
import { serve } from '../support/serve.ts'
import { scanPage, visit } from '../support/visit.ts'

const fence = (options, body = '') => `~~~barcode-catalog src=rows.csv ${options}\n${body}\n~~~\n\n`
const READY = 'value=sku image=photo badge=mark description=text subtitle=size price=price was=was'
const TABLE = `| Size | Trade | RRP | Quantity | Code |
| - | -: | -: | - | - |
| {size} | {price} | {was} | | <Barcode value="{sku}" /> |`
const ORDER_FORM = `| Number | Product | Description | Trade | RRP | Quantity | Total |
| - | - | - | -: | -: | - | - |
| {sku} | {name} | {text} | {price} | {was} | | |`
const SKUS = ['TEA-SENCHA-S', 'TEA-SENCHA-L', 'POT-1']
const FILES = {
  'node_modules/.keep': '',
  'rows.csv': `name,size,sku,price,was,mark,text,photo,shelf,kind
Sencha,Small,${SKUS[0]},4.50,6.00,New,Steamed leaves,a.jpg,Tea,Green
Sencha,Large,${SKUS[1]},8.00,,,,b.png,Tea,Green
Ärmel pot,One size,${SKUS[2]},19.00,,,Of clay,a.jpg,Ware,Pots
`,
  // It lies on its side, and names its owner.
  'a.jpg': await sharp(noisyPhoto(900, 600))
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD0: { Artist: 'Private Owner' } })
    .jpeg()
    .toBuffer(),
  'b.png': noisyPhoto(),
  'logo.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 3 1"><path d="M0 0h3v1z"/></svg>',
  'designs.md':
    fence(READY) +
    fence(`${READY} product=name`) +
    fence(`${READY} product=name columns=3`) +
    fence(`${READY} layout=table`) +
    fence('product=name', `![]({photo})\n\n**{name}**\n\n${TABLE}\n\n{text}`) +
    fence('product=name columns=2', `## {name}\n\n${TABLE}`) +
    fence('layout=table', TABLE) +
    fence('layout=table group=shelf', ORDER_FORM),
  'book.md': `---
title: Teas <2027>
description: For the trade
quietzone: { accent: '#24513f', cover: b.png, brand: logo.svg, footer: Without tax, pdf: teas.pdf }
---

<!-- toc -->

<div style="break-after:page"></div>

${fence(`${READY} product=name group=shelf,kind index=name new-page`)}## Order form

${fence('layout=table', TABLE)}`,
  'far.md': `<div style="height:9000px"></div>\n\n${fence('value=sku image=photo')}`,
}

const folder = scratch(FILES)
let browser, site
beforeAll(async () => {
  const { status, stderr } = await cli(folder, 'build . --out site')
  expect(status, stderr).toBe(0)
  browser = await launch()
  site = await serve(join(folder, 'site'))
})
afterAll(async () => {
  site?.close()
  await browser?.close()
})

const texts = (page, selector) => page.$$eval(selector, (all) => all.map((one) => one.innerText))

test.each([390, 700, 1280])('at %i px, every design shows each barcode whole', async (width) => {
  const { page, problems } = await visit(browser, `${site.url}designs.html`)
  await page.setViewport({ width, height: 900 })
  expect(await scanPage(page)).toEqual(Array(7).fill(SKUS).flat())
  const wide = await page.$$eval('html, .qz-catalog, .qz-card, .qz-table, .qz', (all) =>
    all.filter((one) => one.scrollWidth > one.clientWidth + 1).map((one) => one.className),
  )
  expect([wide, problems]).toEqual([[], []])
})

test('a product has one description and one head, and a variant its own photo', async () => {
  const { page } = await visit(browser, `${site.url}designs.html`)
  const [sheet, , template] = await texts(page, '.qz-product')
  expect(sheet).toMatch(/^New\s+Sencha\s+Steamed leaves\s+Small\s+6.00\s+4.50\s[^]*Large\s+8.00\s/)
  expect(template.match(/Sencha|RRP|Small|Large|Steamed/g).join()).toBe(
    'Sencha,RRP,Small,Large,Steamed',
  )
  const thumbnails = await page.$$eval('.qz-product .qz-item img', (all) =>
    all.map(({ src }) => /(\w)-\d+\.webp/.exec(src)[1]),
  )
  expect(thumbnails).toEqual(['a', 'b', 'a', 'b'])
})

test('copies are upright, have no metadata, and are made once', async () => {
  const files = (from) => readdirSync(from, { recursive: true }).map((one) => join(from, one))
  const copies = files(join(folder, 'site')).filter((path) => /a-\d+\.webp$|\.jpg$/.test(path))
  expect(copies).toHaveLength(4)
  for (const path of copies) {
    const { width, height, exif } = await sharp(path).metadata()
    expect([path.endsWith(`-${width}.webp`), height / width, exif]).toEqual([true, 1.5, undefined])
  }
  const cached = () =>
    files(join(folder, 'node_modules/.cache'))
      .filter((path) => path.endsWith('.webp'))
      .map((path) => statSync(path).mtimeMs)
  const before = cached()
  await cli(folder, 'build far.md --out again')
  expect([before.length > 0, cached()]).toEqual([true, before])
})

test('a photo out of sight is not fetched, but is printed', async () => {
  const { page } = await visit(browser, `${site.url}far.html`)
  const fetched = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .flatMap(({ name }) => /\w-\d+\.webp/.exec(name) ?? []),
    )
  expect(await fetched()).toEqual([])
  const listed = String(execFileSync('pdfimages', ['-list', '-'], { input: await page.pdf() }))
  expect(listed.match(/^ +\d+ +\d+ image /gm)).toHaveLength(3)
})

test('a photo in sight is fetched at the size that it is shown', async () => {
  const { page } = await visit(browser, `${site.url}designs.html`)
  const shown = await page.$eval('img', async (image) => {
    await image.decode()
    return [image.currentSrc.split('/').at(-1), image.width]
  })
  expect(shown).toEqual(['a-320.webp', expect.closeTo(180, -1)])
})

test('the page has the parts of the book, and its links lead somewhere', async () => {
  const { page, problems } = await visit(browser, `${site.url}book.html`)
  expect(await texts(page, '.cover h1, .cover p, footer')).toEqual([
    'Teas <2027>',
    'For the trade',
    'Without tax',
  ])
  expect(await texts(page, '.toc a')).toEqual([
    'Tea',
    'Green',
    'Ware',
    'Pots',
    'Order form',
    'Index',
  ])
  const targets = await page.$$eval('.qz-contents a', (all) =>
    all.map(({ hash, innerText }) =>
      document.getElementById(hash.slice(1)).innerText.includes(innerText),
    ),
  )
  expect(targets).toEqual(Array(8).fill(true))
  expect(await texts(page, '.qz-index a')).toEqual(['Ärmel pot', 'Sencha'])
  expect([await page.$eval('.brand', ({ width }) => width), problems]).toEqual([120, []])
  const printed = String(execFileSync('pdftotext', ['-', '-'], { input: await page.pdf() }))
  const pageOf = (word) => printed.split('\f').findIndex((text) => text.includes(word))
  expect(pageOf('Of clay')).toBe(pageOf('Steamed') + 1)
})

test('pdf offers the whole document, once', async () => {
  const html = readFileSync(join(folder, 'site/book.html'), 'utf8')
  const links = [...html.matchAll(/href="([^"]*teas\.pdf)"/g)]
  expect(links).toHaveLength(1)
  await cli(folder, 'build book.md --out book.pdf')
  const offered = readFileSync(join(folder, 'site', links[0][1]))
  expect(offered.equals(readFileSync(join(folder, 'book.pdf')))).toBe(true)
})
