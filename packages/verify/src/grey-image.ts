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

export function enlarged({ width, height, grey }: GreyImage, times: number): GreyImage {
  const large = blankImage(width * times, height * times)
  for (let y = 0, to = 0; y < large.height; y++) {
    const row = Math.floor(y / times) * width
    for (let x = 0; x < large.width; x++) large.grey[to++] = grey[row + Math.floor(x / times)]!
  }
  return large
}

export function trimmed({ width, height, grey }: GreyImage, edge: number): GreyImage {
  const inner = blankImage(Math.max(1, width - 2 * edge), Math.max(1, height - 2 * edge))
  for (let y = 0; y < inner.height; y++) {
    const start = (y + edge) * width + edge
    inner.grey.set(grey.subarray(start, start + inner.width), y * inner.width)
  }
  return inner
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
