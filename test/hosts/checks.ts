// What is asked of every host.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, beforeAll, expect } from 'vitest'
import { pageTexts, rasterisePage } from '../catalog/printed.ts'
import { launch } from '../support/browser.ts'
import { rasterise } from '../support/pdf.ts'
import { scratch, writeFiles } from '../support/scratch.ts'
import { serve } from '../support/serve.ts'
import { listFiles, read } from '../support/site.ts'
import { scanPage, visit } from '../support/visit.ts'
import { scan } from '../support/zxing.ts'
import { SHARED_VALUES } from './fixtures/document.ts'
import { ownValues } from './fixtures/page.ts'

let browser
beforeAll(async () => {
  // A screenshot that a reload cuts off never comes back, so it must time out to be tried again.
  browser = await launch('chrome', { protocolTimeout: 25_000 })
})
afterAll(() => browser?.close())

/** Chrome drops a request to close a tab that is just reloading, and Puppeteer would wait for ever. */
async function closeTab(page) {
  while (!page.isClosed()) await Promise.race([page.close().catch(() => {}), sleep(1000)])
}

/** Opens `url` for `check`, and closes it again. */
export async function onUrl(url: string, check) {
  const { page, problems } = await visit(browser, url)
  try {
    await check(page, problems)
  } finally {
    await closeTab(page)
  }
}

/** Serves a built site, opens one page for `check`, and expects nothing to have gone wrong there. */
export async function onPage(folder: string, path: string, check, base = '/') {
  const server = await serve(folder, { base })
  try {
    await onUrl(server.url + path, async (page, problems) => {
      await check(page)
      expect(problems).toEqual([])
    })
  } finally {
    server.close()
  }
}

export async function showsShared(page, more = []) {
  expect(await scanPage(page)).toEqual([...SHARED_VALUES, ...more])
  const { text, bold, pictures } = await page.evaluate(async () => ({
    text: document.body.textContent,
    bold: [...document.querySelectorAll('strong')].map((element) => element.textContent),
    pictures: await Promise.all(
      [...document.querySelectorAll('.qz-catalog img')].map(async (picture) => {
        picture.loading = 'eager'
        await picture.decode()
        return picture.naturalWidth
      }),
    ),
  }))
  expect(bold).toContain('bold')
  expect(pictures).toEqual([1, 1])
  for (const literal of [
    'two words',
    '{{ 1 + 1 }}  <i>',
    '<b>5 * 3_x_ {{ 6 * 7 }}</b>',
    '<Barcode value="INLINE-CODE" />',
    'FENCED-CODE',
  ]) {
    expect(text).toContain(literal)
  }
}

/** What the barcodes in the PDF that a page links to scan as. */
export async function scanDownload(page, name = 'labels.pdf') {
  const response = await fetch(await page.$eval(`a[download="${name}"]`, (link) => link.href))
  const sheets = rasterise(new Uint8Array(await response.arrayBuffer()))
  const found = await Promise.all(sheets.map((sheet) => scan(sheet)))
  return found.flatMap((sheet) => sheet.map(({ text }) => text)).sort()
}

/** The page of fixtures/page.ts, at `address`, whose data file has the row `sku`. */
export function showsOwnValues(address: string, sku = 'ROW-1') {
  return async (page) => {
    expect(await scanPage(page)).toEqual(ownValues(address, sku))
    expect(await scanDownload(page)).toEqual([`000123-${sku}`])
  }
}

/** A catalog shows pictures of these widths. By default, those of `picturePage`. */
export async function showsPictures(page, expected = [1, 1, 'scaled']) {
  await page.waitForSelector('.qz')
  const widths = await page.$$eval(':is(.qz-catalog, .qz-labels) img', (all) =>
    Promise.all(
      all.map((picture) => {
        picture.loading = 'eager'
        const isScaled = () => /\/large-\d+[\w.-]*\.webp/.test(picture.currentSrc)
        return picture.decode().then(() => (isScaled() ? 'scaled' : picture.naturalWidth))
      }),
    ),
  )
  expect(widths).toEqual(expected)
}

