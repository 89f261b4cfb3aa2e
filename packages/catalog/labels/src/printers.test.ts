import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { drawAnyway } from '../../../../test/support/draw-labels.ts'
import { scan } from '../../../../test/support/zxing.ts'
import { labelBytes } from './formats.ts'
import { asFed } from './printers.ts'

const ROWS = [{ sku: 'A1', name: 'Tea' }]
const on = (format, stock, options = {}, rows = ROWS) =>
  drawAnyway(rows, { stock, value: 'sku', type: 'qr', ...options }, '', { format })

function picture(stock, options = {}, rows = ROWS) {
  const { drawing, errors } = on('png', stock, { printable: true, ...options }, rows)
  expect(errors).toEqual([])
  return PNG.sync.read(Buffer.from(labelBytes(drawing, 'png')))
}

/** With the blank label around it, and each dot as four pixels. */
async function valuesIn({ width, height, data }, [across, down]) {
  const wide = 2 * (width + 2 * across)
  const pixels = new Uint32Array(wide * 2 * (height + 2 * down)).fill(0xffffffff)
  for (let at = 0; at < width * height; at++) {
    if (data[4 * at] !== 0) continue
    const corner = 2 * (Math.floor(at / width) + down) * wide + 2 * ((at % width) + across)
    for (const step of [0, 1, wide, wide + 1]) pixels[corner + step] = 0xff000000
  }
  const image = { width: wide, height: pixels.length / wide }
  const found = await scan({ ...image, data: new Uint8ClampedArray(pixels.buffer) })
  return found.map(({ text }) => text)
}

describe('printable', () => {
  // From brother_ql's table of labels, and the ImageableArea in DYMO's PPD.
  test.each([
    ['brother-dk-11201', 991, 306],
    ['brother-dk-11209', 696, 271],
    ['brother-dk-11202', 1109, 696],
    ['brother-dk-11203', 956, 165],
    ['brother-dk-11204', 566, 165],
    ['brother-dk-11208', 991, 413],
    ['brother-dk-11221', 202, 202],
    ['brother-dk-11240', 1164, 526],
    ['brother-dk-11241', 1164, 1660],
    ['brother-dk-11207', 618, 618],
    ['brother-dk-11218', 236, 236],
    ['brother-dk-11219', 94, 94],
    ['dymo-11355', 514, 196],
    ['2x1in', 600, 300],
  ])('gives %s as %i × %i dots of one bit', (stock, width, height) => {
    expect(picture(stock, { type: 'datamatrix' })).toMatchObject({ width, height, depth: 1 })
  })

  test.each([
    [22205, 696],
    [22210, 306],
    [22214, 106],
    [22223, 554],
    [22225, 413],
    [22243, 1164],
  ])('gives DK-%i as %i dots across the head, whichever way it is read', (part, width) => {
    expect(picture(`brother-dk-${part}`).width).toBe(width)
    expect(picture(`brother-dk-${part}`, { turn: 90 }).width).toBe(width)
  })

  test.each([
    [3.5, 24, 'datamatrix', 1],
    [6, 32, 'datamatrix'],
    [9, 50, 'qr'],
    [12, 70, 'qr'],
    [18, 112, 'datamatrix'],
    [24, 128, 'qr'],
    [12, 70, 'code128'],
  ])(
    'gives %d mm of P-touch tape as %i dots, with a %s that scans',
    async (mm, dots, type, quiet?) => {
      const png = picture(`brother-tze-${mm}`, { type, text: false, ...(quiet && { quiet }) })
      expect(png.height).toBe(dots)
      const blank = Math.floor(((mm * 180) / 25.4 - dots) / 2)
      expect(await valuesIn(png, [0, blank])).toEqual(['A1'])
    },
  )

  test('keeps the content where it is on the whole label', async () => {
    const [whole, part] = [{}, { printable: true }].map((options) =>
      on('png', 'dymo-11355', options),
    )
    // 16.32 pt lead the label, and 2.88 pt lie above it.
    expect(part.label.x).toBeCloseTo(-5.757, 2)
    expect(part.label.y).toBeCloseTo(-1.016, 2)
    expect(part.label.symbols[0].x).toBe(whole.label.symbols[0].x)
    expect(await valuesIn(picture('dymo-11355'), [0, 12])).toEqual(['A1'])
  })

  test('gives each row a whole page, also where that has two labels', () => {
    const naming = { pattern: '{sku}', escape: String }
    const options = { stock: 'dymo-30333', value: 'sku', type: 'qr', printable: true }
    const [{ drawing }] = drawAnyway(ROWS, options, '', { format: 'png', naming }).byRow
    expect(PNG.sync.read(Buffer.from(labelBytes(drawing, 'png'))).width).toBe(271)
  })

  test.each(['pdf', 'zpl', 'html'])('is refused for %s', (format) => {
    expect(on(format, 'dymo-11355', { printable: true }).errors[0]).toContain('is for PNG')
  })
})

