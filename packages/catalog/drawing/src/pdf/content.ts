// The operators that paint one page of a PDF.
import { MM_PER_INCH } from '@quietzone/core'
import { multiply, placing, transform, type Matrix, type Path } from '../geometry.ts'
import {
  BLACK,
  channelsOf,
  type Area,
  type Bars,
  type Canvas,
  type Image,
  type Outline,
  type Pen,
  type Region,
} from '../paint/canvas.ts'
import type { Face, GlyphRun } from '../text/face.ts'
import { number, numbers, precisely, textString } from './values.ts'
import { GLYPH_UNITS, widthOf } from './font.ts'
import { masksOf, type Mask } from './masks.ts'
import type { Resources } from './resources.ts'

export const POINTS_PER_MM: number = 72 / MM_PER_INCH

/** In mm. Poppler and MuPDF stretch a mask over every dot that it touches, by however little. */
const MASK_INSET = 0.001
/** The most bytes that a picture may have inside a page's content. */
const MOST_INLINE = 2000
/** A PDF's picture fills the unit square from the bottom. */
const FLIP: Matrix = [1, 0, 0, -1, 0, 1]

function pathOperators(path: Path): string {
  let operators = ''
  let last: readonly number[] = []
  for (const { command, points } of path) {
    if (command === 'Q') {
      const towards = (end: readonly number[]): number[] =>
        end.map((value, axis) => (value + 2 * points[axis]!) / 3)
      const end = points.slice(2)
      operators += `${numbers([...towards(last), ...towards(end), ...end])} c\n`
    } else {
      operators += `${numbers(points)} ${command === 'Z' ? 'h' : command.toLowerCase()}\n`
    }
    if (command !== 'Z') last = points.slice(-2)
  }
  return operators
}

function clipOperators(clips: readonly Region[], matrix: Matrix): string {
  const clip = ({ path, evenOdd }: Region): string =>
    `${pathOperators(transform(path, matrix)) || '0 0 0 0 re '}${evenOdd ? 'W*' : 'W'} n\n`
  return clips.map(clip).join('')
}

const ARTIFACT = {}
/** A line that ends in one of these goes on in the next without a space. */
const JOINS_NEXT = /[\s\-\u00ad\u2010\u3000-\u30ff\p{sc=Han}\p{sc=Thai}]/u

/** A page changes between the same few colours for each card. */
const inks = new Map<string, { opacity: number; operator: string }>()
const MOST_INKS = 1000

/** Greys are given as such, so that a press prints them with black ink alone. */
function inkOf(color: string): { opacity: number; operator: string } {
  let ink = inks.get(color)
  if (!ink) {
    const [red, green, blue, opacity] = channelsOf(color)
    const operator =
      red === green && green === blue
        ? `${number(red / 255)} g\n`
        : `${numbers([red / 255, green / 255, blue / 255])} rg\n`
    if (inks.size >= MOST_INKS) inks.clear()
    inks.set(color, (ink = { opacity, operator }))
  }
  return ink
}

/** Lengths are multiplied by `scale`. The operator for a stroke's colour is a fill's in capitals. */
function penOperators(pen: Pen, color: string, scale: number): string {
  const ink = inkOf(color).operator.trimEnd().toUpperCase()
  const cap = Math.max(0, ['butt', 'round', 'square'].indexOf(pen.cap))
  const join = Math.max(0, ['miter', 'round', 'bevel'].indexOf(pen.join))
  const dashes = `[${numbers(pen.dashes.map((length) => length * scale))}]${number(pen.dashOffset * scale)} d`
  return `${ink} ${number(pen.width * scale)} w ${cap} J ${join} j ${number(pen.miterLimit)} M ${dashes}\n`
}

export class PageStream implements Canvas {
  /** Measures in millimetres from the top left, as the drawing does. */
  operators: string
  readonly #resources: Resources
  readonly #outlines: boolean
  #color = BLACK
  #face: Face | undefined
  /** What the content that is being painted belongs to, in a tagged PDF. */
  marked: object | undefined

  /** `height` is that of the page, in points. With `outlines`, bars are rectangles. */
  constructor(resources: Resources, height: number, outlines: boolean = false) {
    this.#outlines = outlines
    this.#resources = resources
    this.operators = `${precisely([POINTS_PER_MM, 0, 0, -POINTS_PER_MM, 0, height])} cm\n0 g\n`
  }

  fill({ path, evenOdd, paint }: Area, matrix: Matrix): void {
    this.#setColor(paint)
    this.operators += `${pathOperators(transform(path, matrix))}${evenOdd ? 'f*' : 'f'}\n`
  }