/** The page of `SHEET` shows every label, and prints them in place and alone. */
export async function printsSheet(page) {
  expect(await page.$eval('.qz-labels', (all) => all.scrollWidth - all.clientWidth)).toBe(0)
  const pdf = join(scratch({ 'a.pdf': await page.pdf({ preferCSSPageSize: true }) }), 'a.pdf')
  const texts = pageTexts(pdf)
  // Only the sheet has the glyphs of 21 symbols, and no theme's words may be among them.
  const longest = texts.toSorted((a, b) => b.length - a.length)[0]
  const index = texts.indexOf(longest)
  expect(longest).not.toMatch(/Skip|Sheet|Menu|Shop/)
  expect(texts.slice(0, index).filter((text) => text.trim() === '')).toEqual([])
  const sheet = rasterisePage(pdf, index + 1, 200)
  // The first and last labels of Avery L7160, from LibreOffice's labels.xml.
  for (const [value, left, top] of [
    ['100001', 7.2, 15.15],
    ['100021', 139.28, 243.75],
  ]) {
    const box = { left, top, right: left + 63.5, bottom: top + 38.1 }
    const { values, ink } = await sheet.inspect(box)
    expect(values).toEqual([value])
    expect(Math.abs(ink.left + ink.right - box.left - box.right) / 2).toBeLessThan(0.4)
    expect(Math.abs(ink.top + ink.bottom - box.top - box.bottom) / 2).toBeLessThan(0.4)
  }
  expect((await sheet.inspect({ bottom: 15 })).isBlank).toBe(true)
}

/** The page of `folderPage` in a dev server shows a file that is added, changed and removed. */
export async function followsFolder(page, folder: string) {
  await comesToShow(page, ['007'])
  writeFiles(folder, { '_rows/b.yaml': 'sku: ADDED\n' })
  await comesToShow(page, ['007', 'ADDED'])
  writeFiles(folder, { '_rows/b.yaml': 'sku: CHANGED\n' })
  await comesToShow(page, ['007', 'CHANGED'])
  rmSync(join(folder, '_rows/a.yaml'))
  await comesToShow(page, ['CHANGED'])
}

/** No file of a built site is wasm, or has it inside as base64. */
export function expectNoWasm(folder: string) {
  const scripts = listFiles(folder).filter((file) => /\.(m?js|wasm|html)$/.test(file))
  const isWasm = (file) => file.endsWith('.wasm') || read(folder, file).includes('AGFzbQ')
  expect(scripts.filter(isWasm)).toEqual([])
}

/** Retries while a dev server rebuilds and reloads. */
export const eventually = (look) => expect.poll(look, { timeout: 100_000, interval: 250 })

const overlayText = (page) =>
  page.evaluate(() => document.querySelector('vite-error-overlay')?.shadowRoot.textContent ?? '')

/**
 * Astro serves an empty page for an error, and sends the overlay once, 200 ms later. On a busy
 * machine the page has no socket by then, so one that has stayed empty for seconds is loaded again.
 */
const reloadIfMissed = (page) =>
  page.evaluate(() => {
    const isEmpty = document.title.endsWith('Error') && document.body.childElementCount === 0
    if (isEmpty && performance.now() > 3000) location.reload()
  })

export async function comesToFail(page, message: RegExp) {
  await eventually(() => reloadIfMissed(page).then(() => overlayText(page))).toMatch(message)
  // Vite's watcher drops a change that comes within 50 ms of the last one to the same file.
  await sleep(250)
}

/** A screenshot that meets a reload never ends, and Puppeteer's next one would wait for it. */
async function captureOrGiveUp(page) {
  const session = await page.createCDPSession()
  const { cssContentSize } = await session.send('Page.getLayoutMetrics')
  const area = { captureBeyondViewport: true, clip: { ...cssContentSize, scale: 1 } }
  const { data } = await session.send('Page.captureScreenshot', area, { timeout: 10_000 })
  return Buffer.from(data, 'base64')
}

export async function comesToShow(page, values: string[]) {
  const labels = () => page.$$eval('.qz', (all) => all.map((one) => one.ariaLabel.split(': ')[1]))
  await eventually(labels).toEqual(values)
  await eventually(() => overlayText(page)).toBe('')
  await eventually(() => scanPage(page, () => captureOrGiveUp(page))).toEqual(values)
}
