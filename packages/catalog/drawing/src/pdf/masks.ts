// Bars as image masks. A rasteriser darkens every dot that a filled rectangle touches, so each bar
// gains a dot, and glyphs are moved to its grid one by one. A mask is sampled evenly.
import { setBits } from '../bits.ts'
import type { Bars } from '../paint/canvas.ts'

/** A bit for each sample, 1 for dark, with each row beginning a byte. Its place is in the bars' units. */
export interface Mask {
  x: number
  y: number
  width: number
  height: number
  columns: number
  rows: number
  bits: Buffer
}

/** Viewers that smooth a picture blur its edges by a sample, so bars have several to a module. */
const LINEAR_SAMPLES = 4
/**
 * MuPDF smooths a mask whose samples are two dots wide or less, unless they are the dots
 * themselves. That would fray a matrix symbol. In mm, this is two dots at 203 dpi.
 */
const LEAST_SAMPLE = 0.251
const LEAST_DOTS = 3

function greatestDivisor(one: number, other: number): number {
  return other === 0 ? one : greatestDivisor(other, one % other)
}

/** Where the rectangles begin and how far they reach; `axis` is 0 for x and 1 for y. */
function rangeOf(rectangles: readonly number[], axis: number): { start: number; length: number } {
  let start = Infinity
  let end = -Infinity
  for (let at = axis; at < rectangles.length; at += 4) {
    start = Math.min(start, rectangles[at]!)
    end = Math.max(end, rectangles[at]! + rectangles[at + 2]!)
  }
  return { start, length: end - start }
}

function gridMask({ rectangles, onDots, unit }: Bars): Mask {
  const { start: x, length: width } = rangeOf(rectangles, 0)
  const { start: y, length: height } = rangeOf(rectangles, 1)
  let samples = Math.min(LINEAR_SAMPLES, Math.max(1, Math.floor(unit / LEAST_SAMPLE)))
  if (onDots) {
    const origin = [x, y, 0, 0]
    const module = rectangles.reduce(
      (all, one, at) => greatestDivisor(one - origin[at % 4]!, all),
      0,
    )
    samples = module < LEAST_DOTS ? 1 : 1 / module
  }
  const count = (length: number): number => Math.round(length * samples)
  const stride = Math.ceil(count(width) / 8)
  const bits = Buffer.allocUnsafe(stride * count(height)).fill(0)
  for (let at = 0; at < rectangles.length; at += 4) {
    const left = count(rectangles[at]! - x)
    const top = count(rectangles[at + 1]! - y)
    const bottom = top + count(rectangles[at + 3]!)
    for (let row = top; row < bottom; row++) {
      setBits(bits, row * stride, left, left + count(rectangles[at + 2]!))
    }
  }
  return { x, y, width, height, columns: count(width), rows: count(height), bits }
}

/** Sets the bars from the one at `at` on that have its height, and gives the place of the next. */
function fillBand(
  bits: Buffer,
  { rectangles }: Bars,
  at: number,
  axis: number,
  start: number,
  samples: number,
): number {
  const across = at + 1 - axis
  do {
    const first = ((rectangles[at + axis]! - start) * samples) | 0
    const end = (first + rectangles[at + 2 + axis]! * samples) | 0
    if (axis === 0) setBits(bits, 0, first, end)
    else bits.fill(0x80, first, end)
    at += 4
  } while (
    at < rectangles.length &&
    rectangles[at + 1 - axis] === rectangles[across] &&
    rectangles[at + 3 - axis] === rectangles[across + 2]
  )
  return at
}

/** A mask of one row for all bars of one height. Each spans the symbol, so all are sampled alike. */
function bandMasks(bars: Bars, axis: number): Mask[] {
  const { rectangles, onDots } = bars
  const { start, length } = rangeOf(rectangles, axis)
  const samples = onDots ? 1 : LINEAR_SAMPLES
  const count = length * samples
  const masks: Mask[] = []
  for (let at = 0; at < rectangles.length;) {
    const from = rectangles[at + 1 - axis]!
    const size = rectangles[at + 3 - axis]!
    let mask = masks.findLast(({ x, y, width, height }) =>
      axis === 0 ? y === from && height === size : x === from && width === size,
    )
    if (!mask) {
      const bits = Buffer.allocUnsafe(axis === 0 ? Math.ceil(count / 8) : count).fill(0)
      mask =
        axis === 0
          ? { x: start, y: from, width: length, height: size, columns: count, rows: 1, bits }
          : { x: from, y: start, width: size, height: length, columns: 1, rows: count, bits }
      if (size > 0) masks.push(mask)
    }
    at = fillBand(mask.bits, bars, at, axis, start, samples)
  }
  return masks
}

function isWholeAlong(rectangles: readonly number[], axis: number): boolean {
  for (let at = axis; at < rectangles.length; at += 2) {
    if (!Number.isInteger(rectangles[at])) return false
  }
  return true
}

/** The masks of a symbol, unless its edges lie between modules, as with `reduce` and no `dpi`. */
export function masksOf(bars: Bars): Mask[] | undefined {
  const { rectangles, reading } = bars
  const axis = reading === 'down' ? 1 : 0
  if (rectangles.length === 0) return []
  if (!isWholeAlong(rectangles, axis)) return undefined
  if (reading !== 'both') return bandMasks(bars, axis)
  return isWholeAlong(rectangles, 1) ? [gridMask(bars)] : undefined
}
