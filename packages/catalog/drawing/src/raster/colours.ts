// The colour that a gradient or a bitmap gives to each dot.
import { apply, invert, multiply, type Matrix } from '../geometry.ts'
import { channelsOf, type Channels, type Gradient } from '../paint/canvas.ts'
import type { Bitmap } from '../pictures/bitmap.ts'
import { pixelsOf } from '../pictures/pixels.ts'
import { resample } from '../pictures/resample.ts'
import type { Frame } from './coverage.ts'

export type Shader = (x: number, y: number) => Channels

/** How far a point is along a gradient, from 0 at its start to 1 at its end. */
function progress({ from, to, radius }: Gradient, x: number, y: number): number {
  const [dx, dy, px, py] = [to[0] - from[0], to[1] - from[1], x - from[0], y - from[1]]
  const along = px * dx + py * dy
  if (radius === undefined) return along / (dx * dx + dy * dy)
  // The circle at t has its centre at t·(dx, dy) and a radius of t·radius.
  const slack = radius * radius - dx * dx - dy * dy
  return (Math.sqrt(along * along + slack * (px * px + py * py)) - along) / slack
}

/** `matrix` takes the gradient's area to dots. */
export function gradientShader(gradient: Gradient, matrix: Matrix): Shader {
  const back = invert(multiply(matrix, gradient.matrix))
  const { stops } = gradient
  const colors = stops.map(({ color }) => channelsOf(color))
  return (x, y) => {
    const t = Math.max(0, progress(gradient, ...apply(back, x + 0.5, y + 0.5)))
    const next = stops.findIndex(({ offset }) => offset > t)
    if (next < 1) return colors.at(-1)!
    const [one, other] = [colors[next - 1]!, colors[next]!]
    const share = (t - stops[next - 1]!.offset) / (stops[next]!.offset - stops[next - 1]!.offset)
    const mix = (channel: number): number =>
      one[channel]! + (other[channel]! - one[channel]!) * share
    return [mix(0), mix(1), mix(2), 255]
  }
}

/** A picture that is on every label is decoded and scaled once. Those used last stand last. */
const recent: { bitmap: Bitmap; key: string; dots: Uint8Array }[] = []
const MOST_RECENT = { pictures: 64, bytes: 32e6 }

function forgetOldest(): void {
  const bytes = (): number => recent.reduce((sum, { dots }) => sum + dots.length, 0)
  while (recent.length > MOST_RECENT.pictures || bytes() > MOST_RECENT.bytes) recent.shift()
}

function dotsOf(bitmap: Bitmap, matrix: Matrix, frame: Frame): Uint8Array {
  const key = [...matrix.map((value) => Math.round(value * 100)), frame.width, frame.height].join()
  const at = recent.findLastIndex((one) => one.bitmap === bitmap && one.key === key)
  const [known] = at < 0 ? [] : recent.splice(at, 1)
  const [a, b, c, d] = matrix
  const size = { width: Math.hypot(a, b), height: Math.hypot(c, d) }
  const dots = known?.dots ?? resample(pixelsOf(bitmap, size), matrix, frame).rgba
  forgetOldest()
  recent.push({ bitmap, key, dots })
  return dots
}

/** `matrix` takes the bitmap's unit square to dots, and `frame` is the part that is painted. */
export function bitmapShader(bitmap: Bitmap, matrix: Matrix, frame: Frame): Shader {
  const dots = dotsOf(bitmap, multiply([1, 0, 0, 1, -frame.x, -frame.y], matrix), frame)
  return (x, y) => {
    const at = 4 * ((y - frame.y) * frame.width + x - frame.x)
    return [dots[at]!, dots[at + 1]!, dots[at + 2]!, dots[at + 3]!]
  }
}
