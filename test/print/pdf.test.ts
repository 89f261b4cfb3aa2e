import { join } from 'node:path'
import { toLabels, toPdf } from 'quietzone/print'
import { describe, expect, test } from 'vitest'
import { rasterise } from '../support/pdf.ts'
import { scratch } from '../support/scratch.ts'
import { ask, fromPng, inkOf, oneBit, RASTERISERS, read } from './rasters.ts'

const FONTS = '/usr/share/fonts'
const SHEET = { stock: 'avery-l7160', value: 'sku', title: 'name' }
const rowsOf = (...names) => names.map((name, index) => ({ sku: `A-${index}`, name }))

function linesOf(pdf) {
  const text = ask(pdf, 'pdftotext FILE -').replace(/[\u202a-\u202c\f]/g, '')
  return text.trim().split(/\n+/)
}

/** The name, and whether it is embedded, a subset and mapped to Unicode. */
function fontsOf(pdf) {
  const rows = ask(pdf, 'pdffonts FILE').trim().split('\n').slice(2)
  return rows.map((row) =>
    /^[A-Z]{6}\+(\S+).* (\w+ +\w+ +\w+) +\d+ +0$/.exec(row).slice(1).join(' '),
  )
}

test('pages have the exact size of the stock, and viewers are asked not to scale them', () => {
  const pdf = toLabels(rowsOf('Tea'), { ...SHEET, copies: 22 })
  expect(ask(pdf, 'pdfinfo FILE')).toMatch(/Pages: +2\n[^]*Page size: +595\.276 x 841\.89 pts/)
  expect(ask(pdf, 'mutool show FILE Root/ViewerPreferences')).toContain('/PrintScaling /None')
  expect(ask(pdf, 'qpdf --check FILE')).toContain('No syntax or stream encoding errors')
})

test('one barcode is a page as wide as its modules and quiet zones', () => {
  const info = ask(toPdf('4006381333931', { type: 'ean13' }), 'pdfinfo FILE')
  const points = Number(/Page size: +([\d.]+)/.exec(info)[1])
  // GS1 gives an EAN-13 at 100% as 37.29 mm wide.
  expect((points / 72) * 25.4).toBeCloseTo(37.29, 2)
})

test.each([
  ['978-0-306-40615-7', 'isbn', '9780306406157'],
  ['Sku-1234', 'code128', 'Sku-1234'],
  ['https://example.com/manual?page=12', 'qr', 'https://example.com/manual?page=12'],
  ['SN-2048-A', 'datamatrix', 'SN-2048-A'],
  ['Boarding pass 17C', 'pdf417', 'Boarding pass 17C'],
])('%s alone is outlines unless dpi is set, and scans at 600 dpi', async (value, type, text) => {
  const picturesIn = (pdf) => ask(pdf, 'pdfimages -list FILE').trim().split('\n').length - 2
  const pdf = toPdf(value, { type })
  expect(picturesIn(pdf)).toBe(0)
  expect(picturesIn(toPdf(value, { type, dpi: 203 }))).toBeGreaterThan(0)
  for (const name of RASTERISERS)
    expect(await read(oneBit(pdf, name, 600)[0]), name).toEqual([text])
})

test('with dpi, a page is whole dots, which PDFium does not stretch', () => {
  const pdf = toLabels(rowsOf('Tea'), { ...SHEET, stock: '50x25mm', dpi: 203 })
  const [, ...points] = /MediaBox\[0 0 (\S+) (\S+)\]/.exec(Buffer.from(pdf).toString('latin1'))
  const dots = points.map((side) => (side * 203) / 72)
  expect(dots.map(Math.ceil)).toEqual([400, 200])
  expect(dots).toEqual([expect.closeTo(400, 2), expect.closeTo(200, 2)])
})

