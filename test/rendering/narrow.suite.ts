import { toHtml } from 'quietzone'
import { describe, expect, test } from 'vitest'
import {
  boxes,
  drawSpecimens,
  EXPECTED,
  pageWith,
  readPdf,
  readScreen,
  useSite,
} from './specimens.ts'

const LONG = 'A-VERY-LONG-SERIAL-NUMBER-THAT-CANNOT-FIT'
const BIG_QR = 'A long message. '.repeat(25)

const scrolling = (page) =>
  page.$$eval('.qz', (found) => found.map((one) => one.scrollWidth > one.clientWidth))

describe.each(['chrome', 'firefox', 'webkit'])('%s', (browser) => {
  const open = useSite(browser)
  const paragraphs = (symbols) => symbols.map((html) => `<p>${html}</p>`).join('')

  test.each(browser === 'webkit' ? [1, 3] : [1, 1.5, 2])(
    'symbols shrink to a 320 px screen and scan, at %sx',
    async (deviceScaleFactor) => {
      const symbols = [...drawSpecimens(), toHtml(BIG_QR, { type: 'qr' })]
      const viewport = { width: 320, height: 600, deviceScaleFactor }
      const page = await open(pageWith(paragraphs(symbols), 'body{margin:27px}'), { viewport })
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        320,
      )
      expect(await scrolling(page)).not.toContain(true)
      expect(await readScreen(page)).toEqual([...EXPECTED, BIG_QR])
    },
  )

  test('a symbol that cannot shrink further scrolls, on one line, within the page', async () => {
    const page = await open(
      pageWith(paragraphs([toHtml(LONG, { text: false }), toHtml('A', { text: false })])),
      {
        viewport: { width: 320, height: 600 },
      },
    )
    const [long, short] = await boxes(page)
    expect(await scrolling(page)).toEqual([true, false])
    expect(long.right).toBeLessThanOrEqual(320)
    expect(long.height).toBeLessThanOrEqual(short.height)
    const reach = await page.$eval('.qz', (one) => [getComputedStyle(one).overflowX, one.tabIndex])
    expect(reach).toEqual(['auto', 0])
  })

  test('a symbol that is too wide for its place never reads as a part of its value', async () => {
    const digits = '2468135790'.repeat(4)
    const book = toHtml('9780306406157', { type: 'isbn', addon: '51299' })
    // Every width across three pairs of digits, one of which ends the bars as an ITF does.
    const cuts = Array.from({ length: 54 }, (_, step) => [
      toHtml(digits, { type: 'itf', height: '20px', text: false }),
      200 + step,
    ])
    const places = [[book, 138], ...cuts].map(
      ([html, width]) => `<p class="qz-fit" style="width:${width}px;margin:8px 40px">${html}</p>`,
    )
    const page = await open(pageWith(places.join('')), { viewport: { width: 400, height: 600 } })
    const [bookScrolls, ...others] = await scrolling(page)
    expect([bookScrolls, ...new Set(others)]).toEqual([false, true])
    const read = await readScreen(page, { around: 20 })
    expect(read.slice(1).filter((text) => text !== '' && text !== '9780306406157')).toEqual([])
  })

  test('on paper, a symbol that cannot shrink further is whole', async () => {
    const symbols = [toHtml(LONG, { text: false }), toHtml(BIG_QR, { type: 'qr' })]
    const page = await open(
      pageWith(`<div class="qz-fit" style="width:10mm">${paragraphs(symbols)}</div>`),
    )
    expect(await readPdf(await page.pdf(), 600)).toEqual([BIG_QR, LONG].sort())
  })

  test('on a wide screen, a wide symbol shrinks to its column', async () => {
    const page = await open(pageWith(`<div style="width:600px">${toHtml(LONG)}</div>`))
    expect((await boxes(page))[0].width).toBeLessThanOrEqual(600)
    expect(await readScreen(page)).toEqual([LONG])
  })

  test('qz-fit makes any symbol shrink to its container', async () => {
    const page = await open(
      pageWith(`<div class="qz-fit" style="width:201px">${paragraphs(drawSpecimens())}</div>`),
    )
    for (const { width } of await boxes(page)) expect(width).toBeLessThanOrEqual(201)
    expect(await readScreen(page)).toEqual(EXPECTED)
  })
})
