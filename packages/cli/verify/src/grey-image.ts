// Grey pixels, and the few things that we do with them.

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

export function doubled({ width, height, grey }: GreyImage): GreyImage {
  const large = blankImage(2 * width, 2 * height)
  for (let y = 0, to = 0; y < large.height; y++) {
    const row = (y >> 1) * width
    for (let x = 0; x < large.width; x++) large.grey[to++] = grey[row + (x >> 1)]!
  }
  return large
}

/** The part of a picture that a box covers, in whole pixels and at least one. */
export function cropped(whole: GreyImage, edges: Edges): GreyImage {
  const [left, top] = [Math.max(0, Math.round(edges.left)), Math.max(0, Math.round(edges.top))]
  const width = Math.max(1, Math.min(whole.width, Math.round(edges.right)) - left)
  const height = Math.max(1, Math.min(whole.height, Math.round(edges.bottom)) - top)
  const part = blankImage(width, height)
  for (let y = 0; y < height; y++) {
    const start = (y + top) * whole.width + left
    part.grey.set(whole.grey.subarray(start, start + width), y * width)
  }
  return part
}

export function trimmed(image: GreyImage, edge: number): GreyImage {
  const { width, height } = image
  return cropped(image, { left: edge, top: edge, right: width - edge, bottom: height - edge })
}

/** A symbol's own box, and that with a little of the page around it. */
export interface SymbolPixels {
  inside: GreyImage
  around: GreyImage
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
