import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { readScreenshot } from './screenshot.ts'

const ROWS = [
  [0, 0, 0],
  [255, 0, 90],
  [255, 0, 90],
  [10, 200, 90],
]

test.each([
  ['as Chrome writes it', { colorType: 2, filterType: 2 }],
  ['with another filter', { colorType: 2, filterType: 4 }],
  ['with alpha', { colorType: 6, filterType: 2 }],
] as const)('a screenshot %s gives its greys', (_, options) => {
  const picture = new PNG({ width: 3, height: 4 })
  picture.data = Buffer.from(ROWS.flat().flatMap((grey) => [grey, grey, grey, 255]))
  const { width, height, grey } = readScreenshot(PNG.sync.write(picture, options))
  expect([width, height, [...grey]]).toEqual([3, 4, ROWS.flat()])
})
