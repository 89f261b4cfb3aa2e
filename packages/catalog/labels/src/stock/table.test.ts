import { expect, test } from 'vitest'
import { namedStock } from './find.ts'
import { allStock } from './table.ts'

const A4 = [210, 297]
const LETTER = [215.9, 279.4]

test('there are more than 2,800 names, and no two read alike', () => {
  const names = allStock().map(({ name }) => name.replaceAll('-', ''))
  expect(names.length).toBeGreaterThan(2800)
  expect(new Set(names).size).toBe(names.length)
})

test("every stock's labels lie inside its page, and apart", () => {
  const faulty = allStock().filter(({ page, label, grid, margin, pitch }) =>
    ['width', 'height'].some((side, axis) => {
      const end = margin[axis] + (grid[axis] - 1) * pitch[axis] + label[side]
      const isSound = margin[axis] >= 0 && end <= page[side] + 1e-6 && pitch[axis] >= label[side]
      return !isSound
    }),
  )
  expect(faulty).toEqual([])
})

// From LibreOffice's labels.xml: page, label, grid, margin and pitch.
test.each([
  ['avery-5160', LETTER, [66.68, 25.4], [3, 10], [4.78, 12.7], [69.85, 25.4]],
  ['avery-5163', LETTER, [101.6, 50.8], [2, 5], [3.96, 12.7], [106.36, 50.8]],
  ['avery-5167', LETTER, [44.45, 12.7], [4, 20], [7.14, 12.7], [52.4, 12.7]],
  ['avery-l7159', A4, [64, 33.86], [3, 8], [6.46, 13.06], [66.54, 33.86]],
  ['avery-l7160', A4, [63.5, 38.1], [3, 7], [7.2, 15.15], [66.04, 38.1]],
  ['avery-l7163', A4, [99.06, 38.1], [2, 7], [4.67, 15.15], [101.6, 38.1]],
  ['avery-l7165', A4, [99.06, 67.73], [2, 4], [4.67, 13.04], [101.6, 67.73]],
  ['avery-l7651', A4, [38.1, 21.17], [5, 13], [4.67, 10.9], [40.64, 21.17]],
  ['avery-l4731', A4, [25.4, 10], [7, 27], [8.48, 13.43], [27.94, 10]],
  ['avery-8160', LETTER, [66.68, 25.4], [3, 10], [4.78, 12.7], [69.85, 25.4]],
])('%s has its measures', (name, ...measures) => {
  const { page, label, grid, margin, pitch } = namedStock(name)
  expect([Object.values(page), Object.values(label), grid, margin, pitch]).toEqual(measures)
})

test('a sheet of the table keeps its shape', () => {
  expect(namedStock('avery-5294').round).toBe(true)
  expect(namedStock('avery-8160').round).toBe(false)
})
