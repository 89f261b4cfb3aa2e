// The dots of a page: in tones for a picture file, or black and white for a thermal printer.
import { setBits } from '../bits.ts'
import { toneOf, type Channels } from '../paint/canvas.ts'

const FULL = 255

export interface Surface {
  readonly width: number
  readonly height: number
  /** The least share that paints a dot as if it were all covered. */
  readonly wholeShare: number
  /** Paints `share` 255ths of the dot. A `pictorial` colour keeps its tone, if it can be imitated. */
  paint(x: number, y: number, color: Channels, share: number, pictorial: boolean): void
  /** Paints all of the dots of a row from `from` to just before `to`. */
  paintRun(from: number, to: number, y: number, color: Channels): void
}

/** Starts out grey, and takes three planes when the first colour comes. */
export class Tones implements Surface {
  readonly width: number
  readonly height: number
  readonly wholeShare: number = FULL
  readonly planes: Uint8ClampedArray[]
  readonly opacity: Uint8ClampedArray | undefined

  constructor(width: number, height: number, transparent: boolean) {
    this.width = width
    this.height = height
    this.planes = [new Uint8ClampedArray(width * height).fill(FULL)]
    this.opacity = transparent ? new Uint8ClampedArray(width * height) : undefined
  }

  paint(x: number, y: number, color: Channels, share: number): void {
    const { planes, opacity } = this
    const at = y * this.width + x
    let weight = (share * color[3]) / (FULL * FULL)
    if (weight === 0) return
    if (planes.length === 1 && (color[0] !== color[1] || color[0] !== color[2])) {
      planes.push(planes[0]!.slice(), planes[0]!.slice())
    }
    if (opacity) {
      const after = opacity[at]! + (FULL - opacity[at]!) * weight
      opacity[at] = after
      weight *= FULL / after
    }
    for (let channel = 0; channel < planes.length; channel++) {
      const plane = planes[channel]!
      plane[at] = plane[at]! + (color[channel]! - plane[at]!) * weight
    }
  }

  paintRun(from: number, to: number, y: number, color: Channels): void {
    if (from >= to) return
    if (color[3] < FULL) {
      for (let x = from; x < to; x++) this.paint(x, y, color, FULL)
      return
    }
    // This adds the planes that the colour needs.
    this.paint(from, y, color, FULL)
    const [start, end] = [y * this.width + from, y * this.width + to]
    this.planes.forEach((plane, channel) => plane.fill(color[channel]!, start, end))
    this.opacity?.fill(FULL, start, end)
  }
}

/** A dot is inked a little before it is half covered, or the thin strokes of small text break up. */
const LEAST_SHARE = 110
/** Text and symbols in any colour darker than this are black, and in lighter ones white. */
const DARK = 170
/** The tones of a picture that are taken as solid, so that its blacks and whites stay clean. */
const SOLID = { black: 48, white: 232 }

/** Bayer's ordered dither: the tone below which each dot of a 4 × 4 square is black. */
const THRESHOLDS = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5].map(
  (rank) => SOLID.black + (rank * (SOLID.white - SOLID.black)) / 15,
)

export class Dots implements Surface {
  readonly width: number
  readonly height: number
  readonly wholeShare: number = LEAST_SHARE
  /** The bytes in a row. */
  readonly stride: number
  /** A bit for each dot, 1 for black, from the left of each byte. */
  readonly bits: Buffer

  constructor(width: number, height: number) {
    this.width = width
    this.height = height
    this.stride = Math.ceil(width / 8)
    this.bits = Buffer.alloc(this.stride * height)
  }

  paint(x: number, y: number, color: Channels, share: number, pictorial: boolean): void {
    if (share < LEAST_SHARE) return
    const at = y * this.stride + (x >> 3)
    const bit = 0x80 >> (x & 7)
    const below = this.bits[at]! & bit ? 0 : FULL
    const tone = below + ((toneOf(color) - below) * color[3]) / FULL
    if (tone < (pictorial ? THRESHOLDS[(y & 3) * 4 + (x & 3)]! : DARK)) this.bits[at]! |= bit
    else this.bits[at]! &= ~bit
  }

  paintRun(from: number, to: number, y: number, color: Channels): void {
    if (color[3] === FULL && toneOf(color) < DARK) setBits(this.bits, y * this.stride, from, to)
    else for (let x = from; x < to; x++) this.paint(x, y, color, FULL, false)
  }
}
