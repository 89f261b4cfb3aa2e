// Builds the gallery, and reads every barcode in it from Chromium's screenshot and from its PDF.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { SYMBOLOGIES } from '@quietzone/core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { printedPages } from '../rendering/ink.ts'
import { launch } from '../support/browser.ts'
import { cli } from '../support/cli.ts'
import { atRatio } from '../support/linear.ts'
import { crop, readPng } from '../support/picture.ts'
import { ROOT, scratch } from '../support/scratch.ts'
import { serve } from '../support/serve.ts'
import { visit } from '../support/visit.ts'
import { zint } from '../support/zint.ts'
import { scan } from '../support/zxing.ts'
import { rowsOfBars } from './bars.ts'

const GALLERY = join(ROOT, 'examples/gallery')
const TYPES = Array.from(
  readFileSync(join(GALLERY, 'index.md'), 'utf8').matchAll(/^```barcode (\S+)/gm),
  ([, type]) => type,
)

/** What zxing should read. It gives every EAN and UPC but EAN-8 as 13 digits. */
const TEXTS = {
  code128: 'SKU-123456-XL',
  code39: 'BIN-042',
  'code39-ascii': 'Bin#42',
  code93: 'Part 93/a',
  ean13: '4006381333931',
  ean8: '96385074',
  upca: '0036000291452',
  upce: '0023456000073',
  gtin: '5901234123457',
  isbn: '978030640615790000',
  issn: '977031784700105',
  databar: '(01)09506000134352',
  'databar-limited': '(01)15012345678907',
  'databar-expanded': '(01)99506000134355(3103)000750',
  'gs1-128': '(01)09506000134352(10)AB1(17)271231',
  ismn: '9790260532113',
  'databar-stacked': '(01)09506000134352',
  'databar-stacked-omni': '(01)09506000134352',
  'databar-expanded-stacked': '(01)99506000134355(3103)001250(15)271130',
  sscc: '00106141411234567897',
  pzn: '-27580899',
  code32: 'A012345676',
  'hibc-128': '+A123BJC5D6E71G',
  'hibc-datamatrix': '+A123BJC5D6E71G',
  'hibc-qr': '+A123BJC5D6E71G',
  'micro-qr': 'CABLE-17',
  rmqr: 'https://example.com/c/17',
  'gs1-link-datamatrix': 'https://example.com/01/09506000134352/10/AB1',
  event:
    'BEGIN:VCALENDAR\r\nVERSION:2.0\r\nBEGIN:VEVENT\r\nSUMMARY:Open day\r\nDTSTART;VALUE=DATE:20270531\r\nDTEND;VALUE=DATE:20270601\r\nEND:VEVENT\r\nEND:VCALENDAR',
  otp: 'otpauth://totp/Example:ada?secret=JBSWY3DPEHPK3PXP&issuer=Example',
  'swiss-qr':
    'SPC|0200|1|CH5800791123000889012|S|Muster AG|||8000|Seldwyla|CH||||||||12.50|CHF||||||||NON|||EPD'.replaceAll(
      '|',
      '\n',
    ),
  itf14: '15400141288763',
  itf: '12345678',
  codabar: 'A40156B',
  qr: 'https://example.com/manual',
  datamatrix: 'SN 000123',
  aztec: 'Seat 14C, coach 7',
  pdf417: 'Order 4711, three parcels',
  'gs1-datamatrix': '(01)09506000134352(17)271231(10)AB1',
  'gs1-qr': '(01)09506000134352(21)12345',
  'gs1-link': 'https://example.com/01/09506000134352/10/AB1',
  vcard:
    'BEGIN:VCARD\r\nVERSION:3.0\r\nN:Example;Ada;;;\r\nFN:Ada Example\r\nEMAIL:ada@example.com\r\nEND:VCARD',
  wifi: 'WIFI:T:WPA;S:Guest;P:correct horse;;',
  epc: 'BCD\n002\n1\nSCT\n\nExample GmbH\nDE89370400440532013000\nEUR12.50',
}

/** zint's rows, for the types that no decoder here reads on their own. */
const ROWS = {
  ean2: zint('eanx', ['12']),
  ean5: zint('eanx', ['52495']),
  industrial25: zint('c25ind', ['123456']),
  code11: zint('code11', ['123-45'], ['--vers=1']).map((row) => atRatio(row, 3)),
  msi: zint('msi_plessey', ['1234567'], ['--vers=1']),
  'hibc-39': zint('hibc_39', ['A123BJC5D6E71']).map((row) => atRatio(row, 3)),
  pharmacode: zint('pharma', ['1234']),
  postnet: zint('postnet', ['555551237'], [], 2),
}

const ONE_A_PAGE =
  '@page { size: 200mm 80mm; margin: 5mm } .qz { display: block; break-after: page }'

let browser
let server
const images = { screenshot: [], PDF: [] }

beforeAll(async () => {
  const out = scratch()
  const built = await cli(ROOT, ['build', GALLERY, '--out', out])
  expect(built.status, built.stderr).toBe(0)
  expect(built.stderr).not.toContain('warning')
  browser = await launch()
  server = await serve(out)
  const { page, problems } = await visit(browser, server.url)
  await page.evaluate(() => document.fonts.ready)
  const boxes = await page.$$eval('.qz', (all) =>
    all
      .map((one) => one.getBoundingClientRect())
      .map(({ x, y, width, height }) => [x, y, width, height].map(Math.round)),
  )
  const whole = readPng(await page.screenshot({ fullPage: true, optimizeForSpeed: true }))
  images.screenshot = boxes.map((box) => crop(whole, box))
  await page.evaluate(() => document.body.replaceChildren(...document.querySelectorAll('.qz')))
  await page.addStyleTag({ content: ONE_A_PAGE })
  images.PDF = printedPages(await page.pdf({ preferCSSPageSize: true }), 300)
  expect(problems).toEqual([])
})

afterAll(async () => {
  server?.close()
  await browser?.close()
})

test('the gallery shows every type', () => {
  expect(new Set(TYPES)).toEqual(new Set(SYMBOLOGIES.map(({ name }) => name)))
})

describe.each(['screenshot', 'PDF'])('in the %s', (medium) => {
  test.each(TYPES.map((type, index) => [type, index]))('%s reads back', async (type, index) => {
    const image = images[medium][index]
    if (type in ROWS) {
      expect(rowsOfBars(image, ROWS[type][0].length)).toEqual(expect.arrayContaining(ROWS[type]))
      return
    }
    const textMode = /^(gs1|databar)/.test(type) ? 'HRI' : 'Plain'
    const [found] = await scan(image, {
      textMode,
      eanAddOnSymbol: /^is[bs]n$/.test(type) ? 'Require' : 'Ignore',
    })
    expect(found?.text).toBe(TEXTS[type])
  })
})