describe('the margin that a head cannot reach', () => {
  const dots = ({ label }) => (label.symbols[0].module * 180) / 25.4

  // A QR Code of version 1 has 21 modules, and 29 with its quiet zones.
  test.each([
    ['brother-tze-9', 2],
    ['brother-tze-24', 5],
  ])('of %s is quiet zone, so a module has %i dots', (stock, amount) => {
    const run = on('png', stock, { title: 'name' })
    const [{ top, bottom }] = run.label.symbols
    expect(dots(run)).toBeCloseTo(amount)
    expect(top).toBeCloseTo(run.label.height - bottom)
  })

  test.each([{ padding: '0mm' }, { background: 'yellow' }])('is not used with %j', (options) => {
    expect(dots(on('png', 'brother-tze-24', options))).toBeCloseTo(4)
  })
})

test.each([
  ['pdf', 'dymo-99012', 300],
  ['png', 'brother-tze-12', 180],
  ['html', 'brother-dk-11201', 300],
  ['zpl', 'dymo-99012', 203],
])('%s for %s has %i dpi, with a barcode or without', (format, stock, dpi) => {
  expect(on(format, stock).drawing.dpi).toBe(dpi)
  expect(drawAnyway(ROWS, { stock }, '{name}', { format }).drawing.dpi).toBe(dpi)
})

test('a pair of long labels on a square page is read along its length', () => {
  const { labels, errors } = on('pdf', 'dymo-11353', { type: 'code128', copies: 2 })
  expect(errors).toEqual([])
  expect(labels).toMatchObject([0, 12.7].map((x) => ({ x: expect.closeTo(x), turn: 90 })))
  expect(on('pdf', 'dymo-11353', { turn: 270 }).label.turn).toBeFalsy()
})

describe('ZPL', () => {
  const zpl = (stock, options?) => String(labelBytes(on('zpl', stock, options).drawing, 'zpl'))

  test.each([
    ['25mm-tape', {}, 200],
    ['25mm-tape', { turn: 90 }, 200],
    ['62mm-tape', {}, 496],
    ['dymo-99012', {}, 286],
    ['dymo-11354', {}, 457],
    ['brother-dk-11201', {}, 232],
    ['brother-dk-11209', {}, 496],
    ['89x36mm', {}, 711],
  ])('for %s with %j is %i dots wide', (stock, options, dots) => {
    expect(zpl(stock, options)).toContain(`^PW${dots}\n`)
  })

  test('turns the left edge of a long label into the leading one', () => {
    const label = { x: 1, y: 2, width: 30, height: 10, turn: 270, items: [] }
    const page = { width: 50, height: 20, labels: [label], marks: [] }
    expect(asFed(page, { sideways: true })).toEqual({
      width: 20,
      height: 50,
      labels: [
        { x: 8, y: 1, width: 10, height: 30, turn: 0, items: [] },
        { x: 0, y: 0, width: 20, height: 50, turn: 90, items: [] },
      ],
    })
  })

  test('sets what an earlier job may have changed, before its first field', () => {
    const [start] = zpl('2x1in').split('^FO')
    const commands = ['^LH0,0', '^LS0', '^PON', '^PMN', '^LRN', '^JMA', '^MUd', '^MCY']
    expect(commands.filter((command) => !start.includes(command))).toEqual([])
  })

  test.each([
    ['avery-l7160', {}, /a sheet of 210 × 297 mm.* 63.5x38.1mm/],
    ['6x4in', {}, /152.4 mm across.* 4x6in, with turn=90\./],
    ['150mm,4in', { turn: 270 }, /101.6x150mm, with turn=0\./],
    ['105x148mm', {}, /narrower label/],
    ['110mm-tape', {}, /narrower label/],
  ])('for %s is refused', (stock, options, message) => {
    expect(on('zpl', stock, options).told).toEqual([expect.stringMatching(message)])
    expect(on('pdf', stock, options).told).toEqual([])
  })

  test.each([
    ['104x150mm', {}],
    ['4x6in', { turn: 90 }],
    ['dymo-99019', {}],
    ['30x20mm', { paper: '100x20mm' }],
  ])('for %s with %j is not warned of', (stock, options) => {
    expect(on('zpl', stock, options).told).toEqual([])
  })
})
