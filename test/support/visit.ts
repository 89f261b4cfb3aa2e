// Reads a page's barcodes from its pixels, as a visitor's scanner would.
import { PNG } from 'pngjs'
import type { Browser, Page } from 'puppeteer-core'
import { scan } from './zxing.ts'

/** Opens a page, and notes every failed request, console error and fetch of wasm. */
export async function visit(browser: Browser, url: string, { script = true } = {}) {
  const page = await browser.newPage()
  const problems: string[] = []
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
  page.on('pageerror', (error) => problems.push(String(error)))
  page.on('requestfailed', (request) => problems.push(`failed: ${request.url()}`))
  page.on('response', (response) => {
    const bad = response.status() >= 400 || response.url().endsWith('.wasm')
    if (bad) problems.push(`${response.status()}: ${response.url()}`)
  })
  await page.setViewport({ width: 1280, height: 900 })
  await page.setJavaScriptEnabled(script)
  await page.goto(url)
  return { page, problems }
}

/** What each barcode on the page scans as, in order; `undefined` for one that does not scan. */
export async function scanPage(page: Page, capture = () => page.screenshot({ fullPage: true })) {
  const boxes = await page.evaluate(async () => {
    document.body.getBoundingClientRect()
    await document.fonts.ready
    // A lazy picture of unknown size would move the boxes while the page is photographed.
    const unsized = [...document.images].filter(
      (image) => !image.complete && !image.hasAttribute('height'),
    )
    for (const image of unsized) image.loading = 'eager'
    await Promise.allSettled(unsized.map((image) => image.decode()))
    return [...document.querySelectorAll('.qz, .qz-svg, .qz-png')].map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect()
      return [x + scrollX, y + scrollY, width, height].map(Math.round)
    })
  })
  const whole = PNG.sync.read(Buffer.from(await capture()))
  const values = []
  for (const [x, y, width, height] of boxes) {
    const part = new PNG({ width, height })
    PNG.bitblt(whole, part, x, y, width, height)
    const [found] = await scan({ width, height, data: part.data }, { maxNumberOfSymbols: 1 })
    values.push(found?.text)
  }
  return values
}
