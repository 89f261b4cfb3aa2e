// The one table, on a label, in a card or over pages. A cell holds any parts.
import { GREY, HAIRLINE } from './measures.ts'
import { contained } from './photos.ts'
import { box, sum, type Measured, type Piece, type Trial } from './piece.ts'
import { ruleThickness, stack } from './stack.ts'
import { SymbolRow } from './symbols/row.ts'
import { takePictures, Text } from './text.ts'

/** A block, filled in. */
export type Part = Text | SymbolRow | TableRow | Piece

export class TableRow {
  readonly cells: readonly Part[][]
  readonly isHead: boolean

  constructor(cells: readonly Part[][], isHead = false) {
    this.cells = cells
    this.isHead = isHead
  }
}

/** On a label, in ems: the space between columns, and around a row; and a share of a full rule. */
const LABEL = { gutter: 0.8, row: 0.12, rule: 0.6 }
/** On a page, in mm: the same spaces. A barcode has a margin of its own. */
const PAGE = { gutter: 5, leastGutter: 3, row: 1.5, barcodeRow: 0.9, headRule: 0.35 }
/**
 * In mm: what a column keeps before barcodes shrink; and on a page, the longest word that it stays
 * wide for, and the longest line that it keeps whole.
 */
const COLUMN = { least: 8, word: 35, line: 24 }
/** In mm: the square that a picture alone in its cell is fitted to, on a page. */
const THUMBNAIL = 12

export function isShown(part: Part): boolean {
  if (part instanceof TableRow) return part.cells.some((cell) => cell.some(isShown))
  return !(part instanceof Text && part.isEmpty)
}

/** Each column gets its `least`, and of the rest a share by what it would need for its `most`. */
export function shareWidth(least: number[], most: number[], free: number): number[] {
  if (sum(most) <= free) return most
  if (sum(least) >= free) return least.map((width) => (width * free) / sum(least))
  const share = (free - sum(least)) / (sum(most) - sum(least))
  return least.map((width, column) => width + (most[column]! - width) * share)
}

function thumbnailOf(cell: Part[], { isOpen }: Trial): Piece | undefined {
  const [only] = cell
  if (!isOpen || cell.length !== 1 || !(only instanceof Text)) return undefined
  const [pictures, rest] = takePictures(only)
  if (pictures.length === 0 || !rest.isEmpty) return undefined
  return {
    measure(room) {
      const size = { width: Math.min(room, THUMBNAIL * pictures.length), height: THUMBNAIL }
      const draw: Measured['draw'] = ({ x, y }, { items }) => {
        for (const one of contained(pictures, size)) {
          items.push({ ...one, x: x + one.x, y: y + one.y })
        }
      }
      return { ...size, penalty: 0, draw }
    },
  }
}

/** For each column, in mm: `bars` is what its barcodes or pictures take. */
type Needs = Record<'least' | 'most' | 'bars' | 'stretches', number[]>

function needsOf(rows: readonly TableRow[], trial: Trial): Needs {
  const count = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)
  const zeros = (): number[] => Array<number>(count).fill(0)
  const needs = { least: zeros(), most: zeros(), bars: zeros(), stretches: zeros() }
  const raise = (need: keyof Needs, column: number, width: number): void => {
    needs[need][column] = Math.max(needs[need][column]!, width)
  }
  const note = (piece: Piece, column: number): void => {
    if (!piece.widths) return
    const [word, line] = piece.widths(trial)
    raise('most', column, line)
    if (piece instanceof SymbolRow) return raise('bars', column, word)
    if (!(piece instanceof Text)) return raise('least', column, word)
    const whole = piece.setting.keepsLines || line <= COLUMN.line ? line : word
    raise('least', column, trial.isOpen ? Math.min(whole, COLUMN.word) : word)
    // Spare width would only move text at the right away from its neighbour.
    if (piece.setting.align !== 'right') raise('stretches', column, 1)
  }
  for (const { cells } of rows) {
    for (const [column, cell] of cells.entries()) {
      if (thumbnailOf(cell, trial)) raise('bars', column, THUMBNAIL)
      else for (const piece of piecesOf(cell)) note(piece, column)
    }
  }
  return needs
}

const isPlainText = (part: Part): boolean => part instanceof Text && part.pictures.length === 0

/** The columns of some rows in a width. */
export class TableLayout {
  /** What the columns need of the width. They share the rest when they are drawn. */
  readonly width: number
  readonly #trial: Trial
  readonly #widths: number[]
  /** Each column's share of spare width. */
  readonly #shares: number[]
  readonly #gutter: number

