// Paints a symbol's figure: on whole dots, if the printer is known.
import {
  accessibleName,
  figure,
  type Barcode,
  type Figure,
  type Lettering,
  type Overlay,
  type Shape,
} from '@quietzone/core'
import type { PlacedSymbol, Turn } from '../drawing.ts'
import {
  apply,
  ellipse,
  multiply,
  placing,
  polygon,
  rectangle,
  turnedSize,
  turning,
  type Matrix,
  type Path,
} from '../geometry.ts'
import { Fonts } from '../text/fonts.ts'
import { BLACK, WHITE, type Bars, type Canvas } from './canvas.ts'
import { paintPicture } from './picture.ts'
import type { Tagger } from './tagger.ts'

export interface Painter {
  canvas: Canvas
  fonts: Fonts
  /** The printer's dot in mm, if it is known. */
  dot: number | undefined
  tagger?: Tagger | undefined
}

/** The digits of an EAN or UPC symbol never take the user's font. */
const OUR_FONTS = new Fonts()
/** Our digits are wider and taller than those that a figure's sizes are meant for. */
const DIGIT_SCALE = 0.92
/** In ems. For the same reason, a line under bars is set lower, into the margin below it. */
const LINE_DROP = 0.2

/** Rounds a half up, even if floating-point error has left it a little under. */
function nearest(dots: number): number {
  return Math.floor(dots + 0.501)
}

/** A printer can leave out only whole dots, and must keep at least half of the narrowest bar. */
function reducedByDots(barcode: Barcode, module: number, dot: number): Barcode {
  const { reduce } = barcode.settings
  if (!reduce || reduce > module / 2 + 1e-6) return barcode
  const dots = Math.min(nearest(reduce / dot), Math.floor(nearest(module / dot) / 2))
  return { ...barcode, settings: { ...barcode.settings, reduce: Math.min(dots * dot, module / 2) } }
}

/** Widths are rounded by themselves, so that bars which are equal stay so. */
function inDots(rectangles: readonly number[], dots: number): number[] {
  return rectangles.map((value, at) => {
    if (at % 4 !== 3) return nearest(value * dots)
    const top = rectangles[at - 2]! * dots
    return nearest(top + value * dots) - nearest(top)
  })
}

function turned(rectangles: readonly number[], matrix: Matrix): number[] {
  const list: number[] = []
  for (let at = 0; at < rectangles.length; at += 4) {
    const [x = 0, y = 0, width = 0, height = 0] = rectangles.slice(at, at + 4)
    const [one, other] = [apply(matrix, x, y), apply(matrix, x + width, y + height)]
    list.push(Math.min(one[0], other[0]), Math.min(one[1], other[1]))
    list.push(...(matrix[0] === 0 ? [height, width] : [width, height]))
  }
  return list
}

function turnOf(matrix: Matrix): number {
  if (matrix[0] === 0) return matrix[1] > 0 ? 90 : 270
  return matrix[0] > 0 ? 0 : 180
}

/** Where a symbol lies on the page. Its corner is in millimetres, and the rest in `unit`. */
interface Place {
  x: number
  y: number
  unit: number
  turn: Turn
  /** Turns the figure about its corner. */
  about: Matrix
}

function placeOf(
  symbol: PlacedSymbol,
  shown: Figure,
  toPage: Matrix,
  dot: number | undefined,
): Place {
  const { x, y, module } = symbol
  const { rotate = 0 } = symbol.barcode.settings
  const { width, height } = turnedSize(shown, rotate)
  const one = apply(toPage, x, y)
  const other = apply(toPage, x + module * width, y + module * height)
  const left = Math.min(one[0], other[0])
  const top = Math.min(one[1], other[1])
  const turn = ((rotate + turnOf(toPage)) % 360) as Turn
  if (!dot) {
    return { x: left, y: top, unit: module, turn, about: turning(turn, shown.width, shown.height) }
  }
  const dots = (length: number): number => nearest(length / dot)
  const about = turning(turn, dots(shown.width * module), dots(shown.height * module))
  return { x: dots(left) * dot, y: dots(top) * dot, unit: dot, turn, about }
}

function pathOf(shape: Shape): Path {
  const { x, y, radius } = shape
  if (shape.kind === 'disc') return ellipse(x, y, radius)
  if (shape.kind === 'ring')
    return [...ellipse(x, y, radius), ...ellipse(x, y, -shape.inner, shape.inner)]
  const angles = [0, 1, 2, 3, 4, 5].map((corner) => (corner * Math.PI) / 3)
  return polygon(
    angles.map((angle) => [x + radius * Math.sin(angle), y + radius * Math.cos(angle)]),
  )
}

