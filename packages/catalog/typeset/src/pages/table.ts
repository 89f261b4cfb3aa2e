// A table that runs over pages: a strip for each row, under a head that each page repeats.
import { piecesOf, type Part } from '../parts.ts'
import { sum, type Piece, type Trial } from '../piece.ts'
import { shareWidth } from '../table.ts'
import { Text } from '../text.ts'
import { GREY, HAIRLINE, TEXT } from './measures.ts'
import { contained } from './photos.ts'
import { box, placed, type Strip } from './strip.ts'
import { Symbols } from './symbols.ts'
import { takePictures, type Drawn, type TextDefaults, type Typesetter } from './typesetter.ts'

/** The content of each cell. */
export type Cells = Part[][]

/** In mm: the space between columns, and above and below a row. A barcode has a margin of its own. */
const SPACE = { gutter: 5, leastGutter: 3, row: 1.5, barcodeRow: 0.9 }
/**
 * In mm: what a column keeps before barcodes shrink, the longest word that it stays wide for, and
 * the longest line that it keeps whole.
 */
const COLUMN = { least: 8, word: 35, line: 24 }
/** In mm: the square that a picture alone in its cell is fitted to. */
const THUMBNAIL = 12
const HEAD_RULE = 0.35

export const HEAD_TEXT: TextDefaults = { bold: true, scale: 0.88, color: GREY.text }

function thumbnailOf(cell: Part[]): Piece | undefined {
  const [only] = cell
  if (cell.length !== 1 || !(only instanceof Text)) return undefined
  const [pictures, rest] = takePictures(only)
  if (pictures.length === 0 || !rest.isEmpty) return undefined
  return {
    measure(room) {
      const size = { width: Math.min(room, THUMBNAIL * pictures.length), height: THUMBNAIL }
      return {
        ...size,
        penalty: 0,
        draw: (_, { items }) => items.push(...contained(pictures, size)),
      }
    },
  }
}

/** For each column, in mm. `bars` is what its barcodes or pictures take. */
interface Needs {
  least: number[]
  most: number[]
  bars: number[]
  /** 1 where it has text that spare width does not move. */
  stretches: number[]
}

function needsOf(rows: readonly Cells[], trial: Trial): Needs {
  const count = rows.reduce((most, cells) => Math.max(most, cells.length), 0)
  const zeros = (): number[] => Array<number>(count).fill(0)
  const needs = { least: zeros(), most: zeros(), bars: zeros(), stretches: zeros() }
  const raise = (need: keyof Needs, column: number, width: number): void => {
    needs[need][column] = Math.max(needs[need][column]!, width)
  }
  const note = (part: Part, column: number): void => {
    if (!(part instanceof Text || part instanceof Symbols)) return
    const [word, line] = part.widths(trial)
    raise('most', column, line)
    if (part instanceof Symbols) return raise('bars', column, word)
    raise(
      'least',
      column,
      Math.min(part.setting.keepsLines || line <= COLUMN.line ? line : word, COLUMN.word),
    )
    if (part.setting.align !== 'right') raise('stretches', column, 1)
  }
  for (const cells of rows) {
    for (const [column, cell] of cells.entries()) {
      if (thumbnailOf(cell)) raise('bars', column, THUMBNAIL)
      else for (const part of cell) note(part, column)
    }
  }
  return needs
}

export class TableLayout {
  /** From the left edge of its first column to the right edge of its last. */
  readonly width: number
  readonly #setter: Typesetter
  readonly #widths: number[]
  readonly #gutter: number

  /** Shares `room` between the columns. The table takes all of it. */
  constructor(setter: Typesetter, rows: readonly Cells[], room: number) {
    const { least, most, bars, stretches } = needsOf(rows, setter.trial(TEXT.compact))
    const count = bars.length
    this.#setter = setter
    this.#gutter = Math.max(SPACE.leastGutter, Math.min(SPACE.gutter, room / count / 4))
    const free = room - (count - 1) * this.#gutter
    // Barcodes are served first, and text shares the rest.
    const forText = bars.filter((width) => width === 0).length * COLUMN.least
    const scale = Math.min(1, Math.max(0, free - forText) / sum(bars))
    const fixed = bars.map((width) => width * scale || 0)
    const beyond = (widths: number[]): number[] =>
      widths.map((width, column) => Math.max(0, width - bars[column]!))
    const shares = shareWidth(beyond(least), beyond(most), free - sum(fixed))
    const widths = fixed.map((width, column) => width + shares[column]!)
    const weights = widths.map((width, column) => (bars[column] ? 0 : width * stretches[column]!))
    if (sum(weights) === 0) weights[0] = 1
    const spare = free - sum(widths)
    this.#widths = widths.map((width, column) => width + (spare * weights[column]!) / sum(weights))
    this.width = sum(this.#widths) + (count - 1) * this.#gutter
  }

  /** @throws {BarcodeError} If a cell cannot have the width of its column. */
  draw(cells: Cells): Drawn[] {
    return cells.map((cell, column) => {
      const thumbnail = thumbnailOf(cell)
      const pieces = thumbnail ? [thumbnail] : piecesOf(cell)
      return this.#setter.draw(pieces, this.#widths[column]! + 1e-6, TEXT.compact)
    })
  }

  /** `rule` is how far from the left its rule begins, in columns. It may have none. */
  row(cells: readonly Drawn[], rule: number | false = 0): Strip {
    // Text alone is read from the top. Beside a barcode or a picture, it stands in the middle.
    const isText = cells.every(({ items }) => items.every(({ kind }) => kind === 'line'))
    const strip = this.#strip(cells, isText ? 0 : 0.5)
    if (rule === false) return strip
    const x = this.#leftOf(rule)
    strip.labels.push(placed([box(x, strip.height, this.width - x, HAIRLINE, GREY.rule)]))
    strip.height += HAIRLINE
    return strip
  }

  head(cells: Cells): Strip {
    const strip = this.#strip(this.draw(cells), 1)
    const color = this.#setter.accent ?? '#000000'
    strip.labels.push(placed([box(0, strip.height, this.width, HEAD_RULE, color)]))
    return { ...strip, height: strip.height + HEAD_RULE, keepsWithNext: true }
  }

  #leftOf(column: number): number {
    return sum(this.#widths.slice(0, column)) + column * this.#gutter
  }

  /** `drop` is the share of a cell's spare height that lies above it. */
  #strip(cells: readonly Drawn[], drop: number): Strip {
    const tallest = Math.max(0, ...cells.map(({ height }) => height))
    const hasBarcode = cells.some(({ fits, height }) => fits.length > 0 && height === tallest)
    const space = hasBarcode ? SPACE.barcodeRow : SPACE.row
    const labels = cells.map(({ items, height }, column) =>
      placed(items, this.#leftOf(column), space + (tallest - height) * drop),
    )
    return { height: tallest + 2 * space, labels }
  }
}
