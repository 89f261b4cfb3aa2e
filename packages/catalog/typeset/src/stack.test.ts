import { expect, test } from 'vitest'
import { boxOf, drawn, trialOf } from '../../../../test/support/layout.ts'
import { band, CLEARANCE, GAP_PIECE, RULE, stack } from './stack.ts'

const trial = trialOf({ size: 10 })
const spans = (measured) => drawn(measured, 50).items.map(({ y, height }) => [y - 20, height])

test('pieces stand one below the other, with one gap between paragraphs and none around them', () => {
  const pieces = [GAP_PIECE, boxOf(8, 2), GAP_PIECE, GAP_PIECE, boxOf(5, 4), GAP_PIECE]
  const measured = stack(pieces).measure(50, trial)
  expect(measured).toMatchObject({ width: 8, height: 9, penalty: 2 })
  expect(spans(measured)).toEqual([
    [0, 2],
    [5, 4],
  ])
  expect(stack(pieces).measure(7, trial)).toBeUndefined()
})

test('spare height is shared by how much each piece can use', () => {
  const measured = stack([boxOf(1, 2, 4), boxOf(1, 1), boxOf(1, 2, 8)]).measure(50, trial)
  expect(spans(measured.grow(11))).toEqual([
    [0, 3.5],
    [3.5, 1],
    [4.5, 6.5],
  ])
  expect([measured.grow(99).height, measured.grow(1).height]).toEqual([13, 5])
  expect(
    stack([boxOf(1, 1), boxOf(1, 2, 50)])
      .measure(50, trial)
      .grow(9).height,
  ).toBe(9)
})

test('on a form, height that nothing wants goes into the gaps, up to a limit', () => {
  const pieces = [boxOf(1, 2), GAP_PIECE, boxOf(1, 2)]
  const grown = (spreads, height) => stack(pieces, spreads).measure(50, trial).grow(height).height
  expect([grown(true, 12), grown(true, 99), grown(false, 99)]).toEqual([12, 20, 7])
})

test('a rule crosses its place, and is never too thin to print', () => {
  const measured = RULE.measure(50, trial)
  expect(measured.height).toBeCloseTo(6.8)
  expect(drawn(measured, 50).items).toMatchObject([{ x: 10, y: 23, width: 50, height: 0.8 }])
  expect(drawn(RULE.measure(50, trialOf()), 50).items[0].height).toBe(0.25)
})

test('a band has margins around its content, and space after it', () => {
  const measured = band(boxOf(8, 2)).measure(18, trial)
  expect([measured.width, measured.height]).toEqual([18, 9.4])
  expect(drawn(measured, 50).items).toMatchObject([
    { x: 10, y: 20, width: 50, height: 6.4 },
    { x: 15, y: 22.2, width: 40 },
  ])
  expect(band(boxOf(8, 2)).measure(17.9, trial)).toBeUndefined()
})

test('the clearance above bars shrinks with their surplus, but stays', () => {
  const height = (surplus) => CLEARANCE.measure(50, { ...trial, surplus }).height
  expect([height(1), height(0)]).toEqual([expect.closeTo(2.1), 1])
})
