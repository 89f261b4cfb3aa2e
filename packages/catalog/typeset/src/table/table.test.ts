import { expect, test } from 'vitest'
import { boxOf, drawn, textOf, trialOf } from '../../../../../test/support/layout.ts'
import { shareWidth } from '../piece.ts'
import { TableRow } from './rows.ts'
import { piecesOf } from './table.ts'

const rowOf = (...cells) => new TableRow(cells.map((text) => [textOf(text)]))
const ROWS = [rowOf('aa', 'bb bb bb'), rowOf('c cccc', 'd')]

test.each([
  [20, [6, 8]],
  [10, [5, 5]],
  [3, [2, 1]],
])('in %d mm, columns of 4 to 6 and 2 to 8 mm get %j', (free, widths) => {
  expect(shareWidth([4, 2], [6, 8], free)).toEqual(widths)
})

test('columns share what is spare, and a thin rule parts the rows', () => {
  const measured = piecesOf(ROWS)[0].measure(19.6, trialOf())
  expect(measured).toMatchObject({ width: 15.6, height: expect.closeTo(5.91), penalty: 4 })
  expect(drawn(measured, 19.6).items).toMatchObject([
    { text: 'aa', x: 10, y: 22.14 },
    { text: 'bb bb bb', x: 19.6, y: 22.14 },
    { kind: 'box', x: 10, y: 22.88, width: 19.6, height: 0.15 },
    { text: 'c cccc', x: 10, y: 25.17 },
    { text: 'd', x: 19.6 },
  ])
})

test('a row is as high as its highest cell, and a table may not fit', () => {
  const height = (width) => piecesOf(ROWS.slice(0, 1))[0].measure(width, trialOf())?.height
  expect([height(9), height(4), height(1)]).toEqual([expect.closeTo(5.28), undefined, undefined])
})

test('only rows that follow one another make a table', () => {
  const pieces = piecesOf([...ROWS, boxOf(1, 1), ROWS[0]])
  expect(pieces.map((piece) => piece.measure(50, trialOf()).penalty)).toEqual([4, 1, 2])
})

test('tables with as many columns line up', () => {
  const [first, , second] = piecesOf([ROWS[0], boxOf(1, 1), ROWS[1]])
  const x = (piece) => drawn(piece.measure(50, trialOf()), 50).items[1].x
  expect(x(first)).toBe(x(second))
})
