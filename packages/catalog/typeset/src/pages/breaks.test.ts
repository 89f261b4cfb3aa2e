import { expect, test } from 'vitest'
import { box } from '../piece.ts'
import { breakIntoPages } from './breaks.ts'
import { placed } from './strip.ts'

const picture = (name, y, height) => ({ kind: 'picture', name, x: 0, y, width: 1, height })
const strip = (name, height, more = {}) => ({
  height,
  groups: [placed([picture(name, 0, height)])],
  ...more,
})
const KEEPS = { keepsWithNext: true }
const END = { height: 0, groups: [], endsPage: true }
/** A strip of pictures one below the other, named by their numbers. */
const pile = (count, height, more = {}) => ({
  height: count * height,
  groups: Array.from({ length: count }, (_, at) =>
    placed([picture(at, 0, height)], 0, at * height),
  ),
  ...more,
})

const itemsOn = (page) =>
  page.flatMap(({ strip: { groups }, y }) =>
    groups.flatMap((group) => group.items.map((item) => ({ ...item, y: y + group.y + item.y }))),
  )
/** The names on each page of 100 mm. */
const outline = (strips) =>
  breakIntoPages(strips, 100)
    .map((page) =>
      itemsOn(page)
        .map(({ name }) => name)
        .join(''),
    )
    .join('|')

test.each([
  ['a page is filled to its foot', [strip('a', 60), strip('b', 40), strip('c', 1)], 'ab|c'],
  ['a heading goes with its text', [strip('a', 80), strip('H', 10, KEEPS), strip('b', 20)], 'a|Hb'],
  [
    'so does a chain',
    [strip('a', 70), strip('H', 9, KEEPS), strip('h', 9, KEEPS), strip('b', 20)],
    'a|Hhb',
  ],
  [
    'neighbours share the larger space',
    [strip('a', 45, { below: 10 }), strip('b', 45, { above: 6 })],
    'ab',
  ],
  ['a page has no space at its head', [strip('a', 99), strip('b', 100, { above: 9 })], 'a|b'],
  ['a head is repeated', [strip('a', 90), strip('b', 20, { head: strip('T', 5) })], 'a|Tb'],
  [
    'unless nothing else would fit',
    [strip('a', 90), strip('b', 98, { head: strip('T', 5) })],
    'a|b',
  ],
  ['the author ends a page', [strip('a', 1), END, strip('b', 1)], 'a|b'],
  ['but leaves none empty', [END, strip('a', 100), END, END, strip('b', 1), END], 'a|b'],
  [
    'a heading before that stays',
    [strip('a', 80), strip('H', 9, KEEPS), END, strip('b', 50)],
    'aH|b',
  ],
  ['what no page holds begins here', [strip('a', 30), pile(6, 30)], 'a01|234|5'],
  ['unless little room is left', [strip('a', 69), pile(4, 30)], 'a|012|3'],
  ['an item that is too high is kept', [strip('a', 1), pile(2, 120), strip('b', 1)], 'a|0|1|b'],
])('%s', (_, strips, expected) => {
  expect(outline(strips)).toBe(expected)
})

test('a divided strip has its frame on each page, and its names on the first', () => {
  const tall = pile(5, 30, { ids: ['top'] })
  tall.groups.unshift(placed([box(0, 0, 1, 150)]))
  const pages = breakIntoPages([tall], 100)
  expect(pages.map((page) => itemsOn(page)[0])).toMatchObject([
    { y: 0, height: 100 },
    { y: 0, height: 60 },
  ])
  expect(pages.map(([first]) => first.strip.ids)).toEqual([['top'], undefined])
})

test('spare room is spread on a full page, but not on one that the author ended', () => {
  const [a, b] = [strip('a', 40), strip('b', 40, { stretch: 8 })]
  expect(breakIntoPages([a, b, a], 100)[0][1].y).toBe(48)
  expect(breakIntoPages([a, b, END, a], 100)[0][1].y).toBe(40)
})

test('dividing reads each item a few times, however many pages there are', () => {
  let reads = 0
  const tall = pile(4000, 10)
  for (const { items } of tall.groups) {
    Object.defineProperty(items[0], 'kind', { get: () => (reads++, 'picture') })
  }
  expect(breakIntoPages([tall], 100)).toHaveLength(400)
  expect(reads).toBeLessThan(4000 * 10)
})

test('any strips keep their order, and stay inside their pages', () => {
  let seed = 7
  const random = (most) => (seed = (seed * 48271) % 2147483647) % most
  for (let round = 0; round < 200; round++) {
    const strips = Array.from({ length: 12 }, () =>
      pile(1 + random(8), 1 + random(60), { keepsWithNext: random(3) === 0, above: random(9) }),
    )
    const pages = breakIntoPages(strips, 100).map(itemsOn)
    const names = strips.flatMap(({ groups }) => groups.map((_, at) => at))
    expect(pages.flat().map(({ name }) => name)).toEqual(names)
    expect(pages.flat().filter(({ y, height }) => y < 0 || y + height > 100.001)).toEqual([])
  }
})
