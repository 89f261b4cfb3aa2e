import { expect, test } from 'vitest'
import { resolveStock } from '../stock/resolve.ts'
import { areaOf, roomsOf } from './area.ts'

const area = (stock, options = {}) => areaOf(resolveStock(stock, options), options)
const sides = ({ width, height }) => [width, height].map((mm) => +mm.toFixed(2))

test.each([
  ['50x25mm', {}, [47, 22]],
  ['50x15mm', {}, [47, 12]],
  ['50x14mm', {}, [48.5, 12.5]],
  ['50x25mm', { padding: 4 }, [42, 17]],
  ['50x25mm', { turn: 90 }, [22, 47]],
  ['50x25mm', { turn: 180 }, [47, 22]],
  ['50x25mm', { offset: [2, -3] }, [45.4, 18.4]],
  ['avery-l7160', { offset: [2, -3] }, [60.5, 35.1]],
])('%s with %j has room for %j', (stock, options, expected) => {
  expect(sides(area(stock, options).inner)).toEqual(expected)
})

test('padding that leaves no room is refused', () => {
  expect(() => area('50x25mm', { padding: 12.5 })).toThrow('leaves no room')
})

test('a margin is tried first, and is at most 5 mm', () => {
  const rooms = (stock, margin) => roomsOf(area(stock), true, margin).map(sides)
  expect(rooms('50x25mm', 0.1)).toEqual([
    [45, 20],
    [47, 22],
  ])
  expect(rooms('50x25mm', 0.01)).toEqual([[47, 22]])
  expect(rooms('100x100mm', 0.1)[0]).toEqual([90, 90])
})

test('the rooms of a round label touch its circle, and the first is wide for bars', () => {
  const [bars, other] = [true, false].map((hasBars) => roomsOf(area('43mm-round'), hasBars))
  for (const { width, height } of [...bars, ...other])
    expect(Math.hypot(width, height)).toBeCloseTo(40)
  expect([bars[0].width > bars[0].height, other[0].width]).toEqual([true, other[0].height])
})

test('text grows with the label, but leaves room on a low one and stays legible', () => {
  const text = (stock) => roomsOf(area(stock), true)[0].text
  const stocks = ['avery-l7160', '4x6in', '90x11mm', '8x8mm', '12mm-tape', '36mm-tape']
  expect(stocks.map((stock) => text(stock))).toEqual(
    [3.6, 5.8, 2.9, 2.1, 3.5, 4.5].map((mm) => expect.closeTo(mm, 0.6)),
  )
})

test('a turn changes the side on which tape has no end', () => {
  const sides = [0, 90, 180].map((turn) => area('12mm-tape', { turn }).endless)
  expect(sides).toEqual(['width', 'height', 'width'])
})
