// Every format is read back by a decoder, with no browser.
import { encode } from 'quietzone'
import { toLabels, toPdf, toPng } from 'quietzone/print'
import { describe, expect, test } from 'vitest'
import {
  colourAt,
  fromPng,
  fromZpl,
  inkOf,
  oneBit,
  RASTERISERS,
  read,
  stretches,
} from './rasters.ts'

const ROWS = [
  { type: 'code128', value: 'Sku-1234 xl' },
  { type: 'code128', value: 'WAREHOUSE-7/B-0042' },
  { type: 'code39', value: 'PART-77' },
  { type: 'code93', value: 'PART-93' },
  { type: 'codabar', value: 'A31117013206375B' },
  { type: 'itf', value: '12345670' },
  { type: 'itf14', value: '15400141288763' },
  { type: 'ean13', value: '4006381333931' },
  { type: 'ean8', value: '96385074' },
  { type: 'upca', value: '036000291452', scans: '0036000291452' },
  { type: 'gs1-128', value: '(01)09506000134352', scans: '0109506000134352' },
  { type: 'databar', value: '09506000134352', scans: '0109506000134352' },
  { type: 'qr', value: 'https://example.com/manual?page=12' },
  { type: 'qr', value: `https://example.com/${'long/'.repeat(30)}` },
  { type: 'datamatrix', value: 'SN-2048-A/lot 7' },
  { type: 'aztec', value: 'Ticket 0815, coach 9' },
  { type: 'pdf417', value: 'Boarding pass 17C' },
]
const EXPECTED = ROWS.map(({ value, scans }) => scans ?? value)
const SIZE = [70, 38]
const LABELS = {
  stock: `${SIZE.join('x')}mm`,
  template: 'A {type}\n\n<Barcode type="{type}" value="{value}" />',
  duplicates: 'allow',
  onWarning: () => {},
}
const PRINTERS = RASTERISERS.flatMap((name) => [203, 300].map((dpi) => [name, dpi]))

async function readEach(pages) {
  const found = []
  for (const page of pages) found.push(...(await read(page, { maxNumberOfSymbols: 1 })))
  return found
}

describe.each(PRINTERS)('%s at one bit and %i dpi', (rasteriser, dpi) => {
  test.each([
    ['without dpi', {}],
    ['with dpi', { dpi }],
    ['turned', { turn: 90, stock: `${SIZE.toReversed().join('x')}mm` }],
  ])('reads every symbol %s', async (_, options) => {
    const pdf = toLabels(ROWS, { ...LABELS, ...options })
    expect(await readEach(oneBit(pdf, rasteriser, dpi))).toEqual(EXPECTED)
  })

  // The dots of 1.5 in at 203 dpi end in a half, where rounding could go either way.
  test.each(['61.3x40.1mm', '2.25x1.5in'])('draws each module as the same dots on %s', (stock) => {
    const cases = ['code128', 'qr'].flatMap((type) =>
      (dpi === 203 ? [2, 3] : [3, 4]).flatMap((dots) =>
        [0, 90].map((rotate) => ({ type, dots, rotate })),
      ),
    )
    const rows = cases.map((one) => ({ ...one, module: `${(one.dots * 25.4) / dpi}mm` }))
    const template =
      '<Barcode type="{type}" value="17" module="{module}" rotate="{rotate}" text="false" />'
    const pages = oneBit(toLabels(rows, { ...LABELS, stock, template, dpi }), rasteriser, dpi)
    expect(pages).toHaveLength(cases.length)
    cases.forEach((one, index) => {
      expect(
        wrongDots(pages[index], encode('17', { type: one.type }), one),
        JSON.stringify(one),
      ).toBe(0)
    })
  })
})

/** How many dots differ from the modules, when each is `dots` wide and they begin at the first ink. */
function wrongDots(page, { width, height, modules }, { dots, rotate }) {
  const ink = inkOf(page)
  let wrong = 0
  for (let y = ink.top; y < ink.bottom; y++) {
    for (let x = ink.left; x < ink.right; x++) {
      const [along, down] = rotate ? [y - ink.top, ink.right - 1 - x] : [x - ink.left, y - ink.top]
      const [column, row] = [Math.floor(along / dots), height === 1 ? 0 : Math.floor(down / dots)]
      const dark = column < width && modules[row * width + column] === 1
      if (dark !== (colourAt(page, x, y)[0] === 0)) wrong++
    }
  }
  const length = rotate ? ink.bottom - ink.top : ink.right - ink.left
  return wrong + Math.abs(length - width * dots)
}