  outline({ path, evenOdd, paint, pen, clips, matrix: inner }: Outline, outer: Matrix): void {
    const matrix = multiply(outer, inner)
    const scale = Math.sqrt(Math.abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]))
    if (scale === 0) return
    this.#setColor(typeof paint === 'string' ? paint : BLACK)
    this.operators += `q ${clipOperators(clips, outer)}`
    if (typeof paint !== 'string') {
      const place = precisely(multiply(matrix, paint.matrix))
      this.operators += `${clipOperators([{ path, evenOdd }], matrix)}${place} cm ${this.#resources.gradient(paint)} sh `
    } else if (pen) {
      // A pen is stretched with its path. In units near a millimetre, four decimals are enough.
      const place = precisely(multiply(matrix, placing(0, 0, 1 / scale)))
      this.operators += `${place} cm ${penOperators(pen, paint, scale)}${pathOperators(transform(path, placing(0, 0, scale)))}S `
    } else this.fill({ path, evenOdd, paint }, matrix)
    this.operators += 'Q\n'
  }

  image(image: Image, matrix: Matrix): void {
    this.#setColor(BLACK)
    const square = multiply(matrix, image.matrix)
    const place = numbers(multiply(square, FLIP))
    const clip = clipOperators(image.clips ?? [], matrix)
    this.operators += `q ${clip}${place} cm ${this.#resources.image(image.bitmap, square)} Do Q\n`
  }

  bars(bars: Bars): void {
    this.#setColor(bars.color)
    const masks = this.#outlines ? undefined : masksOf(bars)
    if (masks) for (const mask of masks) this.#mask(mask, bars)
    else this.#rectangles(bars)
  }

  text({ glyphs, starts }: GlyphRun, matrix: Matrix, color: string, endsLine = false): void {
    if (glyphs.length === 0) return
    this.#setColor(color)
    let operators = `BT ${numbers(matrix)} Tm`
    let pen = 0
    for (let at = 0; at < glyphs.length;) {
      const { face } = glyphs[at]!
      const { name, font } = this.#resources.font(face)
      operators += face === this.#face ? '[<' : `${name} 1 Tf[<`
      this.#face = face
      for (; at < glyphs.length && glyphs[at]!.face === face; at++) {
        const back = Math.round(pen - starts[at]! * GLYPH_UNITS)
        // A thousandth of an em is not worth a correction.
        if (Math.abs(back) > 1) {
          operators += `>${number(back)}<`
          pen -= back
        }
        operators += font.codeOf(glyphs[at]!)
        pen += widthOf(glyphs[at]!)
      }
      // Text that is read by its structure has no lines, so the space between two must be in it.
      const isLast = endsLine && at === glyphs.length && this.marked && this.marked !== ARTIFACT
      if (isLast && !JOINS_NEXT.test(glyphs[at - 1]!.text)) operators += font.codeOf(font.space)
      operators += '>]TJ'
    }
    this.operators += `${operators} ET\n`
  }

  /** Ends the marked content, and begins that of `owner` with these operators. */
  mark(owner?: object, operators = ''): void {
    this.operators += this.marked ? `EMC\n${operators}` : operators
    this.marked = owner
  }

  markArtifact(): void {
    if (this.marked !== ARTIFACT) this.mark(ARTIFACT, '/Artifact BMC\n')
  }

  readAs(text: string, paint: () => void): void {
    this.operators += `/Span<</ActualText${textString(text)}>>BDC\n`
    paint()
    this.operators += 'EMC\n'
  }

  box(x: number, y: number, width: number, height: number, color: string): void {
    this.#setColor(color)
    this.operators += `${number(x)} ${number(y)} ${number(width)} ${number(height)} re f\n`
  }

  clip(path: Path, paint: () => void): void {
    const [color, face] = [this.#color, this.#face]
    this.operators += `q ${pathOperators(path)}W n\n`
    paint()
    this.operators += 'Q\n'
    this.#color = color
    this.#face = face
  }

  #mask(mask: Mask, { x, y, unit }: Bars): void {
    const { columns, rows, bits } = mask
    const width = mask.width * unit - 2 * MASK_INSET
    const height = mask.height * unit - 2 * MASK_INSET
    const left = x + mask.x * unit + MASK_INSET
    const bottom = y + mask.y * unit + MASK_INSET + height
    const picture =
      bits.length > MOST_INLINE
        ? `${this.#resources.mask(mask)} Do`
        : `BI/W ${columns}/H ${rows}/IM true/D[1 0]/F/AHx ID ${bits.toString('hex')}> EI`
    const place = `${number(width)} 0 0 ${number(-height)} ${number(left)} ${number(bottom)}`
    this.operators += `q ${place} cm ${picture} Q\n`
  }

  #rectangles({ x, y, unit, rectangles }: Bars): void {
    this.operators += `q ${precisely([unit, 0, 0, unit, x, y])} cm\n`
    for (let at = 0; at < rectangles.length; at += 4) {
      this.operators += `${numbers(rectangles.slice(at, at + 4))} re\n`
    }
    this.operators += 'f Q\n'
  }

  #setColor(color: string): void {
    if (color === this.#color) return
    const { opacity, operator } = inkOf(color)
    if (opacity !== inkOf(this.#color).opacity) {
      this.operators += `${this.#resources.opacity(opacity)} gs `
    }
    this.operators += operator
    this.#color = color
  }
}
