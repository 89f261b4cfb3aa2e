// The one table, on a label, in a card or over pages. A cell holds any parts.
import { BLANK, GREY, HAIRLINE, HEAD_RULE } from '../measures.ts'
import { box, shareWidth, sum, type Measured, type Piece, type Trial } from '../piece.ts'
import { ruleThickness, stack } from '../stack.ts'
import { SymbolRow } from '../symbols/row.ts'
import { Text } from '../text.ts'
import { COLUMN, needsOf, thumbnailOf } from './columns.ts'
import { TableRow, tiedRows, type Part } from './rows.ts'

/** On a label, in ems: the space between columns, and around a row; and a share of a full rule. */
const LABEL = { gutter: 0.8, row: 0.12, rule: 0.6 }
/** On a page, in mm: the same spaces. A barcode has a margin of its own. */
const PAGE = { gutter: 5, leastGutter: 3, row: 1.5, barcodeRow: 0.9 }

/** A cell that is measured. It reaches from its row and column to just before `end` and `right`. */
interface Cell {
  measured: Measured
  row: number
  end: number
  column: number
  right: number
}

const isPlainText = (part: Part): boolean => part instanceof Text && part.pictures.length === 0

/** The columns of some rows in a width. */
export class TableLayout {
  /** What the columns need of the width. They share the rest when they are drawn. */
  readonly width: number
  /** Whether every barcode has its size, and no number or code is broken. */
  readonly isWhole: boolean
  /** Whether its text at least is whole. */
  readonly holdsText: boolean
  readonly #trial: Trial
  readonly #widths: number[]
  /** Each column's share of spare width. */
  readonly #shares: number[]
  readonly #gutter: number

  constructor(rows: readonly TableRow[], room: number, trial: Trial) {
    const { rigid, least, most, bars, stretches } = needsOf(rows, trial, piecesOf)
    const count = bars.length
    this.#trial = trial
    const beyond = (widths: number[]): number[] =>
      widths.map((width, column) => Math.max(0, width - bars[column]!))
    const [leastText, rigidText] = [beyond(least), beyond(rigid)]
    const between = (room - sum(bars) - sum(rigidText)) / Math.max(1, count - 1)
    this.#gutter = trial.isOpen
      ? Math.max(PAGE.leastGutter, Math.min(PAGE.gutter, room / count / 4, between))
      : LABEL.gutter * trial.size
    const free = room - (count - 1) * this.#gutter
    this.isWhole = sum(bars) + sum(rigidText) <= free + 1e-6
    // Barcodes are served first, and text shares the rest.
    const forText = Math.max(sum(rigidText), bars.filter((width) => !width).length * COLUMN.least)
    const scale = this.isWhole ? 1 : Math.min(1, Math.max(0, free - forText) / sum(bars))
    const fixed = bars.map((width) => width * scale || 0)
    const rest = free - sum(fixed)
    this.holdsText = sum(rigidText) <= rest + 1e-6
    const added =
      sum(leastText) <= rest
        ? shareWidth(leastText, beyond(most), rest)
        : shareWidth(rigidText, leastText, rest)
    this.#widths = fixed.map((width, column) => width + added[column]!)
    this.width = sum(this.#widths) + (count - 1) * this.#gutter
    const weights = this.#widths.map((width, column) =>
      trial.isOpen ? (bars[column] ? 0 : width * stretches[column]!) : 1,
    )
    if (sum(weights) === 0) weights[0] = 1
    this.#shares = weights.map((weight) => weight / sum(weights))
  }

