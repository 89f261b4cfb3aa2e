// A picture's pixels, and the planes in which a PDF wants them.

export interface Pixels {
  width: number
  height: number
  /** Red, green, blue and opacity for each pixel, row by row. */
  rgba: Uint8Array
}

export interface Planes {
  width: number
  height: number
  /** 1 for grey, which a press prints in black ink alone, 3 for RGB and 4 for CMYK. */
  components: number
  colours: Uint8Array
  /** Whether `colours` is a JPEG file. */
  isJpeg?: boolean
  isInverted?: boolean
  /** An ICC profile, for colours that are not sRGB. */
  profile?: Uint8Array | undefined
  /** Missing if the picture is opaque. */
  opacity?: Uint8Array | undefined
}

const OPAQUE = 255

/** Some of the four channels of each pixel. */
function channels(rgba: Uint8Array, first: number, count: number): Uint8Array {
  const kept = new Uint8Array((rgba.length / 4) * count)
  for (let from = first, to = 0; from < rgba.length; from += 4) {
    for (let channel = 0; channel < count; channel++) kept[to++] = rgba[from + channel]!
  }
  return kept
}

function isGrey(rgba: Uint8Array): boolean {
  for (let at = 0; at < rgba.length; at += 4) {
    if (rgba[at] !== rgba[at + 1] || rgba[at] !== rgba[at + 2]) return false
  }
  return true
}

function isOpaque(rgba: Uint8Array): boolean {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== OPAQUE) return false
  return true
}

export function planesOf({ width, height, rgba }: Pixels): Planes {
  const components = isGrey(rgba) ? 1 : 3
  const opacity = isOpaque(rgba) ? undefined : channels(rgba, 3, 1)
  return { width, height, components, colours: channels(rgba, 0, components), opacity }
}
