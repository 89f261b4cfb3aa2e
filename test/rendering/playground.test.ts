import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { SYMBOLOGIES } from '@quietzone/core'
import { build } from 'vite'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launch } from '../support/browser.ts'
import { ROOT, scratch } from '../support/scratch.ts'
import { serve } from '../support/serve.ts'
import { scan } from '../support/zxing.ts'

let browser, server, page
const downloads = scratch()

beforeAll(async () => {
  const outDir = scratch()
  await build({ root: join(ROOT, 'examples/playground'), logLevel: 'silent', build: { outDir } })
  server = await serve(outDir)
  browser = await launch('chrome', {
    downloadBehavior: { policy: 'allow', downloadPath: downloads },
  })
  page = await browser.newPage()
  await page.setViewport({ width: 1100, height: 900 })
  await page.goto(server.url)
})

afterAll(async () => {
  await browser?.close()
  server?.close()
})

const read = async (tab = page) => (await scan(await tab.screenshot())).map(({ text }) => text)
const text = (selector) => page.$eval(selector, (element) => element.textContent)

async function type(name, value) {
  await page.$eval(`[name=${name}]`, (input) => input.select())
  await page.type(`[name=${name}]`, value)
}

test('it offers every type, each with a sample that draws', async () => {
  const offered = await page.$$eval('option', (options) => options.map(({ value }) => value))
  expect(offered.toSorted()).toEqual(SYMBOLOGIES.map(({ name }) => name).sort())
  for (const name of offered) {
    await page.select('#type', name)
    expect
      .soft(await page.$eval('quietzone-barcode', ({ error }) => error?.message), name)
      .toBeUndefined()
  }
})

test('the code follows the typing, shows an error in place, and recovers', async () => {
  await page.select('#type', 'ean13')
  await type('value', '5901234123450')
  expect(await text('quietzone-barcode')).toMatch(/should be 7/)
  expect(await read()).toEqual([])
  await page.keyboard.press('Backspace')
  expect(await read()).toEqual(['5901234123457'])
  expect(await text('#fence')).toBe('```barcode ean13\n590123412345\n```')
})

test('a contact card scans, and so does the saved SVG', async () => {
  await page.select('#type', 'vcard')
  await type('first', 'Zoë')
  const [card] = await read()
  expect(card).toContain('FN:Zoë Example')

  await page.click('#save')
  await expect.poll(() => readdirSync(downloads), { timeout: 20_000 }).toEqual(['vcard.svg'])
  const tab = await browser.newPage()
  await tab.goto(`file://${downloads}/vcard.svg`)
  expect(await read(tab)).toEqual([card])
  await tab.close()
})

test('the element takes fields as attributes, passes over those of HTML, and names a slip', async () => {
  const show = (html) => page.$eval('main', (main, markup) => void (main.innerHTML = markup), html)
  await show(
    '<quietzone-barcode type="wifi" ssid="Attic" password="a;b12345" hidden="true" data-x lang="en">',
  )
  expect(await read()).toEqual([expect.stringMatching(/S:Attic;.*H:true/)])
  await show('<quietzone-barcode value="A" title="Shelf" heigth="9mm">')
  expect(await text('main')).toContain('Did you mean height?')
})
