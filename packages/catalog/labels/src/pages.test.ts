import { describe, expect, test } from 'vitest'
import { checkSkip, pageOfOne, paginate } from './pages.ts'
import { roll, sheet, tape } from './stock/stock.ts'

const SHEET = sheet('six', { width: 210, height: 297 }, [60, 40], [3, 2], [7, 15], [66, 42])
const ROLL = roll('roll', [55, 25])

const printed = (amount, size = SHEET.label) =>
  Array.from({ length: amount }, (_, index) => ({ items: [index], size }))
const contents = (pages) => pages.map(({ labels }) => labels.map(({ items }) => items[0] ?? '-'))
const corners = ({ labels }) => labels.map(({ x, y }) => `${x},${y}`).join(' ')

test('labels go across and then down, and on to the next sheet', () => {
  const pages = paginate(printed(7), SHEET, {})
  expect(contents(pages)).toEqual([[0, 1, 2, 3, 4, 5], [6]])
  expect(pages.map(corners)).toEqual(['7,15 73,15 139,15 7,57 73,57 139,57', '7,15'])
  expect(pages[0]).toMatchObject({ width: 210, height: 297, marks: undefined })
  expect(paginate(printed(6), SHEET, {})).toHaveLength(1)
})

test('skip leaves places free on the first sheet only', () => {
  const pages = paginate(printed(3), SHEET, { skip: 4 })
  expect(contents(pages)).toEqual([['-', '-', '-', '-', 0, 1], [2]])
})

test('skip leaves at least one place', () => {
  expect(() => checkSkip(SHEET, { skip: 5 })).not.toThrow()
  expect(() => checkSkip(SHEET, { skip: 6 })).toThrow('a sheet of six has 6 labels')
  expect(() => checkSkip(ROLL, { skip: 1 })).toThrow('this stock is a roll')
})

test('offset moves every label', () => {
  expect(corners(paginate(printed(2), SHEET, { offset: [1, -2] })[0])).toBe('8,13 74,13')
})

test('a label carries its turn and its shape', () => {
  expect(paginate(printed(1), SHEET, { turn: 90 })[0].labels[0].turn).toBe(90)
  expect(paginate(printed(1), { ...SHEET, round: true }, {})[0].labels[0].round).toBe(true)
})

test('each page of tape is as long as its label', () => {
  const labels = [20, 45].flatMap((width) => printed(1, { width, height: 12 }))
  expect(paginate(labels, tape('tape', 12), {}).map(({ width }) => width)).toEqual([20, 45])
})

test('a label by itself has the offset of a roll, and not that of a sheet', () => {
  const options = { offset: [1, 2] }
  expect(corners(pageOfOne(printed(1, ROLL.label)[0], ROLL, options))).toBe('1,2')
  expect(pageOfOne(printed(1)[0], SHEET, options)).toMatchObject({
    width: 60,
    height: 40,
    labels: [{ x: 0, y: 0 }],
  })
})

describe('outline', () => {
  const ticksOf = ({ marks }) => marks.filter(({ kind }) => kind === 'box')
  const middle = ({ x, width }) => Math.round((x + width / 2) * 100) / 100

  test('draws unused labels too, and a ruler of 100 mm in the margin', () => {
    const [page] = paginate(printed(1), SHEET, { outline: true })
    const ticks = ticksOf(page)
    expect(page.labels.map(({ outline }) => outline)).toEqual(Array(6).fill(true))
    expect(ticks.map(middle)).toEqual(Array.from({ length: 101 }, (_, at) => 7 + at))
    expect(ticks.every(({ y, height }) => y > 0 && y + height < 15)).toBe(true)
    expect(ticks[10].height).toBeGreaterThan(ticks[5].height)
    expect(ticks[5].height).toBeGreaterThan(ticks[4].height)
    expect(page.marks.at(-1)).toMatchObject({ x: 109, y: 14 })
    expect(page.marks.at(-1).spans[0].text).toMatch(/^100 mm/)
  })

  test('on a sheet with hardly a margin keeps the ruler where a desk printer reaches', () => {
    const [page] = paginate(printed(1), { ...SHEET, margin: [0, 2] }, { outline: true })
    expect([middle(page.marks[0]), page.marks[0].y]).toEqual([5, 5])
  })

  test('on a roll or on tape hangs whole centimetres from the top edge', () => {
    const pieces = printed(1, { width: 55, height: 25 })
    for (const stock of [ROLL, tape('tape', 25)]) {
      const [page] = paginate(pieces, stock, { outline: true })
      expect(page.marks.map(middle)).toEqual(Array.from({ length: 51 }, (_, at) => at))
      expect(page.marks.every(({ y, height }) => y === 0 && height < 1)).toBe(true)
    }
  })
})
