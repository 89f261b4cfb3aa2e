// The four things that a page is painted with. PDF and dots each implement them.
import type { Matrix, Path } from '../geometry.ts'
import type { Bitmap } from '../pictures/bitmap.ts'
import type { GlyphRun } from '../text/face.ts'

export const BLACK = '#000000'
export const WHITE = '#ffffff'

export interface Region {
  path: Path
  evenOdd?: boolean | undefined
}

/** Opaque colours that change from one point to another, or from one circle to a larger one. */
export interface Gradient {
  /** Takes its own coordinates to those of its area. */
  matrix: Matrix
  from: readonly [x: number, y: number]
  to: readonly [x: number, y: number]
  /** That of the outer circle, which lies around `to`, if the gradient is radial. */
  radius: number | undefined
  /** Two or more, from an `offset` of 0 to one of 1. */
  stops: readonly { offset: number; color: string }[]
}

export interface Area extends Region {
  /** `#rrggbb` or `#rrggbbaa`. */
  paint: string
  /** Whether it is part of a symbol, so that each dot is either in it or not. */
  crisp?: boolean | undefined
}

/** As in SVG. Lengths are in the coordinates of the path. */
export interface Pen {
  width: number
  cap: string
  join: string
  miterLimit: number
  /** The lengths of a dash, a gap, a dash, …; none for a solid line. */
  dashes: readonly number[]
  dashOffset: number
}

/** One shape of a picture. It is stroked if it has a pen, which takes only a colour, or else filled. */
export interface Outline extends Region {
  paint: string | Gradient
  pen?: Pen | undefined
  /** Takes its coordinates to the picture's. */
  matrix: Matrix
  /** Only what lies inside all of these is painted. They are in the picture's coordinates. */
  clips: readonly Region[]
}

export interface Image {
  bitmap: Bitmap
  /** Places the unit square, which the bitmap fills from its top left corner. */
  matrix: Matrix
  clips?: readonly Region[] | undefined
}

/** The dark rectangles of a symbol, as they stand on the page. */
export interface Bars {
  /** The symbol's corner. */
  x: number
  y: number
  /** The millimetres in which `rectangles` count: a printer's dot if `onDots`, or else the module. */
  unit: number
  onDots: boolean
  /** As x, y, width, height, x, …. */
  rectangles: readonly number[]
  /** The way in which a scanner reads them. */
  reading: 'across' | 'down' | 'both'
  color: string
}

/** Each matrix leads to the page's millimetres. */
export interface Canvas {
  fill(area: Area, matrix: Matrix): void
  image(image: Image, matrix: Matrix): void
  bars(bars: Bars): void
  /** The matrix places an em, with y upwards. `endsLine` is true of a line's last run. */
  text(run: GlyphRun, matrix: Matrix, color: string, endsLine?: boolean): void
  /** A canvas without this gets every picture as pixels. */
  outline?(outline: Outline, matrix: Matrix): void
  /** A quicker `fill`, for a rectangle whose sides are those of the page. */
  box?(x: number, y: number, width: number, height: number, color: string): void
  /** What `paint` draws is to be read and copied as `text`. */
  readAs?(text: string, paint: () => void): void
  /** What `paint` draws is cut off outside a path on the page. */
  clip?(path: Path, paint: () => void): void
}

export type Channels = readonly [red: number, green: number, blue: number, opacity: number]

/** Each from 0 to 255. */
export function channelsOf(color: string): Channels {
  const channel = (at: number): number => parseInt(color.slice(at, at + 2) || 'ff', 16)
  return [channel(1), channel(3), channel(5), channel(7)]
}

/** How bright a colour looks, from 0 to 255. */
export function toneOf(color: Channels): number {
  return 0.299 * color[0] + 0.587 * color[1] + 0.114 * color[2]
}