test('the same input gives the same bytes, whatever was written before', () => {
  const first = toLabels(rowsOf('Tea', 'Τσάι'), SHEET)
  toLabels(rowsOf('Something else entirely'), SHEET)
  expect(toLabels(rowsOf('Tea', 'Τσάι'), SHEET)).toEqual(first)
  expect(ask(first, 'pdfinfo FILE')).not.toMatch(/Date/)
})

test('bars and text take black ink alone', () => {
  const inks = ask(toLabels(rowsOf('Tea'), SHEET), 'gs -q -o - -sDEVICE=inkcov FILE')
  const [cyan, magenta, yellow, black] = inks.trim().split(/\s+/).map(Number)
  expect([cyan, magenta, yellow]).toEqual([0, 0, 0])
  expect(black).toBeGreaterThan(0)
})

describe('text', () => {
  test('is copied as it was typed, and nothing else is', () => {
    const names = [
      'Crème brûlée 3x9 -> €4',
      'Ωμέγα Жёлтый ₴ ₹',
      '(a) \\ <b> ) Tj ET',
      'किताब हिन्दी',
      'น้ำดื่ม',
      'שלום עולם',
      'أهلا وسهلا',
    ]
    const pdf = toLabels(rowsOf(...names), SHEET)
    expect(linesOf(pdf).sort()).toEqual([...names, ...names.map((_, at) => `A-${at}`)].sort())
  })

  test('has a retail number in one piece', () => {
    expect(linesOf(toPdf('4006381333931', { type: 'ean13' }))).toEqual(['4006381333931'])
  })

  test('is in embedded subsets of our font, and of an installed one for other scripts', () => {
    const pdf = toLabels(rowsOf('Tea', 'ชา'), SHEET)
    expect(fontsOf(pdf).sort()).toEqual([
      'Inter-Regular yes yes yes',
      'NotoSansThai-Regular yes yes yes',
    ])
    expect(pdf.length).toBeLessThan(8000)
  })

  test.each([
    ['truetype/liberation/LiberationSerif-Regular.ttf', 'LiberationSerif-Bold'],
    ['opentype/urw-base35/C059-Roman.otf', 'C059-Bold'],
  ])('in %s takes the bold beside it, and looks as in a PNG', (file, bold) => {
    const options = {
      stock: '60x20mm',
      template: '**{name}**\n\n<Barcode value="{sku}" text="false" />',
      font: join(FONTS, file),
    }
    const rows = rowsOf('Quality goods')
    const pdf = toLabels(rows, { ...options, dpi: 600 })
    expect(fontsOf(pdf)).toEqual([`${bold} yes yes yes`])
    const theirs = fromPng(rasterise(pdf, 600)[0])
    const ours = fromPng(toLabels(rows, { ...options, format: 'png', dpi: 600 })[0])
    for (const [side, dots] of Object.entries(inkOf(ours))) {
      expect(Math.abs(inkOf(theirs)[side] - dots), side).toBeLessThanOrEqual(1)
    }
    const ink = ({ data }) => data.reduce((sum, value) => sum + 255 - value, 0)
    expect(ink(theirs) / ink(ours)).toBeCloseTo(1, 1)
  })

  test.each([
    ['missing.ttf', /not found/],
    ['empty.ttf', /is not a font with outlines/],
    ['cut.ttf', /is not a font with outlines/],
    ['cut.woff', /is damaged/],
  ])('is refused in the font %s', (name, cause) => {
    const folder = scratch({
      'empty.ttf': '',
      'cut.ttf': '\0\x01\0\0\0\x09 and no more',
      'cut.woff': 'wOFF',
    })
    expect(() => toLabels(rowsOf('Tea'), { ...SHEET, font: join(folder, name) })).toThrow(cause)
  })

  test('under one barcode is refused if no font has it', () => {
    expect(() => toPdf('1', { text: 'a\u{10fffd}' })).toThrow(
      /No font .* \(U\+10FFFD\).* text=false/,
    )
  })
})