function paintOverlay(
  canvas: Canvas,
  overlay: Overlay,
  { barcode, logo }: PlacedSymbol,
  matrix: Matrix,
): void {
  const { color = BLACK, background = WHITE } = barcode.settings
  for (const patch of overlay.patches) {
    const path = rectangle(patch.x, patch.y, patch.width, patch.height)
    const paint = patch.color ?? (patch.dark ? color : background.slice(0, 7))
    canvas.fill({ path, paint, crisp: true }, matrix)
  }
  if (!overlay.logo || !logo) return
  const { x, y, size } = overlay.logo
  const scale = size / Math.max(logo.width, logo.height)
  const [width, height] = [logo.width * scale, logo.height * scale]
  const box = placing(x + (size - width) / 2, y + (size - height) / 2, width, height)
  paintPicture(canvas, logo, multiply(matrix, box))
}

function paintTexts(
  { canvas, fonts }: Painter,
  shown: Figure,
  color: string,
  matrix: Matrix,
  drop: number,
): void {
  const paint = ({ kind, text, x, y, size, rtl = false }: Lettering): void => {
    // Retail digits are as wide as those of a code, but need no stroke through the zero.
    const code = kind === 'digit' ? text !== '0' : kind === 'line'
    const runs = (kind === 'digit' ? OUR_FONTS : fonts).set([{ text, code }], rtl)
    const width = runs.reduce((sum, run) => sum + run.width, 0)
    // A figure counts on letters of one width. A line of our widest ones is set smaller.
    const em = Math.min(kind === 'digit' ? size * DIGIT_SCALE : size, shown.width / width)
    const baseline = kind === 'line' ? y + drop * size : y
    for (const run of runs) {
      const left = x + (run.x - width / 2) * em
      canvas.text(run, multiply(matrix, placing(left, baseline, em, -em)), color)
    }
  }
  const digits = canvas.readAs ? shown.texts.filter(({ kind }) => kind === 'digit') : []
  for (const piece of shown.texts) if (!digits.includes(piece)) paint(piece)
  // A number that is printed in groups is found and copied whole.
  while (digits.length > 0) {
    const count = digits.findLastIndex(({ y }) => y === digits[0]!.y) + 1
    const number = digits.splice(0, count)
    canvas.readAs?.(number.map(({ text }) => text).join(''), () => number.forEach(paint))
  }
}

function readingOf({ encoded: { look, artwork } }: Barcode, turn: Turn): Bars['reading'] {
  if (look.rowHeight && !artwork) return 'both'
  return turn % 180 ? 'down' : 'across'
}

/** An empty `alt` hides a symbol on a web page, but a figure in a PDF must have a name. */
function nameOf(barcode: Barcode): string {
  const name = accessibleName(barcode).trim()
  return name || accessibleName({ ...barcode, settings: { ...barcode.settings, alt: undefined } })
}

/** `toPage` takes the symbol's label to the page. */
export function paintSymbol(painter: Painter, symbol: PlacedSymbol, toPage: Matrix): void {
  const { canvas, dot } = painter
  const { barcode, module } = symbol
  const { color = BLACK, background } = barcode.settings
  const shown = figure(dot ? reducedByDots(barcode, module, dot) : barcode, module, symbol.bars)
  const { x, y, unit, turn, about } = placeOf(symbol, shown, toPage, dot)
  const matrix = multiply(multiply(placing(x, y, unit), about), placing(0, 0, module / unit))
  painter.tagger?.figure(
    nameOf(barcode),
    multiply(matrix, placing(0, 0, shown.width, shown.height)),
  )

  if (background) {
    const path = rectangle(0, 0, shown.width, shown.height)
    canvas.fill({ path, paint: background, crisp: true }, matrix)
  }
  const upright = dot ? inDots(shown.rectangles, module / dot) : shown.rectangles
  const rectangles = turn === 0 ? upright : turned(upright, about)
  const reading = readingOf(barcode, turn)
  canvas.bars({ x, y, unit, onDots: dot !== undefined, rectangles, reading, color })
  if (shown.shapes.length > 0) {
    canvas.fill({ path: shown.shapes.flatMap(pathOf), paint: color, crisp: true }, matrix)
  }
  if (shown.overlay) paintOverlay(canvas, shown.overlay, symbol, matrix)
  paintTexts(painter, shown, color, matrix, barcode.encoded.look.rowHeight ? 0 : LINE_DROP)
}
