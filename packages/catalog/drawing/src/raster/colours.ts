// The colour that a bitmap gives to each dot.
import { multiply, type Matrix } from '../geometry.ts'
import type { Channels } from '../paint/canvas.ts'
import type { Bitmap } from '../pictures/bitmap.ts'
import { pixelsOf } from '../pictures/pixels.ts'
import { resample } from '../pictures/resample.ts'
import type { Frame } from './coverage.ts'

export type Shader = (x: number, y: number) => Channels

/** A picture that is on every label is decoded and scaled once. Those used last stand last. */
const recent: { bitmap: Bitmap; key: string; dots: Uint8Array }[] = []
const MOST_RECENT = { pictures: 64, bytes: 32e6 }

function forgetOldest(): void {
  const bytes = (): number => recent.reduce((sum, { dots }) => sum + dots.length, 0)
  while (recent.length > MOST_RECENT.pictures || bytes() > MOST_RECENT.bytes) recent.shift()
}

function dotsOf(bitmap: Bitmap, matrix: Matrix, frame: Frame, isCrisp: boolean): Uint8Array {
  const key = [
    ...matrix.map((value) => Math.round(value * 100)),
    frame.width,
    frame.height,
    isCrisp,
  ].join()
  const at = recent.findLastIndex((one) => one.bitmap === bitmap && one.key === key)
  const [known] = at < 0 ? [] : recent.splice(at, 1)
  const [a, b, c, d] = matrix
  const size = { width: Math.hypot(a, b), height: Math.hypot(c, d) }
  const dots = known?.dots ?? resample(pixelsOf(bitmap, size, isCrisp), matrix, frame).rgba
  forgetOldest()
  recent.push({ bitmap, key, dots })
  return dots
}

/** `matrix` takes the bitmap's unit square to dots, and `frame` is the part that is painted. */
export function bitmapShader(
  bitmap: Bitmap,
  matrix: Matrix,
  frame: Frame,
  isCrisp: boolean,
): Shader {
  const dots = dotsOf(bitmap, multiply([1, 0, 0, 1, -frame.x, -frame.y], matrix), frame, isCrisp)
  return (x, y) => {
    const at = 4 * ((y - frame.y) * frame.width + x - frame.x)
    return [dots[at]!, dots[at + 1]!, dots[at + 2]!, dots[at + 3]!]
  }
}
