import { prepare } from '@quietzone/core'
import { expect, test } from 'vitest'
import { boxOf, drawn, textOf, trialOf } from '../../../test/support/layout.ts'
import { fixedSizer, setIn, sideBySide } from './column.ts'
import { SymbolRow } from './symbols/row.ts'

test('a column is as high as its text needs, and breaks a word sooner than shrink it', () => {
  const long = setIn({ width: 4, size: 2 }, textOf('word '.repeat(500)))
  expect([long.items.length, long.height, long.losses]).toEqual([500, 1200, []])
  const { items } = setIn({ width: 8, size: 4, align: 'right' }, textOf('abcdef'))
  expect(items).toMatchObject([
    { x: 0, size: 4 },
    { x: 4, size: 4 },
  ])
})

test('a symbol keeps its size where it can, shrinks where it must, and may not fit', () => {
  const barcode = prepare('4006381333931', { type: 'ean13' })
  const row = new SymbolRow([{ index: 0, barcode, sizer: fixedSizer(barcode, 0.33, 12) }], 'left')
  const fit = (width) => setIn({ width, size: 3 }, row)?.fits[0]
  expect(fit(90)).toMatchObject({ module: expect.closeTo(0.33), bars: 12 })
  expect([fit(113 * 0.3).module, fit(10)]).toEqual([expect.closeTo(0.3), undefined])
})

test('cells stand side by side, at the top or in the middle', () => {
  const cells = [
    { piece: boxOf(5, 2), width: 6 },
    { piece: boxOf(5, 8), width: 7, align: 'right' },
  ]
  const measured = sideBySide(cells, 1, 'middle').measure(50, trialOf())
  expect(measured).toMatchObject({ width: 14, height: 8 })
  expect(drawn(measured, 50, 'left').items).toMatchObject([
    { x: 10, y: 23, width: 6, align: 'left' },
    { x: 17, y: 20, width: 7, align: 'right' },
  ])
  expect(drawn(sideBySide(cells, 1).measure(50, trialOf()), 50).items[0].y).toBe(20)
  expect(sideBySide([{ piece: boxOf(5, 2), width: 4 }], 1).measure(50, trialOf())).toBeUndefined()
})
