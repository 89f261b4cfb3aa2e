// A glyph's outline as one list of numbers. A Chinese text has thousands of glyphs with a hundred
// segments each, and an object for each segment would cost more than all its layout.
import type { Matrix, Path, Segment } from '../geometry.ts'

/** As kind, x, y, kind, …, in units of `EM`, with y upwards. Every contour is closed. */
export type Points = Float32Array

/** A `start` begins a contour and an `end` ends a segment. The others are a curve's controls. */
export const KIND = { start: 0, end: 1, quadratic: 2, cubic: 3 } as const

/** Each outline at the place that its matrix gives it, as one. */
export function joined(parts: readonly (readonly [Points, Matrix])[]): Points {
  const all = new Float32Array(parts.reduce((sum, [points]) => sum + points.length, 0))
  let next = 0
  for (const [points, [a, b, c, d, e, f]] of parts) {
    for (let at = 0; at < points.length; at += 3) {
      all[next++] = points[at]!
      all[next++] = a * points[at + 1]! + c * points[at + 2]! + e
      all[next++] = b * points[at + 1]! + d * points[at + 2]! + f
    }
  }
  return all
}

/** The least and the greatest y, control points included. */
export function heightsOf(points: Points): { low: number; high: number } {
  let low = points[2] ?? 0
  let high = low
  for (let at = 2; at < points.length; at += 3) {
    low = Math.min(low, points[at]!)
    high = Math.max(high, points[at]!)
  }
  return { low, high }
}

/** With its lengths multiplied by `scale`. */
export function pathOf(points: Points, scale: number): Path {
  const path: Segment[] = []
  let pending: number[] = []
  for (let at = 0; at < points.length; at += 3) {
    pending.push(points[at + 1]! * scale, points[at + 2]! * scale)
    if (points[at]! > KIND.end) continue
    const curve = pending.length === 2 ? 'L' : pending.length === 4 ? 'Q' : 'C'
    path.push({ command: points[at] === KIND.start ? 'M' : curve, points: pending })
    pending = []
    if ((points[at + 3] ?? KIND.start) === KIND.start) path.push({ command: 'Z', points: [] })
  }
  return path
}
