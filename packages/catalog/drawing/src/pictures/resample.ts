import { invert, multiply, type Matrix } from '../geometry.ts'
import type { Size } from '../paper.ts'
import type { Pixels } from './worker/planes.ts'

/** The most samples along each side of a dot. */
const MOST_SAMPLES = 12

/** Each dot of the frame is the mean of the pixels under it. `matrix` places their unit square. */
export function resample({ width, height, rgba }: Pixels, matrix: Matrix, frame: Size): Pixels {
  const [a, b, c, d, e, f] = multiply([width, 0, 0, height, 0, 0], invert(matrix))
  const pixelsPerDot = Math.max(Math.hypot(a, b), Math.hypot(c, d))
  const samples = Math.min(MOST_SAMPLES, Math.max(2, Math.ceil(pixelsPerDot)))
  const dots = new Uint8ClampedArray(4 * frame.width * frame.height)
  const sum = new Float64Array(4)
  for (let dot = 0; dot < frame.width * frame.height; dot++) {
    sum.fill(0)
    for (let sample = 0; sample < samples * samples; sample++) {
      const x = (dot % frame.width) + ((sample % samples) + 0.5) / samples
      const y = Math.floor(dot / frame.width) + (Math.floor(sample / samples) + 0.5) / samples
      const column = Math.min(width - 1, Math.max(0, Math.floor(a * x + c * y + e)))
      const row = Math.min(height - 1, Math.max(0, Math.floor(b * x + d * y + f)))
      const at = 4 * (row * width + column)
      const opacity = rgba[at + 3]!
      for (let channel = 0; channel < 3; channel++) sum[channel]! += rgba[at + channel]! * opacity
      sum[3]! += opacity
    }
    for (let channel = 0; channel < 3; channel++) dots[4 * dot + channel] = sum[channel]! / sum[3]!
    dots[4 * dot + 3] = sum[3]! / (samples * samples)
  }
  return { width: frame.width, height: frame.height, rgba: new Uint8Array(dots.buffer) }
}
