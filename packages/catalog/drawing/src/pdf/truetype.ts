// A TrueType font of just the glyphs that a PDF uses. Making it from outlines, and not by cutting
// the source font, treats TrueType, PostScript and variable fonts alike, and lets a cluster of
// glyphs be one.
import type { Path } from '../geometry.ts'
import type { Glyph } from '../text/face.ts'
import { EM } from '../text/harfbuzz.ts'
import { writeSfnt } from '../text/sfnt.ts'

/** A glyph's points in units of `EM`, and the index of each contour's last. */
interface Contours {
  xs: number[]
  ys: number[]
  flags: number[]
  ends: number[]
}

type Extremes = [left: number, bottom: number, right: number, top: number]

const FLAG = { onCurve: 0x01, overlapping: 0x40 }
/** In units of `EM`: how far quadratic curves may stray from the cubic one that they follow. */
const TOLERANCE = 0.5

/** Gives the offset after the last word. */
function putWords(bytes: Buffer, offset: number, values: readonly number[]): number {
  for (let at = 0; at < values.length; at++) {
    bytes[offset + 2 * at] = values[at]! >> 8
    bytes[offset + 2 * at + 1] = values[at]!
  }
  return offset + 2 * values.length
}

function words(values: readonly number[]): Buffer {
  const bytes = Buffer.alloc(2 * values.length)
  putWords(bytes, 0, values)
  return bytes
}

/** Turns each coordinate, in place, into its distance from the one before. */
function asSteps(axis: number[]): number[] {
  for (let at = axis.length - 1; at > 0; at--) axis[at]! -= axis[at - 1]!
  return axis
}

/** Adds one axis of a cubic curve as that of quadratic ones: control, end, control, …. */
function addQuadratics(axis: number[], b: number, c: number, d: number, pieces: number): void {
  const a = axis.at(-1)!
  const at = (t: number): number => {
    const u = 1 - t
    return u * u * u * a + 3 * u * u * t * b + 3 * u * t * t * c + t * t * t * d
  }
  for (let piece = 0; piece < pieces; piece++) {
    const end = at((piece + 1) / pieces)
    const control = 2 * at((piece + 0.5) / pieces) - (at(piece / pieces) + end) / 2
    axis.push(Math.round(control), Math.round(end))
  }
}

function addCubic({ xs, ys, flags }: Contours, points: readonly number[]): void {
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0, x3 = 0, y3 = 0] = points.map((value) => value * EM)
  // One quadratic strays by √3/36 of the cubic's third difference, and n of them by an n³th of that.
  const third = Math.hypot(x3 - 3 * x2 + 3 * x1 - xs.at(-1)!, y3 - 3 * y2 + 3 * y1 - ys.at(-1)!)
  const pieces = Math.ceil(Math.cbrt((third * Math.sqrt(3)) / 36 / TOLERANCE)) || 1
  addQuadratics(xs, x1, x2, x3, pieces)
  addQuadratics(ys, y1, y2, y3, pieces)
  for (let piece = 0; piece < pieces; piece++) flags.push(0, FLAG.onCurve)
}

function contoursOf(outline: Path): Contours {
  const contours: Contours = { xs: [], ys: [], flags: [], ends: [] }
  const { xs, ys, flags, ends } = contours
  for (const { command, points } of outline) {
    if (command === 'M' && xs.length > 0) ends.push(xs.length - 1)
    if (command === 'C') {
      addCubic(contours, points)
      continue
    }
    for (let at = 0; at < points.length; at += 2) {
      xs.push(Math.round(points[at]! * EM))
      ys.push(Math.round(points[at + 1]! * EM))
      flags.push(at + 2 === points.length ? FLAG.onCurve : 0)
    }
  }
  ends.push(xs.length - 1)
  return contours
}

/** An entry of the `glyf` table, and what other tables say of it. */
function describe(outline: Path): {
  entry: Buffer
  box?: Extremes
  points: number
  contours: number
} {
  const { xs, ys, flags, ends } = contoursOf(outline)
  if (xs.length === 0) return { entry: Buffer.alloc(0), points: 0, contours: 0 }
  const box: Extremes = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]
  flags[0]! |= FLAG.overlapping
  const head = [ends.length, ...box, ...ends, 0]
  // Each point has a flag of one byte and two steps of two. An entry's length is even.
  const entry = Buffer.allocUnsafe(2 * head.length + 5 * xs.length + (xs.length % 2)).fill(0)
  const flagsAt = putWords(entry, 0, head)
  entry.set(flags, flagsAt)
  putWords(entry, putWords(entry, flagsAt + flags.length, asSteps(xs)), asSteps(ys))
  return { entry, box, points: xs.length, contours: ends.length }
}

function around(boxes: readonly Extremes[]): Extremes {
  const side = (at: number): number[] => (boxes.length > 0 ? boxes.map((box) => box[at]!) : [0])
  return [Math.min(...side(0)), Math.min(...side(1)), Math.max(...side(2)), Math.max(...side(3))]
}

/** The glyphs are numbered from 1. `extremes` is the box around all of them, in units of `EM`. */
export function writeTrueType(glyphs: readonly Glyph[]): { file: Buffer; extremes: Extremes } {
  const drawn = [[], ...glyphs.map(({ outline }) => outline)].map(describe)
  const advances = [0, ...glyphs.map(({ advance }) => Math.max(0, Math.round(advance * EM)))]
  const entries = drawn.map(({ entry }) => entry)
  const places = Buffer.alloc(4 * (entries.length + 1))
  let end = 0
  entries.forEach(({ length }, at) => places.writeUInt32BE((end += length), 4 * (at + 1)))
  const extremes = around(drawn.flatMap(({ box }) => (box ? [box] : [])))
  const [left, bottom, right, top] = extremes
  const mostPoints = Math.max(...drawn.map(({ points }) => points))
  const mostContours = Math.max(...drawn.map(({ contours }) => contours))
  const zeros = (count: number): number[] => Array<number>(count).fill(0)
  // Each list is a table's fields in 16-bit words, as the OpenType specification orders them.
  const tables = {
    head: words([1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 3, EM, ...zeros(8), ...extremes, 0, 6, 2, 1, 0]),
    hhea: words([
      1,
      0,
      top,
      bottom,
      0,
      Math.max(...advances),
      left,
      0,
      right,
      1,
      ...zeros(7),
      drawn.length,
    ]),
    maxp: words([1, 0, drawn.length, mostPoints, mostContours, 0, 0, 1, ...zeros(8)]),
    hmtx: words(drawn.flatMap(({ box }, at) => [advances[at]!, box?.[0] ?? 0])),
    post: words([3, ...zeros(15)]),
    loca: places,
    glyf: Buffer.concat(entries),
  }
  return { file: writeSfnt(new Map(Object.entries(tables))), extremes }
}
