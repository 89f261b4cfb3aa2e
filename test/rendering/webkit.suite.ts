// The screens and zooms of iPhones and Macs, in the nearest engine that runs here.
import { encode, toHtml } from 'quietzone'
import { describe, expect, test } from 'vitest'
import { inkBox } from './ink.ts'
import { kindsWith, misread, pageOf } from './kinds.ts'
import { pageWith, photograph, useSite } from './specimens.ts'

const open = useSite('webkit')

const SMALL = { module: '1px', height: '30px' }
const ADDRESS = 'https://example.com/a-long-enough-address/for/several/bands?of=modules'

describe.each([
  { width: 390, deviceScaleFactor: 1, zoom: 1 },
  { width: 390, deviceScaleFactor: 1, zoom: 1.5 },
  { width: 1200, deviceScaleFactor: 1, zoom: 1.25 },
  { width: 390, deviceScaleFactor: 2, zoom: 1 },
  { width: 390, deviceScaleFactor: 2, zoom: 1.1 },
  { width: 390, deviceScaleFactor: 2, zoom: 1.25 },
  { width: 1100, deviceScaleFactor: 2, zoom: 1.5 },
  { width: 390, deviceScaleFactor: 3, zoom: 1 },
])('$width px wide at $deviceScaleFactor×, zoomed by $zoom', (screen) => {
  const viewport = { ...screen, height: 500 }

  test('every kind scans, also with 1 px modules and turned', async () => {
    const symbols = kindsWith({ height: '50px' }, SMALL, { ...SMALL, rotate: 270 })
    expect(await misread(await open(pageOf(symbols), { viewport }), symbols)).toEqual([])
  })

  test('symbols have their true size', async () => {
    const sized = [
      { value: ADDRESS, type: 'qr', module: 4, rowHeight: 1 },
      { value: 'A1', type: 'pdf417', module: 2, rowHeight: 3 },
      { value: 'A1', type: 'code128', module: 2, rowHeight: 40 },
    ]
    const symbols = sized.map(({ value, type }) => ({ html: toHtml(value, { type, text: false }) }))
    const pictures = await photograph(await open(pageOf(symbols), { viewport }))
    for (const [index, { value, type, module, rowHeight }] of sized.entries()) {
      const { width, height } = encode(value, { type })
      const pixels = module * screen.deviceScaleFactor * screen.zoom
      const ink = inkBox(pictures[index])
      expect(Math.abs(ink.width - width * pixels), type).toBeLessThan(1.5)
      expect(Math.abs(ink.height - height * rowHeight * pixels), type).toBeLessThan(1.5)
    }
  })
})

test('digits keep their size in modules where page zoom makes a symbol shrink', async () => {
  const book = toHtml('9780306406157', { type: 'isbn', addon: '51299' })
  const viewport = { width: 390, height: 500, deviceScaleFactor: 3, zoom: 1.5 }
  const page = await open(pageWith(book), { viewport })
  const [symbol, digits] = await page.$eval('.qz', (one) => [
    one.getBoundingClientRect().width,
    Number.parseFloat(getComputedStyle(one.firstChild).fontSize),
  ])
  // The symbol is 165 modules wide, and the font size of its digits is 11.
  expect(symbol).toBeLessThan(330)
  expect(digits).toBeCloseTo((symbol / 165) * 11, 1)
})