  constructor(rows: readonly TableRow[], room: number, trial: Trial) {
    const { least, most, bars, stretches } = needsOf(rows, trial)
    const count = bars.length
    this.#trial = trial
    this.#gutter = trial.isOpen
      ? Math.max(PAGE.leastGutter, Math.min(PAGE.gutter, room / count / 4))
      : LABEL.gutter * trial.size
    const free = room - (count - 1) * this.#gutter
    // Barcodes are served first, and text shares the rest.
    const forText = bars.filter((width) => width === 0).length * COLUMN.least
    const scale = Math.min(1, Math.max(0, free - forText) / sum(bars))
    const fixed = bars.map((width) => width * scale || 0)
    const beyond = (widths: number[]): number[] =>
      widths.map((width, column) => Math.max(0, width - bars[column]!))
    const added = shareWidth(beyond(least), beyond(most), free - sum(fixed))
    this.#widths = fixed.map((width, column) => width + added[column]!)
    this.width = sum(this.#widths) + (count - 1) * this.#gutter
    const weights = this.#widths.map((width, column) =>
      trial.isOpen ? (bars[column] ? 0 : width * stretches[column]!) : 1,
    )
    if (sum(weights) === 0) weights[0] = 1
    this.#shares = weights.map((weight) => weight / sum(weights))
  }

  /** `ruled` is the column at which the rule below it begins. It may have none. */
  row({ cells, isHead }: TableRow, ruled: number | false = 0): Measured | undefined {
    const trial = this.#trial
    const measured = cells.map((cell, column) => {
      const piece = thumbnailOf(cell, trial) ?? stack(piecesOf(cell))
      return piece.measure(this.#widths[column]! + 1e-6, trial)
    })
    if (!measured.every((cell) => cell !== undefined)) return undefined
    const tallest = Math.max(0, ...measured.map(({ height }) => height))
    const hasBarcode = cells.some(
      (cell, at) =>
        measured[at]!.height === tallest && cell.some((one) => one instanceof SymbolRow),
    )
    const onPage = hasBarcode ? PAGE.barcodeRow : PAGE.row
    const margin = trial.isOpen ? onPage : LABEL.row * trial.size
    // Text alone is read from the top. Beside a barcode or a picture, it stands in the middle.
    const drop = isHead ? 1 : cells.every((cell) => cell.every(isPlainText)) ? 0 : 0.5
    const { thickness, color } = this.#rule(isHead)
    const bottom = tallest + 2 * margin
    return {
      width: this.width,
      height: bottom + (ruled === false ? 0 : thickness),
      penalty: sum(measured.map(({ penalty }) => penalty)),
      draw: (place, placement) => {
        const lefts = [place.x]
        for (const [column, cell] of measured.entries()) {
          const width = this.#widths[column]! + (place.width - this.width) * this.#shares[column]!
          const [x, y] = [lefts[column]!, place.y + margin + (tallest - cell.height) * drop]
          cell.draw({ ...place, x, y, width }, placement)
          lefts.push(x + width + this.#gutter)
        }
        if (ruled === false) return
        const x = lefts[ruled]!
        placement.items.push(box(x, place.y + bottom, place.x + place.width - x, thickness, color))
      },
    }
  }

  #rule(isHead: boolean): { thickness: number; color?: string } {
    const trial = this.#trial
    if (!trial.isOpen) return { thickness: ruleThickness(trial) * LABEL.rule }
    if (isHead) return { thickness: PAGE.headRule, color: trial.accent ?? '#000000' }
    return { thickness: HAIRLINE, color: GREY.rule }
  }
}

/** Its columns line up with those of the `peers` that have as many. */
export function table(rows: readonly TableRow[], peers: readonly TableRow[] = []): Piece {
  return {
    widths(trial) {
      const { least, most, bars } = needsOf(rows, trial)
      const across = (widths: number[]): number =>
        sum(widths.map((width, column) => Math.max(width, bars[column]!) + PAGE.gutter))
      return [across(least), across(most)]
    },
    measure(width, trial) {
      const count = Math.max(...rows.map(({ cells }) => cells.length))
      const alike = [...rows, ...peers.filter(({ cells }) => cells.length === count)]
      const layout = new TableLayout(alike, width, trial)
      const pieces = rows.map((row) => ({
        measure: () => layout.row(row, row === rows.at(-1) && !trial.isOpen ? false : 0),
      }))
      const measured = stack(pieces).measure(width, trial)
      return measured && { ...measured, grow: undefined }
    },
  }
}

/** The parts, with rows that follow one another made into a table. */
export function piecesOf(parts: readonly Part[]): Piece[] {
  const found: Piece[] = []
  const peers = parts.filter((part) => part instanceof TableRow)
  let rows: TableRow[] = []
  for (const part of parts) {
    if (!(part instanceof TableRow)) {
      found.push(part)
      rows = []
    } else if (rows.push(part) === 1) {
      found.push(table(rows, peers))
    }
  }
  return found
}
