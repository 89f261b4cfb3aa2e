// A TrueType font of just the glyphs that a PDF uses. Making it from outlines, and not by cutting
// the source font, treats TrueType, PostScript and variable fonts alike, and lets a cluster of
// glyphs be one.
import { placing, transform, type Path } from '../geometry.ts'
import type { Glyph } from '../text/face.ts'
import { EM } from '../text/harfbuzz.ts'
import { writeSfnt } from '../text/sfnt.ts'

interface ContourPoint {
  x: number
  y: number
  onCurve: boolean
}

type Extremes = [left: number, bottom: number, right: number, top: number]

const FLAG = { onCurve: 0x01, overlapping: 0x40 }
/** Four quadratic curves follow a cubic one to well within a unit. */
const PIECES = 4

function words(values: readonly number[]): Buffer {
  const bytes = Buffer.alloc(2 * values.length)
  values.forEach((value, at) => bytes.writeUInt16BE(value & 0xffff, 2 * at))
  return bytes
}

/** One axis of a cubic curve as that of quadratic ones: control, end, control, …. */
function quadratics(a: number, b: number, c: number, d: number): number[] {
  const at = (t: number): number =>
    (1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t * t * c + t ** 3 * d
  return Array.from({ length: PIECES }, (_, piece) => {
    const [start = 0, middle = 0, end = 0] = [0, 0.5, 1].map((t) => at((piece + t) / PIECES))
    return [2 * middle - (start + end) / 2, end]
  }).flat()
}

function contoursOf(outline: Path): ContourPoint[][] {
  const contours: ContourPoint[][] = []
  const add = (x: number, y: number, onCurve: boolean): void => {
    contours.at(-1)!.push({ x: Math.round(x), y: Math.round(y), onCurve })
  }
  for (const { command, points } of transform(outline, placing(0, 0, EM))) {
    const [x = 0, y = 0, x2 = 0, y2 = 0, x3 = 0, y3 = 0] = points
    if (command === 'M') contours.push([])
    if (command === 'C') {
      const from = contours.at(-1)!.at(-1)!
      const ys = quadratics(from.y, y, y2, y3)
      quadratics(from.x, x, x2, x3).forEach((value, at) => add(value, ys[at]!, at % 2 === 1))
    } else if (command !== 'Z') {
      add(x, y, command !== 'Q')
      if (command === 'Q') add(x2, y2, true)
    }
  }
  return contours
}

function extremesOf(points: readonly ContourPoint[]): Extremes {
  const { x = 0, y = 0 } = points[0] ?? {}
  const extremes: Extremes = [x, y, x, y]
  for (const point of points) {
    extremes[0] = Math.min(extremes[0], point.x)
    extremes[1] = Math.min(extremes[1], point.y)
    extremes[2] = Math.max(extremes[2], point.x)
    extremes[3] = Math.max(extremes[3], point.y)
  }
  return extremes
}

/** An entry of the `glyf` table. */
function describe(contours: readonly ContourPoint[][]): Buffer {
  const points = contours.flat()
  if (points.length === 0) return Buffer.alloc(0)
  let count = 0
  const ends = contours.map(({ length }) => (count += length) - 1)
  const flags = Buffer.from(points.map(({ onCurve }) => (onCurve ? FLAG.onCurve : 0)))
  flags[0]! |= FLAG.overlapping
  const steps = (axis: 'x' | 'y'): Buffer =>
    words(points.map((point, at) => point[axis] - (points[at - 1]?.[axis] ?? 0)))
  const head = words([contours.length, ...extremesOf(points), ...ends, 0])
  return Buffer.concat([head, flags, steps('x'), steps('y'), Buffer.alloc(points.length % 2)])
}

/** The glyphs are numbered from 1. `extremes` is the box around all of them, in units of `EM`. */
export function writeTrueType(glyphs: readonly Glyph[]): { file: Buffer; extremes: Extremes } {
  const drawn = [[], ...glyphs.map(({ outline }) => contoursOf(outline))]
  const advances = [0, ...glyphs.map(({ advance }) => Math.max(0, Math.round(advance * EM)))]
  const entries = drawn.map(describe)
  const places = Buffer.alloc(4 * (entries.length + 1))
  let end = 0
  entries.forEach(({ length }, at) => places.writeUInt32BE((end += length), 4 * (at + 1)))
  const extremes = extremesOf(drawn.flat(2))
  const [left, bottom, right, top] = extremes
  const mostPoints = Math.max(...drawn.map((contours) => contours.flat().length))
  const mostContours = Math.max(...drawn.map(({ length }) => length))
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
    hmtx: words(drawn.flatMap((contours, at) => [advances[at]!, extremesOf(contours.flat())[0]])),
    post: words([3, ...zeros(15)]),
    loca: places,
    glyf: Buffer.concat(entries),
  }
  return { file: writeSfnt(new Map(Object.entries(tables))), extremes }
}
