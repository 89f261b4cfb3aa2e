// Grey pixels, and the few things that we do with them.
import type { PNG } from 'pngjs'

interface PixelArea {
  left: number
  top: number
  width: number
  height: number
}

export interface GreyImage {
  width: number
  height: number
  /** Row by row. 0 is black. */
  grey: Uint8Array
}

export interface Edges {
  left: number
  top: number
  right: number
  bottom: number
}

export function blankImage(width: number, height: number): GreyImage {
  return { width, height, grey: new Uint8Array(width * height).fill(255) }
}

export function enlarged({ width, height, grey }: GreyImage, times: number): GreyImage {
  const large = blankImage(width * times, height * times)
  for (let y = 0, to = 0; y < large.height; y++) {
    const row = Math.floor(y / times) * width
    for (let x = 0; x < large.width; x++) large.grey[to++] = grey[row + Math.floor(x / times)]!
  }
  return large
}

/** The part of a picture that a box covers, in whole pixels and at least one. */
function areaOf(edges: Edges, whole: { width: number; height: number }): PixelArea {
  const [left, top] = [Math.max(0, Math.round(edges.left)), Math.max(0, Math.round(edges.top))]
  const width = Math.max(1, Math.min(whole.width, Math.round(edges.right)) - left)
  const height = Math.max(1, Math.min(whole.height, Math.round(edges.bottom)) - top)
  return { left, top, width, height }
}

function cropped({ width, grey }: GreyImage, area: PixelArea): GreyImage {
  const inner = blankImage(area.width, area.height)
  for (let y = 0; y < inner.height; y++) {
    const start = (y + area.top) * width + area.left
    inner.grey.set(grey.subarray(start, start + inner.width), y * inner.width)
  }
  return inner
}

export function trimmed(image: GreyImage, edge: number): GreyImage {
  const edges = { left: edge, top: edge, right: image.width - edge, bottom: image.height - edge }
  return cropped(image, areaOf(edges, image))
}

/** A symbol's own box, and that with a little of the page around it. */
export interface SymbolPixels {
  inside: GreyImage
  around: GreyImage
}

export function cutOut(screenshot: PNG, inside: Edges, around: Edges): SymbolPixels {
  const [inner, outer] = [areaOf(inside, screenshot), areaOf(around, screenshot)]
  const rgba = screenshot.data
  const grey = new Uint8Array(outer.width * outer.height)
  for (let at = 0; at < grey.length; at++) {
    const row = outer.top + Math.floor(at / outer.width)
    const from = 4 * (row * screenshot.width + outer.left + (at % outer.width))
    // The weights of ITU-R BT.601, in 256ths.
    grey[at] = (77 * rgba[from]! + 150 * rgba[from + 1]! + 29 * rgba[from + 2]!) >> 8
  }
  const image = { width: outer.width, height: outer.height, grey }
  const within = { ...inner, left: inner.left - outer.left, top: inner.top - outer.top }
  return { inside: cropped(image, within), around: image }
}

/** A quarter turn, clockwise. */
export function turned({ width, height, grey }: GreyImage): GreyImage {
  const result = blankImage(height, width)
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) result.grey[x * height + height - 1 - y] = grey[y * width + x]!
  }
  return result
}

export function inverted(picture: GreyImage): GreyImage {
  return { ...picture, grey: picture.grey.map((value) => 255 - value) }
}

export function extremes({ grey }: GreyImage): [darkest: number, lightest: number] {
  let [darkest, lightest] = [255, 0]
  for (let at = 0; at < grey.length; at++) {
    if (grey[at]! < darkest) darkest = grey[at]!
    if (grey[at]! > lightest) lightest = grey[at]!
  }
  return [darkest, lightest]
}
