import { expect, test } from 'vitest'
import { apply, ellipse, flatten, invert, multiply, placing, turning } from './geometry.ts'

test('the inner matrix acts first, and an inverse undoes it', () => {
  const matrix = multiply(placing(10, 20, 2), turning(90, 4, 3))
  expect(apply(matrix, 1, 0)).toEqual([16, 22])
  expect(apply(invert(matrix), 16, 22)).toEqual([1, 0])
})

test.each([
  [0, [0, 0]],
  [90, [3, 0]],
  [180, [4, 3]],
  [270, [0, 4]],
])('a turn of %d takes the top left corner of a box to %j', (turn, corner) => {
  expect(apply(turning(turn, 4, 3), 0, 0)).toEqual(corner)
})

test('a flattened circle stays within its tolerance', () => {
  const [{ points, closed }] = flatten(ellipse(0, 0, 100), 0.5)
  expect(closed).toBe(true)
  for (let at = 2; at < points.length; at += 2) {
    const middle = [0, 1].map((axis) => (points[at + axis] + points[at + axis - 2]) / 2)
    expect(Math.abs(Math.hypot(...middle) - 100)).toBeLessThan(0.5)
  }
})
