import { PNG } from 'pngjs'
import { toHtml } from 'quietzone'
import { writeAssets } from 'quietzone/assets'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { launch } from '../support/browser.ts'
import { scratch, writeFiles } from '../support/scratch.ts'
import { serve } from '../support/serve.ts'
import { launchWebKit } from '../support/webkit.ts'
import { scan } from '../support/zxing.ts'
import { printedPages } from './ink.ts'

/** One symbol for each kind of glyph: pairs, guard bars, wide bars and blanks, cells, tall cells. */
export const SPECIMENS = [
  { type: 'code128', value: 'Sku-1234  xl' },
  { type: 'ean13', value: '4006381333931' },
  { type: 'databar', value: '09506000134352', scans: '(01)09506000134352' },
  { type: 'qr', value: 'https://example.com/manual?page=12' },
  { type: 'datamatrix', value: 'SN-2048-A/lot 7' },
  { type: 'pdf417', value: 'Boarding pass 17C' },
]

export const EXPECTED = SPECIMENS.map(({ value, scans }) => scans ?? value)

export function drawSpecimens(options = {}) {
  return SPECIMENS.map(({ type, value }) => toHtml(value, { type, ...options }))
}

export function pageWith(body: string, css = '') {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Specimens</title>
    <meta name="viewport" content="width=device-width"><link rel="stylesheet" href="quietzone.css">
    ${css && `<style>${css}</style>`}</head><body>${body}</body></html>`
}

const browsers = new Map()
afterAll(() => Promise.all([...browsers.values()].map(async (browser) => (await browser).close())))

/** Each kind of browser starts when it is first needed, and serves the whole test file. */
function browserFor(name, options) {
  const key = JSON.stringify([name, options])
  if (!browsers.has(key))
    browsers.set(key, name === 'webkit' ? launchWebKit() : launch(name, options))
  return browsers.get(key)
}

/** A browser and a served folder with the stylesheet and fonts, for one group of tests. */
export function useSite(
  browserName: 'chrome' | 'firefox' | 'webkit',
  { launchOptions = {}, headers = {} } = {},
) {
  const folder = scratch()
  let server
  let count = 0
  beforeAll(async () => {
    writeAssets(folder)
    server = await serve(folder, { headers })
  })
  afterAll(() => void server?.close())
  /** Opens `html` in a new tab. `before` gets the tab before it loads anything. */
  return async (
    html,
    { viewport = { width: 1400, height: 600 }, before, files = {}, wait = true } = {},
  ) => {
    const name = `${count++}.html`
    writeFiles(folder, { ...files, [name]: html })
    const page = await (await browserFor(browserName, launchOptions)).newPage()
    onTestFinished(() => page.close())
    if (viewport) await page.setViewport(viewport)
    await before?.(page)
    await page.goto(server.url + name, { waitUntil: wait ? 'load' : 'domcontentloaded' })
    if (wait) await page.evaluate(() => document.fonts.ready.then(() => {}))
    return page
  }
}

export function boxes(page, selector = '.qz') {
  return page.$$eval(selector, (found) => found.map((one) => one.getBoundingClientRect().toJSON()))
}

/** A screenshot of each barcode, with a little of the page around it. */
export async function photograph(page, { selector = '.qz', around = 6 } = {}) {
  const ratio = page.pixelRatio?.() ?? (await page.evaluate(() => devicePixelRatio))
  const places = await boxes(page, selector)
  const isChrome = page.browser?.().protocol === 'cdp'
  const shot = await page.screenshot({
    fullPage: true,
    ...(isChrome && { optimizeForSpeed: true }),
  })
  const whole = PNG.sync.read(Buffer.from(shot), { checkCRC: false })
  return places.map(({ left, top, right, bottom }) => {
    const x = Math.max(0, Math.round((left - around) * ratio))
    const y = Math.max(0, Math.round((top - around) * ratio))
    const width = Math.min(whole.width, Math.round((right + around) * ratio)) - x
    const height = Math.min(whole.height, Math.round((bottom + around) * ratio)) - y
    const part = new PNG({ width, height })
    PNG.bitblt(whole, part, x, y, width, height, 0, 0)
    return part
  })
}

// A till does not try the negative of what it sees.
const LIKE_A_TILL = { tryInvert: false, textMode: 'HRI' }

/** What zxing reads from each barcode on screen, in document order. */
export async function readScreen(page, options = {}) {
  const texts = []
  for (const picture of await photograph(page, options)) {
    texts.push((await scan(picture, LIKE_A_TILL)).map(({ text }) => text).join(' and '))
  }
  return texts
}

/** What zxing reads from all pages of a PDF, sorted. */
export async function readPdf(pdf, dpi) {
  const texts = []
  for (const picture of printedPages(pdf, dpi)) {
    texts.push(...(await scan(picture, LIKE_A_TILL)).map(({ text }) => text))
  }
  return texts.sort()
}
