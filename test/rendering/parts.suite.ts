// What the font element holds besides its glyphs, and the kinds of symbol beyond the specimens.
import { toHtml } from 'quietzone'
import { describe, expect, test } from 'vitest'
import { inkBox } from './ink.ts'
import { kindsWith, misread, pageOf } from './kinds.ts'
import { pageWith, photograph, readScreen, useSite } from './specimens.ts'

/** Red in its top left quarter, and blue elsewhere. */
const LOGO = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><path d="M0 0h2v2H0" fill="#00f"/><path d="M0 0h1v1H0" fill="red"/></svg>',
)}`

/** The box around the pixels that have much of this channel and no green. */
function colourBox({ data, width, height }, channel) {
  const mask = data.map((_, at) => (data[at + channel] > 200 && data[at + 1] < 50 ? 0 : 255))
  return inkBox({ data: mask, width, height })
}

/** The text of an element as the browser has broken it into lines. */
function linesOf(element) {
  const lines = new Map()
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT)
  const range = new Range()
  for (let node; (node = walker.nextNode());) {
    for (const [at, character] of [...node.data].entries()) {
      range.setStart(node, at)
      range.setEnd(node, at + 1)
      const top = Math.round([...range.getClientRects()].at(-1).top)
      lines.set(top, (lines.get(top) ?? '') + character)
    }
  }
  return [...lines.values()]
}

describe.each(['chrome', 'firefox', 'webkit'])('%s', (browser) => {
  const open = useSite(browser)

  test('every kind scans, upright and turned', async () => {
    const symbols = kindsWith({}, { rotate: 90 })
    expect(await misread(await open(pageOf(symbols)), symbols)).toEqual([])
  })

  test('a logo lies in the middle of its symbol, and shrinks and turns with it', async () => {
    const value = 'https://example.com/manual'
    const draw = (options) => toHtml(value, { type: 'qr', logo: LOGO, text: true, ...options })
    const narrow = `<p class="qz-fit" style="width:140px">${draw({ module: '8px' })}</p>`
    const body = `<p>${draw()}</p>${narrow}<p>${draw({ rotate: 90 })}</p>`
    const page = await open(pageWith(body, 'svg{display:block;max-width:100%;height:auto}'))
    expect(await readScreen(page)).toEqual([value, value, value])

    await page.$$eval('.qz', (all) => all.forEach((one) => one.firstChild.remove()))
    for (const [index, picture] of (await photograph(page)).entries()) {
      const [symbol, red, blue] = [inkBox(picture), colourBox(picture, 0), colourBox(picture, 2)]
      expect(Math.abs(blue.left + blue.right - symbol.left - symbol.right)).toBeLessThan(3)
      expect(Math.abs(blue.top + blue.bottom - symbol.top - symbol.bottom)).toBeLessThan(3)
      expect([red.top, red.right < blue.right]).toEqual([blue.top, index < 2])
    }
  })

  test('a GS1 line of text breaks between its elements', async () => {
    const pieces = ['(01)09506000134352', '(17)271231', '(10)ABC-12345', '(21)1234567890']
    const html = toHtml(pieces.join(''), { type: 'gs1-datamatrix', text: true, module: '10px' })
    const page = await open(pageWith(html))
    expect(await page.$eval('.qz', linesOf)).toEqual(pieces)
  })
})

describe("at a reader's minimum font size of 16 px", () => {
  const chrome = useSite('chrome', {
    launchOptions: { args: ['--blink-settings=minimumFontSize=16'] },
  })
  const webkit = useSite('webkit')

  test.each([
    ['chrome', chrome],
    ['webkit', (html) => webkit(html, { viewport: { width: 400, height: 300, leastFont: 16 } })],
  ])('the ISBN line stays over its bars in %s', async (_, open) => {
    const book = toHtml('978-0-306-40615-7', { type: 'isbn', module: '1px' })
    const page = await open(pageWith(`<p style="font-size:5px">Small</p>${book}`))
    expect(await page.$eval('p', ({ offsetHeight }) => offsetHeight)).toBeGreaterThan(15)
    const [picture] = await photograph(page, { around: 0 })
    const line = inkBox({
      ...picture,
      height: 9,
      data: picture.data.map((one) => (one < 220 ? 0 : 255)),
    })
    expect(line.width).toBeGreaterThan(60)
    expect(line.width).toBeLessThanOrEqual(95)
  })
})

describe('for a reader of Firefox who refuses the fonts of pages', () => {
  const open = useSite('firefox', {
    launchOptions: { extraPrefsFirefox: { 'browser.display.use_document_fonts': 0 } },
  })

  test('every kind scans', async () => {
    const symbols = kindsWith({}, { module: '1px', rotate: 90 })
    const page = await open(pageOf(symbols))
    const zero = await page.$eval('.qz', (one) => {
      one.parentNode.style.cssText += ';font:32px quietzone-bars;outline-offset:1ch'
      return Number.parseFloat(getComputedStyle(one.parentNode).outlineOffset)
    })
    expect(zero, "the reader's font is in use").toBeGreaterThan(10)
    expect(await misread(page, symbols)).toEqual([])
  })
})
