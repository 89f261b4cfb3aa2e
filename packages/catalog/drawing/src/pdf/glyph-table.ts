// The `glyf` table of a TrueType font: outlines as quadratic curves between whole numbers.
import { KIND, type Points } from '../text/points.ts'

export type Extremes = [left: number, bottom: number, right: number, top: number]

/** A step along x is `short` if it takes one byte, and is then positive if it is `same`. */
const FLAG = { onCurve: 0x01, short: 0x02, same: 0x10, overlapping: 0x40 }
/** A thousandth of an em: how far quadratic curves may stray from the cubic one that they follow. */
const TOLERANCE = 2
/** One quadratic strays by this share of the cubic's third difference, and n of them by an n³th of that. */
const STRAY = Math.sqrt(3) / 36

/** Gives the offset after the last word. */
export function putWords(bytes: Uint8Array, offset: number, values: readonly number[]): number {
  for (let at = 0; at < values.length; at++) {
    bytes[offset + 2 * at] = values[at]! >> 8
    bytes[offset + 2 * at + 1] = values[at]!
  }
  return offset + 2 * values.length
}

/** One axis of the cubic curve whose first control stands at `at`. */
function cubicAt(points: Points, at: number, t: number): number {
  const u = 1 - t
  const controls = 3 * u * t * (u * points[at]! + t * points[at + 3]!)
  return u * u * u * points[at - 3]! + controls + t * t * t * points[at + 6]!
}

function thirdDifference(points: Points, at: number): number {
  return points[at + 6]! - 3 * points[at + 3]! + 3 * points[at]! - points[at - 3]!
}

/** The control of the quadratic curve that meets the cubic one at `from`, at `to` and halfway. */
function controlOf(points: Points, at: number, from: number, to: number): number {
  const ends = cubicAt(points, at, from) + cubicAt(points, at, to)
  return 2 * cubicAt(points, at, (from + to) / 2) - ends / 2
}

export class GlyphTable {
  /** The box around all of its glyphs, and the origin. */
  readonly extremes: Extremes = [0, 0, 0, 0]
  length = 0
  mostPoints = 0
  mostContours = 0
  #bytes = Buffer.alloc(0)
  /** The points of the glyph in hand, as flag, x, y, …. The list is longer than they are. */
  readonly #points: number[] = []
  #used = 0

  get bytes(): Buffer {
    return this.#bytes.subarray(0, this.length)
  }

  /** Gives the glyph's left edge. */
  add(outline: Points): number {
    if (outline.length === 0) return 0
    const ends = this.#convert(outline)
    const count = this.#used / 3
    const box = this.#box()
    const head = [ends.length, ...box, ...ends, 0]
    // A point has a flag, and two steps of at most two bytes.
    this.#makeRoom(2 * head.length + 5 * count + 1)
    const flags = putWords(this.#bytes, this.length, head)
    this.#bytes[flags] = FLAG.overlapping
    const end = this.#putSteps(1, flags, this.#putSteps(0, flags, flags + count))
    this.length = end + (end % 2)
    box.forEach((edge, side) => {
      this.extremes[side] = (side < 2 ? Math.min : Math.max)(this.extremes[side]!, edge)
    })
    this.mostPoints = Math.max(this.mostPoints, count)
    this.mostContours = Math.max(this.mostContours, ends.length)
    return box[0]
  }

  /** Takes the outline in hand, and gives the index of each contour's last point. */
  #convert(outline: Points): number[] {
    const ends: number[] = []
    this.#used = 0
    for (let at = 0; at < outline.length; at += 3) {
      const kind = outline[at]
      if (kind === KIND.start && at > 0) this.#endContour(ends)
      if (kind === KIND.cubic) {
        this.#addCubic(outline, at + 1, at + 2)
        at += 6
      } else {
        const flag = kind === KIND.quadratic ? 0 : FLAG.onCurve
        this.#addPoint(flag, outline[at + 1]!, outline[at + 2]!)
      }
    }
    this.#endContour(ends)
    return ends
  }

  /** A contour closes by itself, so its way back to the first point is left out. */
  #endContour(ends: number[]): void {
    const first = 3 * ((ends.at(-1) ?? -1) + 1)
    const last = this.#used - 3
    const isSame = (at: number): boolean => this.#points[first + at] === this.#points[last + at]
    if (last > first && isSame(1) && isSame(2)) this.#used = last
    ends.push(this.#used / 3 - 1)
  }

  #addCubic(outline: Points, x: number, y: number): void {
    const third = Math.sqrt(thirdDifference(outline, x) ** 2 + thirdDifference(outline, y) ** 2)
    let pieces = 1
    while (third * STRAY > TOLERANCE * pieces * pieces * pieces) pieces++
    for (let piece = 0; piece < pieces; piece++) {
      const from = piece / pieces
      const to = (piece + 1) / pieces
      this.#addPoint(0, controlOf(outline, x, from, to), controlOf(outline, y, from, to))
      this.#addPoint(FLAG.onCurve, cubicAt(outline, x, to), cubicAt(outline, y, to))
    }
  }

  #addPoint(flag: number, x: number, y: number): void {
    this.#points[this.#used++] = flag
    this.#points[this.#used++] = Math.round(x) | 0
    this.#points[this.#used++] = Math.round(y) | 0
  }

  #box(): Extremes {
    const points = this.#points
    const box: Extremes = [points[1]!, points[2]!, points[1]!, points[2]!]
    for (let at = 3; at < this.#used; at += 3) {
      box[0] = Math.min(box[0], points[at + 1]!)
      box[1] = Math.min(box[1], points[at + 2]!)
      box[2] = Math.max(box[2], points[at + 1]!)
      box[3] = Math.max(box[3], points[at + 2]!)
    }
    return box
  }

  /**
   * Writes each point's distance from the one before, and completes its flag. `axis` is 0 for x and
   * 1 for y, whose flags are the next higher bits. Gives the offset after the last.
   */
  #putSteps(axis: number, flags: number, offset: number): number {
    const bytes = this.#bytes
    const points = this.#points
    for (let at = 0, last = 0; at < this.#used; at += 3) {
      const step = points[at + 1 + axis]! - last
      last += step
      const isLong = Math.abs(step) > 0xff
      const form = isLong ? 0 : (step === 0 ? 0 : FLAG.short) | (step < 0 ? 0 : FLAG.same)
      bytes[flags++]! |= points[at]! | (form << axis)
      if (isLong) bytes[offset++] = step >> 8
      if (step !== 0) bytes[offset++] = isLong ? step : Math.abs(step)
    }
    return offset
  }

  #makeRoom(length: number): void {
    const needed = this.length + length
    if (needed > this.#bytes.length) this.#bytes = Buffer.concat([this.bytes], 2 * needed)
  }
}
