// Paints a page in dots.
import { BarcodeError, MM_PER_INCH } from '@quietzone/core'
import type { Page } from '../drawing.ts'
import { apply, multiply, placing, rectangle, transform, type Matrix } from '../geometry.ts'
import {
  channelsOf,
  type Area,
  type Bars,
  type Canvas,
  type Channels,
  type Image,
} from '../paint/canvas.ts'
import { paintPage } from '../paint/page.ts'
import type { Glyph, GlyphRun } from '../text/face.ts'
import type { Fonts } from '../text/fonts.ts'
import { EM } from '../text/harfbuzz.ts'
import { pathOf } from '../text/points.ts'
import { bitmapShader, type Shader } from './colours.ts'
import { cover, frameOf, type Coverage, type Frame } from './coverage.ts'
import { Dots, type Surface } from './surface.ts'

/** An A4 page at 1200 dpi has 139 million. */
const MOST_DOTS = 150e6
const MOST_STAMPS = 64
/** A glyph's place along its line is rounded to this many steps in a dot. */
const PHASES = 3

/** Each glyph at the sizes, turns and phases in which it was last drawn. */
const stamps = new WeakMap<Glyph, Map<string, Coverage>>()

function stampOf(glyph: Glyph, key: string, matrix: Matrix): Coverage {
  let known = stamps.get(glyph)
  if (!known || known.size > MOST_STAMPS) stamps.set(glyph, (known = new Map()))
  let stamp = known.get(key)
  if (!stamp) {
    const path = transform(pathOf(glyph.draw(), 1 / EM), matrix)
    known.set(key, (stamp = cover(path, frameOf(path))))
  }
  return stamp
}

class Raster implements Canvas {
  readonly #surface: Surface
  readonly #whole: Frame
  readonly #toDots: Matrix

  constructor(surface: Surface, dpi: number) {
    this.#surface = surface
    this.#whole = { x: 0, y: 0, width: surface.width, height: surface.height }
    this.#toDots = placing(0, 0, dpi / MM_PER_INCH)
  }

  fill(area: Area, matrix: Matrix): void {
    const coverage = this.#cover(area, multiply(this.#toDots, matrix))
    this.#paint(coverage, channelsOf(area.paint), false)
  }

  image({ bitmap, matrix: square }: Image, matrix: Matrix): void {
    const [a, b, c, d, e, f] = multiply(this.#toDots, matrix)
    // On a whole dot, a picture is the same on every label.
    let toDots = multiply([a, b, c, d, Math.round(e), Math.round(f)], square)
    // An SVG is drawn with one pixel for each dot, so it takes a whole number of them.
    if (bitmap.format === 'SVG') toDots = toDots.map(Math.round) as unknown as Matrix
    const coverage = this.#cover({ path: rectangle(0, 0, 1, 1) }, toDots)
    if (coverage.width === 0) return
    const isCrisp = this.#surface instanceof Dots
    this.#paint(coverage, bitmapShader(bitmap, toDots, coverage, isCrisp), true)
  }

  bars({ x, y, unit, rectangles, color }: Bars): void {
    const surface = this.#surface
    const ink = channelsOf(color)
    const [left, top] = [Math.round(x / unit), Math.round(y / unit)]
    for (let at = 0; at < rectangles.length; at += 4) {
      const [from, first] = [left + rectangles[at]!, top + rectangles[at + 1]!]
      const to = Math.min(surface.width, from + rectangles[at + 2]!)
      const end = Math.min(surface.height, first + rectangles[at + 3]!)
      for (let row = Math.max(0, first); row < end; row++) {
        surface.paintRun(Math.max(0, from), to, row, ink)
      }
    }
  }

  /** The baseline lies on a whole dot, which keeps the tops and feet of letters sharp. */
  text({ glyphs, starts }: GlyphRun, matrix: Matrix, color: string): void {
    const toDots = multiply(this.#toDots, matrix)
    const [a, b, c, d] = toDots
    const ink = channelsOf(color)
    const size = `${a} ${b} ${c} ${d}`
    const snap = (value: number, along: boolean): number =>
      along ? Math.round(value * PHASES) / PHASES : Math.round(value)
    glyphs.forEach((glyph, at) => {
      const origin = apply(toDots, starts[at]!, 0)
      const [x, y] = [snap(origin[0], b === 0), snap(origin[1], a === 0)]
      const [left, top] = [Math.floor(x), Math.floor(y)]
      const [across, down] = [Math.round((x - left) * PHASES), Math.round((y - top) * PHASES)]
      const placed: Matrix = [a, b, c, d, across / PHASES, down / PHASES]
      const stamp = stampOf(glyph, `${size} ${across + down}`, placed)
      const { width, height, shares } = stamp
      this.#paint({ x: stamp.x + left, y: stamp.y + top, width, height, shares }, ink, false)
    })
  }

  #cover(area: Omit<Area, 'paint'>, toDots: Matrix): Coverage {
    const path = transform(area.path, toDots)
    return cover(path, frameOf(path, this.#whole), area.evenOdd, area.crisp)
  }

  #paint(
    { x, y, width, height, shares }: Coverage,
    color: Channels | Shader,
    pictorial: boolean,
  ): void {
    const surface = this.#surface
    const { wholeShare } = surface
    const right = Math.min(surface.width, x + width)
    const bottom = Math.min(surface.height, y + height)
    for (let row = Math.max(0, y); row < bottom; row++) {
      const first = (row - y) * width - x
      for (let column = Math.max(0, x); column < right; column++) {
        const share = shares[first + column]!
        if (share === 0) continue
        if (share >= wholeShare && typeof color !== 'function') {
          const from = column
          while (column + 1 < right && shares[first + column + 1]! >= wholeShare) column++
          surface.paintRun(from, column + 1, row, color)
          continue
        }
        const ink = typeof color === 'function' ? color(column, row) : color
        surface.paint(column, row, ink, share, pictorial)
      }
    }
  }
}

/** @throws {BarcodeError} If the page has too many dots. */
export function rasterise<Kind extends Surface>(
  page: Page,
  fonts: Fonts,
  dpi: number,
  create: (width: number, height: number) => Kind,
): Kind {
  const dots = (length: number): number => Math.max(1, Math.round((length * dpi) / MM_PER_INCH))
  const [width, height] = [dots(page.width), dots(page.height)]
  if (width * height > MOST_DOTS) {
    throw new BarcodeError(
      'limit-exceeded',
      `At ${dpi} dpi this is a picture of ${width} × ${height} dots, and the most is ` +
        `${MOST_DOTS / 1e6} million. Lower dpi, or write a PDF.`,
    )
  }
  const surface = create(width, height)
  paintPage(new Raster(surface, dpi), page, { fonts, dpi })
  return surface
}
