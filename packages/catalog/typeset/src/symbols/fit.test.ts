import { figure, prepare } from '@quietzone/core'
import { expect, test } from 'vitest'
import { seeded } from '../../../../../test/support/seeded.ts'
import {
  fitBarcode,
  floorModule,
  largest,
  smallestFit,
  standardBars,
  standardModule,
  stepUp,
} from './fit.ts'
import { shapeOf } from './shape.ts'

/** 113 modules wide. GS1 allows a module of 0.264 to 0.66 mm, with bars of 18.28 mm at the least. */
const ean = (options = {}) => prepare('4006381333931', { type: 'ean13', ...options })
/** 29 modules wide, with its quiet zones. */
const qr = (options = {}) => prepare('A', { type: 'qr', ...options })
/** 9 characters of 11 modules, 35 for the start, check and stop, and 20 of quiet zone. It has 2 more above and below. */
const code128 = (options = {}) => prepare('ABCDEFGHI', { type: 'code128', text: false, ...options })
const box = (width, height) => ({ width, height })

test.each([
  [ean(), box(200, 200), 0.66, 'good'],
  [ean(), box(113 * 0.264, 30), 0.264, 'good'],
  [ean(), box(113 * 0.263, 30), 0.263, 'narrow'],
  [ean(), box(113 * 0.185, 30), 0.185, 'narrow'],
  [ean(), box(113 * 0.184, 30), 0.184, 'too-small'],
  [ean(), box(200, 10), 0.28, 'short'],
  [ean({ dpi: 254 }), box(113 * 0.39, 40), 0.3, 'good'],
  [ean({ module: '0.2mm' }), box(200, 40), 0.2, 'good'],
  [ean({ module: '0.5mm' }), box(56, 60), 0.5, 'too-small'],
  [ean({ rotate: 90 }), box(40, 113 * 0.3), 0.3, 'good'],
  [qr(), box(29, 50), 1, 'good'],
  [qr(), box(50, 14.5), 0.5, 'good'],
  [qr(), box(999, 999), 8, 'good'],
  [code128(), box(154 * 0.25, 6), 0.25, 'good'],
  [code128(), box(154 * 0.25, 5.9), 0.25, 'short'],
  [code128(), box(154 * 0.25, 3.5), 0.25, 'short'],
  [code128({ height: '3mm' }), box(154 * 0.25, 9), 0.25, 'good'],
])(
  'fit %# has the module and the verdict that its box allows',
  (barcode, room, module, verdict) => {
    expect(fitBarcode(barcode, room)).toMatchObject({ module: expect.closeTo(module, 4), verdict })
  },
)

test('bars grow to a quarter of the width, and widen only while they stay 15% of it', () => {
  const long = prepare('A'.repeat(20), { text: false })
  expect(fitBarcode(long, box(275 * 0.5, 99)).bars).toBeCloseTo((255 * 0.5) / 4)
  expect(fitBarcode(code128(), box(999, (134 * 0.15 + 4) * 0.5)).module).toBeCloseTo(0.5)
  expect(fitBarcode(code128(), box(99, 2.4)).verdict).toBe('too-small')
})

test('a fit stays between the bounds that it is given', () => {
  expect(fitBarcode(qr(), box(99, 99), { most: 0.5 }).module).toBeCloseTo(0.5)
  expect(fitBarcode(qr(), box(99, 99), { most: 0.5, least: { module: 0.7 } }).module).toBe(0.7)
})

test("the standard's sizes", () => {
  const carton = prepare('15400141288763', { type: 'itf14' })
  expect([standardModule(ean()), standardModule(carton)]).toEqual([0.264, 0.495])
  expect([standardBars(ean()), standardBars(code128())]).toEqual([expect.closeTo(18.28, 0), 5])
  expect(floorModule(code128())).toBeGreaterThanOrEqual(0.15)
  expect([0.2, 0.21].map((mm) => stepUp(ean({ dpi: 254 }), mm).toFixed(2))).toEqual([
    '0.20',
    '0.30',
  ])
})

test('the smallest fit is what was asked for, as far as it scans and has room', () => {
  const smallest = (room, module, bars) => smallestFit(ean(), room, module, bars)
  expect(smallest(box(99, 99), 0.3, 20)).toMatchObject({ module: expect.closeTo(0.3), bars: 20 })
  expect(smallest(box(99, 99), 0, 0)).toMatchObject({ module: expect.closeTo(0.185, 4), bars: 2.5 })
  expect(smallest(box(113 * 0.27, 99), 0.3, 20).module).toBeCloseTo(0.27)
  expect(smallest(box(10, 99), 0.3, 20)).toBeUndefined()
})

test('a fit is inside its box, and as large as what is drawn', () => {
  const random = seeded(22)
  for (let round = 0; round < 300; round++) {
    const rotate = random.pick([0, 90])
    const barcode = random.pick([ean, qr, code128])({ rotate, text: random.pick([true, false]) })
    const room = box(random.int(25, 90), random.int(25, 90))
    const fit = fitBarcode(barcode, room)
    const { width, height } = figure(barcode, fit.module, fit.bars)
    const sides = [width, height].map((modules) => expect.closeTo(modules * fit.module))
    expect(rotate ? [fit.height, fit.width] : [fit.width, fit.height]).toEqual(sides)
    expect(Math.max(fit.width - room.width, fit.height - room.height)).toBeLessThan(1e-5)
  }
})

test('the largest number that passes is found', () => {
  const limits = [-1, 0, 1, 6, 9, 99]
  expect(limits.map((limit) => largest(9.5, (count) => count <= limit))).toEqual([0, 0, 1, 6, 9, 9])
})

test('barcodes have the same shape only if they have the same sizes', () => {
  expect(shapeOf(prepare('ABCD'))).toBe(shapeOf(prepare('WXYZ')))
  const options = [
    {},
    { text: false },
    { text: 'ab' },
    { module: '1mm' },
    { height: '9mm' },
    { dpi: 300 },
    { rotate: 90 },
  ]
  const barcodes = [...options.map((one) => prepare('ABCD', one)), prepare('1234'), qr()]
  expect(new Set(barcodes.map(shapeOf)).size).toBe(barcodes.length)
})
