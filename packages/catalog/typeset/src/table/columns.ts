// How much width a table's columns need.
import { BLANK, THUMBNAIL } from '../measures.ts'
import { contained } from '../photos.ts'
import { shifted, sum, type Measured, type Piece, type Trial } from '../piece.ts'
import { SymbolRow } from '../symbols/row.ts'
import { takePictures, Text } from '../text.ts'
import type { Part, TableRow } from './rows.ts'

/**
 * In mm: what a column keeps before barcodes shrink; and on a page, the longest word that it stays
 * wide for, and the longest line that it keeps whole.
 */
export const COLUMN = { least: 8, word: 35, line: 24 } as const

export function thumbnailOf(cell: Part[], { isOpen }: Trial): Piece | undefined {
  const [only] = cell
  if (!isOpen || cell.length !== 1 || !(only instanceof Text)) return undefined
  const [pictures, rest] = takePictures(only)
  if (pictures.length === 0 || !rest.isEmpty) return undefined
  return {
    measure(room) {
      const size = { width: Math.min(room, THUMBNAIL * pictures.length), height: THUMBNAIL }
      const draw: Measured['draw'] = ({ x, y }, { items }) =>
        items.push(...shifted(contained(pictures, size), x, y))
      return { ...size, penalty: 0, draw }
    },
  }
}

/**
 * For each column, in mm: the widths that keep its numbers and codes whole, its words and short
 * lines, and all its lines; and what its barcodes or pictures take.
 */
export type Needs = Record<'rigid' | 'least' | 'most' | 'bars' | 'stretches', number[]>

/** `piecesOf` gives the content of a cell, which may hold further tables. */
export function needsOf(
  rows: readonly TableRow[],
  trial: Trial,
  piecesOf: (cell: Part[]) => Piece[],
): Needs {
  const count = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)
  const zeros = (): number[] => Array<number>(count).fill(0)
  const needs = { rigid: zeros(), least: zeros(), most: zeros(), bars: zeros(), stretches: zeros() }
  const raise = (need: keyof Needs, column: number, columns: number, width: number): void => {
    const widths = needs[need]
    const had = columns === 1 ? widths[column]! : sum(widths.slice(column, column + columns))
    for (let at = column; at < column + columns; at++)
      widths[at]! += Math.max(0, width - had) / columns
  }
  const note = (piece: Piece, column: number, columns: number): void => {
    if (!piece.widths) return
    const [word, line] = piece.widths(trial)
    raise('most', column, columns, line)
    if (piece instanceof SymbolRow) return raise('bars', column, columns, word)
    let [rigid, least] = [word, word]
    if (piece instanceof Text && trial.isOpen) {
      const { paragraph, setting, pictures } = piece
      const isWhole = setting.keepsLines || line <= COLUMN.line
      if (setting.keepsLines && line <= COLUMN.word) rigid = line
      else if (pictures.length > 0) rigid = Math.min(word, COLUMN.word)
      else rigid *= paragraph.leastWidth / paragraph.longestWord || 0
      least = Math.max(rigid, Math.min(isWhole ? line : word, COLUMN.word))
    }
    raise('rigid', column, columns, rigid)
    raise('least', column, columns, least)
    // Spare width would only move text at the right away from its neighbour.
    if (!(piece instanceof Text) || piece.setting.align !== 'right') needs.stretches[column] = 1
  }
  /** Merged cells come last, and add only what their columns lack. */
  const merged: Parameters<typeof note>[] = []
  const isFilled: boolean[] = []
  for (const { cells, shape } of rows) {
    for (const [column, cell] of cells.entries()) {
      const columns = shape.spans?.[column]?.columns ?? 1
      if (!shape.isHead && cell.length > 0) isFilled[column] = true
      if (columns > 1) for (const piece of piecesOf(cell)) merged.push([piece, column, columns])
      else if (thumbnailOf(cell, trial)) raise('bars', column, 1, THUMBNAIL)
      else for (const piece of piecesOf(cell)) note(piece, column, 1)
    }
  }
  for (let column = 0; column < count && trial.isOpen && !rows.at(-1)!.shape.isHead; column++) {
    if (isFilled[column] || needs.most[column] === 0) continue
    raise('least', column, 1, BLANK.width)
    raise('most', column, 1, BLANK.width)
  }
  for (const cell of merged) note(...cell)
  return needs
}