  /**
   * One row, or those that merged cells tie. `ruled` is the column at which the rule below the last
   * begins. It may have none.
   */
  rows(rows: readonly TableRow[], ruled: number | false = 0): Measured | undefined {
    const cells = this.#cells(rows)
    if (!cells) return undefined
    const lines = rows.map((row, index) =>
      this.#line(
        row,
        cells.filter(({ end, row: first }) => first === index && end === index + 1),
      ),
    )
    const heightOf = (first: number, end: number): number =>
      sum(lines.slice(first, end).map(({ height, rule }) => height + rule.thickness))
    const roomOf = ({ row, end }: Cell): number =>
      heightOf(row, end - 1) + lines[end - 1]!.height - 2 * lines[row]!.margin
    for (const cell of cells) {
      if (cell.end > cell.row + 1)
        lines[cell.end - 1]!.height += Math.max(0, cell.measured.height - roomOf(cell))
    }
    return {
      width: this.width,
      height: heightOf(0, rows.length) - (ruled === false ? lines.at(-1)!.rule.thickness : 0),
      penalty: sum(cells.map(({ measured }) => measured.penalty)),
      draw: (place, placement) => {
        const lefts = [place.x]
        for (const [column, width] of this.#widths.entries()) {
          const spare = (place.width - this.width) * this.#shares[column]!
          lefts.push(lefts[column]! + width + spare + this.#gutter)
        }
        for (const cell of cells) {
          const { measured, row, column, right } = cell
          const { margin, drop } = lines[row]!
          const y = place.y + heightOf(0, row) + margin + (roomOf(cell) - measured.height) * drop
          const width = lefts[right]! - this.#gutter - lefts[column]!
          measured.draw({ x: lefts[column]!, y, width, align: place.align }, placement)
        }
        for (const [index, { rule }] of lines.entries()) {
          const y = place.y + heightOf(0, index + 1) - rule.thickness
          const add = (first: number, right: number): void => {
            const width = lefts[right]! - this.#gutter - lefts[first]!
            if (right > first)
              placement.items.push(box(lefts[first]!, y, width, rule.thickness, rule.color))
          }
          let first = index < rows.length - 1 ? 0 : ruled
          if (first === false) return
          // A rule stops at the cells that go on below it.
          for (const [column, span] of rows[index + 1]?.shape.spans?.entries() ?? []) {
            if (!span?.continues) continue
            add(first, column)
            first = column + span.columns
          }
          add(first, this.#widths.length)
        }
      },
    }
  }

  #cells(rows: readonly TableRow[]): Cell[] | undefined {
    const cells: Cell[] = []
    for (const [row, { cells: all, shape }] of rows.entries()) {
      for (const [column, parts] of all.entries()) {
        if (parts.length === 0) continue
        const right = column + (shape.spans?.[column]?.columns ?? 1)
        let end = row + 1
        while (rows[end]?.shape.spans?.[column]?.continues) end++
        const width = sum(this.#widths.slice(column, right)) + (right - column - 1) * this.#gutter
        const piece = thumbnailOf(parts, this.#trial) ?? stack(piecesOf(parts))
        const measured = piece.measure(width + 1e-6, this.#trial)
        if (!measured) return undefined
        cells.push({ measured, row, end, column, right })
      }
    }
    return cells
  }

  /** `own` are the cells that end in the row. `drop` is the share of spare height above a cell. */
  #line({ cells, shape: { isHead = false } }: TableRow, own: readonly Cell[]) {
    const { isOpen, size } = this.#trial
    const tallest = Math.max(0, ...own.map(({ measured }) => measured.height))
    const hasBarcode = own.some(
      ({ measured, column }) =>
        measured.height === tallest && cells[column]!.some((one) => one instanceof SymbolRow),
    )
    const onPage = hasBarcode ? PAGE.barcodeRow : PAGE.row
    const margin = isOpen ? onPage : LABEL.row * size
    // Text alone is read from the top. Beside a barcode or a picture, it stands in the middle.
    const drop = isHead ? 1 : cells.every((cell) => cell.every(isPlainText)) ? 0 : 0.5
    const height = (tallest || (isOpen && !isHead ? BLANK.height : 0)) + 2 * margin
    return { height, margin, drop, rule: this.#rule(isHead) }
  }

  #rule(isHead: boolean): { thickness: number; color?: string } {
    const trial = this.#trial
    if (!trial.isOpen) return { thickness: ruleThickness(trial) * LABEL.rule }
    if (isHead) return { thickness: HEAD_RULE, color: trial.accent ?? '#000000' }
    return { thickness: HAIRLINE, color: GREY.rule }
  }
}

/** Its columns line up with those of the `peers` that have as many. */
function table(rows: readonly TableRow[], peers: readonly TableRow[]): Piece {
  return {
    widths(trial) {
      const { rigid, most, bars } = needsOf(rows, trial, piecesOf)
      const gutter = trial.isOpen ? PAGE.leastGutter : LABEL.gutter * trial.size
      const across = (widths: number[]): number =>
        sum(widths.map((width, column) => Math.max(width, bars[column]!) + gutter)) - gutter
      return [across(rigid), across(most)]
    },
    measure(width, trial) {
      const count = Math.max(...rows.map(({ cells }) => cells.length))
      const alike = [...rows, ...peers.filter(({ cells }) => cells.length === count)]
      const layout = new TableLayout(alike, width, trial)
      const pieces = tiedRows(rows).map((tied) => ({
        measure: () => layout.rows(tied, tied.at(-1) === rows.at(-1) && !trial.isOpen ? false : 0),
      }))
      const measured = stack(pieces).measure(width, trial)
      return measured && { ...measured, grow: undefined }
    },
  }
}

/** The parts, with rows that follow one another made into a table. */
export function piecesOf(parts: readonly Part[]): Piece[] {
  const peers = parts.filter((part) => part instanceof TableRow)
  if (peers.length === 0) return parts as Piece[]
  const found: Piece[] = []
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

/** Whether the tables among the parts have room for their barcodes, numbers and codes. */
export function tablesFit(parts: readonly Part[], width: number, trial: Trial): boolean {
  const rows = parts.filter((part) => part instanceof TableRow)
  return new TableLayout(rows, width, trial).isWhole
}
