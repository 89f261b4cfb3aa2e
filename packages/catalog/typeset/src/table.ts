// A simple table: columns that share the width, and a thin rule between the rows.
import { sum, type Measured, type Piece, type Trial } from './piece.ts'
import { ruleThickness } from './stack.ts'
import type { Text } from './text.ts'

/** In ems: the space between columns, and above and below a row. */
const SPACE = { column: 0.8, row: 0.12 }
/** A rule between rows, as a share of one between paragraphs. */
const THIN_RULE = 0.6

export class TableRow {
  readonly cells: readonly Text[]

  constructor(cells: readonly Text[]) {
    this.cells = cells
  }
}

/** Each column gets its `least`, and of the rest a share by what it would need for its `most`. */
export function shareWidth(least: number[], most: number[], free: number): number[] {
  if (sum(most) <= free) return most
  if (sum(least) >= free) return least.map((width) => (width * free) / sum(least))
  const share = (free - sum(least)) / (sum(most) - sum(least))
  return least.map((width, column) => width + (most[column]! - width) * share)
}

/** A column needs its longest word, and has no use for more than its longest line. */
function columnWidths(
  rows: readonly TableRow[],
  count: number,
  free: number,
  trial: Trial,
): number[] {
  const least = Array<number>(count).fill(0)
  const most = Array<number>(count).fill(0)
  for (const { cells } of rows) {
    for (const [column, cell] of cells.entries()) {
      const [word, line] = cell.widths(trial)
      least[column] = Math.max(least[column]!, word)
      most[column] = Math.max(most[column]!, line)
    }
  }
  return shareWidth(least, most, free)
}

function measureTable(
  rows: readonly TableRow[],
  peers: readonly TableRow[],
  width: number,
  trial: Trial,
): Measured | undefined {
  const count = Math.max(...rows.map(({ cells }) => cells.length))
  const gutter = SPACE.column * trial.size
  const margin = SPACE.row * trial.size
  const rule = ruleThickness(trial) * THIN_RULE
  const free = width - (count - 1) * gutter
  if (free <= 0) return undefined
  const alike = [...rows, ...peers.filter(({ cells }) => cells.length === count)]
  const widths = columnWidths(alike, count, free, trial)
  const measured: Measured[][] = []
  for (const { cells } of rows) {
    const row = cells.map((cell, column) => cell.measure(widths[column]! + 1e-6, trial))
    if (!row.every((cell) => cell !== undefined)) return undefined
    measured.push(row)
  }
  const heights = measured.map((row) => Math.max(...row.map((cell) => cell.height)) + 2 * margin)
  const used = sum(widths) + (count - 1) * gutter
  return {
    width: used,
    height: sum(heights) + (rows.length - 1) * rule,
    penalty: sum(measured.flat().map(({ penalty }) => penalty)),
    draw(place, placement) {
      const extra = (place.width - used) / count
      let { y } = place
      for (const [index, row] of measured.entries()) {
        let { x } = place
        if (index > 0)
          placement.items.push({ kind: 'box', x, y: y - rule, width: place.width, height: rule })
        for (const [column, cell] of row.entries()) {
          const across = widths[column]! + extra
          cell.draw({ x, y: y + margin, width: across, align: place.align }, placement)
          x += across + gutter
        }
        y += heights[index]! + rule
      }
    },
  }
}

/** Its columns line up with those of the `peers` that have as many. */
export function table(rows: readonly TableRow[], peers: readonly TableRow[] = []): Piece {
  return { measure: (width, trial) => measureTable(rows, peers, width, trial) }
}