describe.each([203, 300])('at %i dpi', (dpi) => {
  test('every symbol is read from PNG', async () => {
    const pages = toLabels(ROWS, { ...LABELS, format: 'png', dpi }).map(fromPng)
    expect(await readEach(pages)).toEqual(EXPECTED)
  })

  test('every symbol is read from ZPL', async () => {
    const zpl = toLabels(ROWS, { ...LABELS, format: 'zpl', dpi })
    expect(await readEach(await fromZpl(zpl, SIZE, dpi))).toEqual(EXPECTED)
  })

  test.each([0, 90, 180, 270])('a PNG that is turned by %i has bars of whole dots', (rotate) => {
    const options = { dpi, rotate, text: false, module: `${(3 * 25.4) / dpi}mm` }
    const png = fromPng(toPng('Sku-1234', options))
    const line = rotate % 180 ? { column: png.width / 2 } : { row: png.height / 2 }
    const runs = encode('Sku-1234').modules.join('').match(/1+|0+/g)
    const expected = runs.map(({ length }) => 3 * length)
    expect(stretches(png, line)).toEqual(rotate < 180 ? expected : expected.reverse())
  })
})

test('a shipping label is more than one ^GF holds, and is whole', async () => {
  const template = '<Barcode value="TOP" />\n\n{a}\n\n<Barcode value="BOTTOM" />'
  const zpl = toLabels([{ a: '^XZ~JR^XA' }], { stock: '4x6in', template, format: 'zpl', dpi: 300 })
  const text = Buffer.from(zpl).toString()
  const sizes = [...text.matchAll(/\^GFA,(\d+)/g)].map(([, bytes]) => Number(bytes))
  expect(Math.max(...sizes)).toBeLessThanOrEqual(99_999)
  expect(text).toMatch(/\n\^PW1200\n\^LL1800\n/)
  expect(text.match(/\^XA|\^XZ|~/g)).toEqual(['^XA', '^XZ'])
  const [label] = await fromZpl(zpl, [101.6, 152.4], 300)
  expect((await read(label)).sort()).toEqual(['BOTTOM', 'TOP'])
})

test('ZPL for narrow tape runs along it, and is whole', async () => {
  const zpl = toLabels(['Sku-1234'], { stock: '25mm-tape', value: 'value', format: 'zpl' })
  const length = Number(/\^LL(\d+)/.exec(String(zpl))[1])
  const [label] = await fromZpl(zpl, [25, length / 8], 203)
  const ink = inkOf(label)
  expect(ink.bottom - ink.top).toBeGreaterThan(label.width)
  expect(await read(label)).toEqual(['Sku-1234'])
})

describe('reduce', () => {
  const runs = encode('A1').modules.join('').match(/1+|0+/g)
  const reduced = (module, by) =>
    runs.map(({ length }, at) => module * length + (at % 2 ? by : -by))

  test.each([1, 2])('takes %i dots from each bar, and leaves it in its place', (by) => {
    const options = { dpi: 254, module: '0.5mm', reduce: `${by / 10}mm`, text: false }
    const pdfs = RASTERISERS.map((name) => oneBit(toPdf('A1', options), name, 254)[0])
    for (const page of [fromPng(toPng('A1', options)), ...pdfs]) {
      expect(stretches(page, { row: page.height / 2 })).toEqual(reduced(5, by))
    }
  })

  test('is exact in a PDF without dpi', () => {
    const pdf = toPdf('A1', { module: '0.4mm', reduce: '0.06mm', height: '2mm', text: false })
    const [page] = oneBit(pdf, 'Ghostscript', 5080)
    const expected = reduced(80, 12)
    const errors = stretches(page, { row: page.height / 2 }).map((dots, at) => dots - expected[at])
    expect(errors).toHaveLength(expected.length)
    expect(Math.max(...errors.map(Math.abs))).toBeLessThanOrEqual(2)
  })

  test('leaves a matrix symbol readable', async () => {
    const options = { type: 'qr', reduce: '0.09mm' }
    expect(await read(fromPng(toPng('Reduced', options)))).toEqual(['Reduced'])
    expect(await read(oneBit(toPdf('Reduced', options), 'Poppler', 600)[0])).toEqual(['Reduced'])
  })
})
