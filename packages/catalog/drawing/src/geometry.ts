import type { Size } from './paper.ts'

/** Clockwise, in degrees. */
export type Turn = 0 | 90 | 180 | 270

/** As in SVG and PDF: x becomes a·x + c·y + e, and y becomes b·x + d·y + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number]

export type Point = readonly [x: number, y: number]

/** A command of SVG's, absolute, with its points as x, y, x, …. */
export interface Segment {
  command: 'M' | 'L' | 'Q' | 'C' | 'Z'
  points: readonly number[]
}

export type Path = readonly Segment[]

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]

/** What `inner` does, followed by what `outer` does. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  return [
    outer[0] * inner[0] + outer[2] * inner[1],
    outer[1] * inner[0] + outer[3] * inner[1],
    outer[0] * inner[2] + outer[2] * inner[3],
    outer[1] * inner[2] + outer[3] * inner[3],
    outer[0] * inner[4] + outer[2] * inner[5] + outer[4],
    outer[1] * inner[4] + outer[3] * inner[5] + outer[5],
  ]
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const size = a * d - b * c
  return [d / size, -b / size, -c / size, a / size, (c * f - d * e) / size, (b * e - a * f) / size]
}

export function apply(matrix: Matrix, x: number, y: number): Point {
  return [matrix[0] * x + matrix[2] * y + matrix[4], matrix[1] * x + matrix[3] * y + matrix[5]]
}

/** Scales, and then moves the origin to x, y. */
export function placing(x: number, y: number, across = 1, down: number = across): Matrix {
  return [across, 0, 0, down, x, y]
}

/** The size of a box after it is turned by so many degrees, or before. */
export function turnedSize({ width, height }: Size, turn = 0): Size {
  return turn % 180 === 0 ? { width, height } : { width: height, height: width }
}

/** Turns a box of this size, and moves it back so that its top left corner is at the origin. */
export function turning(turn: Turn, width: number, height: number): Matrix {
  if (turn === 90) return [0, 1, -1, 0, height, 0]
  if (turn === 180) return [-1, 0, 0, -1, width, height]
  return turn === 270 ? [0, -1, 1, 0, 0, width] : IDENTITY
}

export function transform(path: Path, matrix: Matrix): Path {
  const [a, b, c, d, e, f] = matrix
  return path.map(({ command, points }) => {
    const moved = points.slice()
    for (let at = 0; at < points.length; at += 2) {
      moved[at] = a * points[at]! + c * points[at + 1]! + e
      moved[at + 1] = b * points[at]! + d * points[at + 1]! + f
    }
    return { command, points: moved }
  })
}

export interface Bounds {
  left: number
  right: number
  /** The least and the greatest y. */
  low: number
  high: number
}

/** The box around a path's points, control points included. An empty path's is at the origin. */
export function boundsOf(path: Path): Bounds {
  if (path.length === 0) return { left: 0, right: 0, low: 0, high: 0 }
  const bounds = { left: Infinity, right: -Infinity, low: Infinity, high: -Infinity }
  for (const { points } of path) {
    for (let at = 0; at < points.length; at += 2) {
      bounds.left = Math.min(bounds.left, points[at]!)
      bounds.right = Math.max(bounds.right, points[at]!)
      bounds.low = Math.min(bounds.low, points[at + 1]!)
      bounds.high = Math.max(bounds.high, points[at + 1]!)
    }
  }
  return bounds
}

const CLOSE: Segment = { command: 'Z', points: [] }

export function polygon(corners: readonly Point[]): Path {
  const sides = corners.map((points, index): Segment => ({ command: index ? 'L' : 'M', points }))
  return [...sides, CLOSE]
}

export function rectangle(x: number, y: number, width: number, height: number): Path {
  return polygon([
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ])
}

/** How far along its tangents a cubic curve's control points lie, to draw a quarter circle. */
const ARC = 0.5523

const UNIT_CIRCLE: Path = [
  { command: 'M', points: [1, 0] },
  { command: 'C', points: [1, ARC, ARC, 1, 0, 1] },
  { command: 'C', points: [-ARC, 1, -1, ARC, -1, 0] },
  { command: 'C', points: [-1, -ARC, -ARC, -1, 0, -1] },
  { command: 'C', points: [ARC, -1, 1, -ARC, 1, 0] },
  CLOSE,
]

/** With one radius negative it runs the other way round, and so cuts a hole. */
export function ellipse(x: number, y: number, across: number, down: number = across): Path {
  return transform(UNIT_CIRCLE, placing(x, y, across, down))
}

/** Straight lines through points given as x, y, x, …. */
export interface Polyline {
  points: number[]
  closed: boolean
}

/** The point at `t` of a Bézier curve, on one axis. */
function along(controls: readonly number[], t: number): number {
  const [a = 0, b = 0, c = 0, d] = controls
  const u = 1 - t
  if (d === undefined) return u * u * a + 2 * u * t * b + t * t * c
  return u * u * u * a + 3 * u * u * t * b + 3 * u * t * t * c + t * t * t * d
}

function addCurve(points: number[], controls: readonly number[], tolerance: number): void {
  const curve = [...points.slice(-2), ...controls]
  const xs = curve.filter((_, index) => index % 2 === 0)
  const ys = curve.filter((_, index) => index % 2 === 1)
  const span = Math.hypot(Math.max(...xs) - Math.min(...xs), Math.max(...ys) - Math.min(...ys))
  const steps = Math.min(200, Math.ceil(Math.sqrt(span / tolerance) / 1.5) || 1)
  for (let step = 1; step <= steps; step++) {
    points.push(along(xs, step / steps), along(ys, step / steps))
  }
}

/** The path with its curves as lines that stray from them by about `tolerance`. */
export function flatten(path: Path, tolerance: number): Polyline[] {
  const lines: Polyline[] = []
  for (const { command, points } of path) {
    if (command === 'M') {
      lines.push({ points: [...points], closed: false })
      continue
    }
    const last = lines.at(-1)!
    if (last.closed) lines.push({ points: last.points.slice(0, 2), closed: false })
    const line = lines.at(-1)!
    if (command === 'Z') line.closed = true
    else if (command === 'L') line.points.push(...points)
    else addCurve(line.points, points, tolerance)
  }
  return lines
}
