import { expect, test } from 'vitest'
import { LABEL_OPTIONS } from './options.ts'

test.each([
  ['offset', '0.5mm,-1mm', [0.5, -1]],
  ['offset', '-25x25mm', [-25, 25]],
  ['offset', '0,25.1mm', undefined],
  ['offset', '-25.1mm,0', undefined],
  ['offset', '1mm', undefined],
  ['margin', '0,1in', [0, 25.4]],
  ['margin', '-1mm,0', undefined],
  ['pitch', '5x5mm', [5, 5]],
  ['pitch', '4.9x5mm', undefined],
  ['grid', '3x7', [3, 7]],
  ['grid', '99×1', [99, 1]],
  ['grid', '0x7', undefined],
  ['grid', '3x100', undefined],
  ['skip', '0', 0],
  ['skip', '-1', undefined],
  ['turn', '270', 270],
  ['turn', '45', undefined],
  ['padding', '0mm', 0],
  ['padding', '51mm', undefined],
])('%s=%s is read as %j', (name, raw, value) => {
  expect(LABEL_OPTIONS[name].reader.read(raw)).toEqual(value)
})
