// The grids that are far from square, at their largest: each is drawn whole, and scans.
import { encode, toHtml } from 'quietzone'
import { expect, test } from 'vitest'
import { boxes, pageWith, readPdf, readScreen, useSite } from './specimens.ts'

const GTIN = '(01)09506000134352'
const FULL = `${GTIN}(91)${'1234567'.repeat(8)}`

const SYMBOLS = [
  [GTIN, { type: 'databar-stacked' }],
  [GTIN, { type: 'databar-stacked-omni' }],
  [FULL, { type: 'databar-expanded-stacked' }],
  [FULL, { type: 'databar-expanded-stacked', columns: 1 }],
  [FULL, { type: 'databar-expanded-stacked', columns: 10 }],
  ['12345', { type: 'micro-qr' }],
  ['CABLE-17', { type: 'rmqr', version: 'R7x139' }],
  ['SN 000123', { type: 'datamatrix', size: '8x144' }],
] as const

const VALUES = SYMBOLS.map(([value]) => value)
const draw = (extra = {}) =>
  SYMBOLS.map(([value, options]) => toHtml(value, { ...options, ...extra }))
const paragraphs = (extra?) =>
  draw(extra)
    .map((html) => `<p>${html}</p>`)
    .join('')

const open = useSite('chrome')

test.each([1, 1.5])('they scan on a screen of %f pixels to the px', async (deviceScaleFactor) => {
  const page = await open(pageWith(paragraphs()), {
    viewport: { width: 1400, height: 600, deviceScaleFactor },
  })
  expect(await readScreen(page)).toEqual(VALUES)
})

test('each takes the room of its modules and a quiet zone of two', async () => {
  const page = await open(pageWith(paragraphs({ module: '2px', text: false })))
  const sizes = SYMBOLS.map(([value, options]) => encode(value, options))
  expect((await boxes(page)).map(({ width, height }) => [width, height])).toEqual(
    sizes.map(({ width, height }) => [2 * (width + 4), 2 * (height + 4)]),
  )
})

test('they scan from a PDF', async () => {
  // zxing looks for a Data Matrix along a few lines through the middle of a picture.
  const css = `@page { size: 180mm 150mm; margin: 0 } body { margin: 0 }
    p { margin: 0; height: 149mm; display: grid; place-content: center; break-inside: avoid }`
  const page = await open(pageWith(paragraphs(), css))
  expect(await readPdf(await page.pdf({ preferCSSPageSize: true }), 300)).toEqual(VALUES.toSorted())
})
