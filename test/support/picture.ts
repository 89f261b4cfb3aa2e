// Compares two renderers' pictures of a symbol, whatever their scale and margins.
import { PNG } from 'pngjs'

export type Picture = { width: number; height: number; data: Uint8Array }

export const readPng = (bytes: Uint8Array): Picture => PNG.sync.read(Buffer.from(bytes))

export function crop(whole: Picture, [x, y, width, height]: number[]): Picture {
  const part = new PNG({ width, height })
  PNG.bitblt(whole as PNG, part, x, y, width, height)
  return part
}

/** The nearest of the eight corners of the colour cube; 7 is white, and so is transparency. */
export function colourAt({ width, height, data }: Picture, x: number, y: number) {
  const at = (Math.floor(y) * width + Math.floor(x)) * 4
  if (x < 0 || y < 0 || x >= width || y >= height || data[at + 3] < 128) return 7
  return (data[at] >> 7) * 4 + (data[at + 1] >> 7) * 2 + (data[at + 2] >> 7)
}

/** The box around all that is not white. */
export function inkBox(picture: Picture) {
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0]
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      if (colourAt(picture, x, y) === 7) continue
      ;[left, right] = [Math.min(left, x), Math.max(right, x + 1)]
      ;[top, bottom] = [Math.min(top, y), y + 1]
    }
  }
  return [left, top, right - left, bottom - top]
}

/**
 * The share of the points of `a` that have another colour in `b`, stretched to the same size.
 * Points within `slack` px of an edge in `a` are left out, since renderers round edges differently.
 */
export function difference(a: Picture, b: Picture, slack: number) {
  // The colours of `a` inside a white frame, where a neighbour is a fixed step away.
  const frame = Math.ceil(slack)
  const stride = a.width + 2 * frame
  const placeOf = (x, y) => (Math.floor(y) + frame) * stride + Math.floor(x) + frame
  const colours = new Uint8Array(stride * (a.height + 2 * frame)).fill(7)
  for (let y = 0; y < a.height; y++) {
    for (let x = 0; x < a.width; x++) colours[placeOf(x, y)] = colourAt(a, x, y)
  }
  const sides = [0.5 - slack, 0.5, 0.5 + slack]
  const steps = sides.flatMap((x) => sides.map((y) => placeOf(x, y) - placeOf(0, 0)))
  let [points, different] = [0, 0]
  for (let y = 0.5; y < a.height; y++) {
    for (let x = 0.5; x < a.width; x++) {
      const place = placeOf(x, y)
      const colour = colours[place]
      if (steps.some((step) => colours[place + step] !== colour)) continue
      points++
      if (colourAt(b, (x * b.width) / a.width, (y * b.height) / a.height) !== colour) different++
    }
  }
  return different / points
}
