import { quote } from '@quietzone/core'
import { dataError } from '@quietzone/project'
import { shownText } from '../cells/damage.ts'
import type { ColumnCell } from '../cells/reader.ts'
import { count, LIMITS, pastLimit } from '../limits.ts'

/** Whether the `copies` option is meant as a number, rather than as a column. */
export function isCount(copies: string): boolean {
  return /^[-+]?[\d.,]+(e\+?\d+)?$/i.test(copies)
}

/** `name` is that of its column, if it has one. */
export function readCopies(cell: ColumnCell, name?: string): number {
  const text = shownText(cell)
  const meaning = cell.reader.meaning(cell, 'number')
  const copies = meaning && !meaning.unit ? cell.reader.number(cell).number : NaN
  if (!Number.isInteger(copies) || copies < 0) {
    const given = text === '' ? 'is empty' : `is ${quote(text)}`
    const fix =
      name && copies < 0 ? `To leave such rows out, set where="${name}>0".` : 'Use 0 for none.'
    throw dataError(`The number of copies ${given}, but must be a whole number, 0 or more. ${fix}`)
  }
  if (copies <= LIMITS.copies) return copies
  const most = count(LIMITS.copies, 'label')
  throw pastLimit(`${quote(text)} copies is more than the limit of ${most} for one row. Lower it.`)
}
