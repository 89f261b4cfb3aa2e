// A sheet, whichever kind of workbook it is from.
import { KEPT_DIGITS, keptDigits } from '../cells/numbers.ts'
import { checkCount } from '../limits.ts'
import type { Cell, Row } from '../table.ts'

/** Rows count from 1 and columns from 0. Both ends belong to it. */
export interface Merge {
  top: number
  bottom: number
  left: number
  right: number
}

export interface Grid {
  /** Only those that are filled. */
  rows: Row[]
  merges: Merge[]
}

export interface Sheet {
  name: string
  hidden: boolean
  /** May stop once it has `enough` rows. */
  read(enough?: number): Grid
}

export const UNCOMPUTED: Cell = {
  text: '',
  stored: {
    fault:
      "The cell's formula has no saved result. Open the workbook in a spreadsheet program, " +
      'recalculate it, and save.',
  },
}

/** A number without a format: all of its digits, but none of a float's noise. */
export function plainNumber(number: number, decimal = '.'): Cell {
  // Written this way, a number that has lost digits is refused as a barcode.
  if (Math.abs(number) >= 10 ** KEPT_DIGITS) return { text: number.toExponential(5).toUpperCase() }
  if (Number.isInteger(number)) return { text: String(number) }
  const rounded = keptDigits(number)
  return { text: String(rounded).replace('.', decimal), stored: rounded }
}

export function setCell(row: Row, column: number, { text, stored }: Cell): void {
  if (text === '' && stored === undefined) return
  checkCount('columns', column + 1)
  row.cells[column] = text
  if (stored !== undefined) (row.stored ??= [])[column] = stored
}
