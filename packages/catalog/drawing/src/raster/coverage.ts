// How much of each dot a path covers.
import { boundsOf, flatten, type Path } from '../geometry.ts'

/** A rectangle of dots. */
export interface Frame {
  x: number
  y: number
  width: number
  height: number
}

export interface Coverage extends Frame {
  /** Row by row, from 0 to 255. */
  shares: Uint8ClampedArray
}

/** In dots. */
const TOLERANCE = 0.05
/** The lines on which a row of dots is sampled. Along each, the share is exact. */
const LINES = 8

/** Where an edge crosses a line, and whether it runs down (1) or up (-1). */
type Crossing = readonly [x: number, winding: number]

/** The dots that a path touches, as far as they lie within `limit`. */
export function frameOf(path: Path, limit?: Frame): Frame {
  const { left, right, low, high } = boundsOf(path)
  const x = Math.max(Math.floor(left), limit?.x ?? -Infinity)
  const y = Math.max(Math.floor(low), limit?.y ?? -Infinity)
  const width = Math.min(Math.ceil(right), limit ? limit.x + limit.width : Infinity) - x
  const height = Math.min(Math.ceil(high), limit ? limit.y + limit.height : Infinity) - y
  return width > 0 && height > 0 ? { x, y, width, height } : { x: 0, y: 0, width: 0, height: 0 }
}

function crossingsOf(path: Path, frame: Frame, lines: number): Crossing[][] {
  const crossings = Array.from({ length: frame.height * lines }, (): Crossing[] => [])
  for (const { points } of flatten(path, TOLERANCE)) {
    for (let at = 0; at < points.length; at += 2) {
      const next = (at + 2) % points.length
      const [x0, x1] = [points[at]! - frame.x, points[next]! - frame.x]
      const y0 = (points[at + 1]! - frame.y) * lines - 0.5
      const y1 = (points[next + 1]! - frame.y) * lines - 0.5
      const end = Math.min(crossings.length, Math.ceil(Math.max(y0, y1)))
      for (let line = Math.max(0, Math.ceil(Math.min(y0, y1))); line < end; line++) {
        crossings[line]!.push([x0 + ((x1 - x0) * (line - y0)) / (y1 - y0), y1 > y0 ? 1 : -1])
      }
    }
  }
  return crossings
}

function areSame(these: readonly Crossing[], those: readonly Crossing[]): boolean {
  const isSame = ([x, winding]: Crossing, at: number): boolean =>
    x === those[at]![0] && winding === those[at]![1]
  return these.length === those.length && these.every(isSame)
}

function addSpan(row: Float32Array, from: number, to: number): void {
  const [left, right] = [Math.max(0, from), Math.min(row.length, to)]
  for (let x = Math.floor(left); x < right; x++)
    row[x]! += Math.min(right, x + 1) - Math.max(left, x)
}

/** `path` is in dots. If `crisp`, a dot is covered wholly or not at all, as its centre is. */
export function cover(path: Path, frame: Frame, evenOdd = false, crisp = false): Coverage {
  const lines = crisp ? 1 : LINES
  const edge = (x: number): number => (crisp ? Math.round(x) : x)
  const shares = new Uint8ClampedArray(frame.width * frame.height)
  const row = new Float32Array(frame.width)
  crossingsOf(path, frame, lines).forEach((crossings, line, all) => {
    crossings.sort((one, other) => one[0] - other[0])
    const start = Math.floor(line / lines) * frame.width
    // Each row of a background is as the one above.
    if (crisp && line > 0 && areSame(crossings, all[line - 1]!)) {
      shares.copyWithin(start, start - frame.width, start)
      return
    }
    let winding = 0
    for (let at = 0; at < crossings.length - 1; at++) {
      winding += crossings[at]![1]
      const inside = evenOdd ? winding % 2 !== 0 : winding !== 0
      if (inside) addSpan(row, edge(crossings[at]![0]), edge(crossings[at + 1]![0]))
    }
    if ((line + 1) % lines !== 0) return
    for (let x = 0; x < frame.width; x++) shares[start + x] = (row[x]! * 255) / lines
    row.fill(0)
  })
  return { ...frame, shares }
}
