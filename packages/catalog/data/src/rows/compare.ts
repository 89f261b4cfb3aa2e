// A cell against the right side of a condition.
import { quote, type Notice } from '@quietzone/core'
import type { Column } from '../cells/columns.ts'
import { periodOf } from '../cells/dates.ts'
import type { Locales } from '../cells/locale.ts'
import { CellReader, type ColumnCell, type Kind, type Meaning } from '../cells/reader.ts'
import { isCode, type Survey } from '../cells/survey.ts'
import { compareText } from '../cells/text.ts'
import { isMeasure, unitsClash } from '../cells/units.ts'
import { fold } from '../table.ts'

export interface Bound {
  cell: ColumnCell
  folded: string
  kind: Kind
  /** Missing if it is compared as text. */
  meaning: Meaning | undefined
  /** The days that it covers: a date without a time stands for its whole day. */
  span: number
  /** Missing if it was typed into the condition. */
  column?: Column | undefined
}

/** Whether a condition holds, or why that cannot be said. `column` is set if the bound's is to blame. */
export type Verdict = boolean | (Notice & { isOfBound?: boolean; column?: Column | undefined })

export function boundOfCell(cell: ColumnCell, found: Survey, column?: Column): Bound {
  const other = found.kind === 'date' ? 'number' : 'date'
  // Digits alone, such as 20271130, are read as a date only in a column of dates.
  const isDigits = /^\d+$/.test(cell.text)
  const fallback = isDigits ? 'number' : other
  const kinds: Kind[] = found.kind === 'date' && found.isMostly ? ['date'] : [found.kind, fallback]
  const kind = kinds.find((one) => cell.reader.meaning(cell, one)) ?? found.kind
  const isText =
    /^\d{16,}$/.test(cell.text) || (found.kind === 'date' && found.hasCodes && !found.mayBeDates)
  const meaning = isText ? undefined : cell.reader.meaning(cell, kind)
  const isDay =
    kind === 'date' && meaning?.readings.every((days) => days >= 1 && Number.isInteger(days))
  return { cell, folded: fold(cell.text), kind, meaning, span: isDay ? 1 : 0, column }
}

/** A typed value is read as its column is written, or else in the one way that it can be read. */
export function typedBound(
  text: string,
  reader: CellReader,
  found: Survey,
  { locale }: Locales,
): Bound {
  const asCell = boundOfCell({ text, reader }, found)
  const period = found.kind === 'date' && !found.hasCodes && periodOf(text)
  if (period)
    return { ...asCell, kind: 'date', meaning: { readings: [period.start] }, span: period.span }
  return asCell.meaning ? asCell : boundOfCell({ text, reader: new CellReader({ locale }) }, found)
}

/** An ambiguous cell or bound is harmless where all of its readings give the same answer. */
function inEveryReading(
  cell: ColumnCell,
  meaning: Meaning,
  bound: Bound,
  holds: (order: number) => boolean,
): Verdict {
  const { kind, span, column } = bound
  const starts = bound.meaning!.readings
  const answer = (value: number, start: number): boolean =>
    holds(value < start ? -1 : Number(value > start && value >= start + span))
  const first = answer(meaning.readings[0]!, starts[0]!)
  if (meaning.readings.every((value) => starts.every((start) => answer(value, start) === first)))
    return first
  if (meaning.readings.length > 1)
    return { message: cell.reader.ambiguity(cell.text, kind, meaning), code: 'invalid-data' }
  const message = bound.cell.reader.ambiguity(bound.cell.text, kind, bound.meaning!)
  return { message, code: 'invalid-data', isOfBound: !column, column }
}

function incomparable(cause: string, column?: Column): Verdict {
  const message = `${cause}, so where cannot compare it. Correct the cell, or empty it to leave the row out.`
  return { message, code: 'incomparable-cell', column }
}

/** For `<` and its like. An empty cell is neither less nor more. */
export function compare(
  cell: ColumnCell,
  bound: Bound,
  holds: (order: number) => boolean,
  found: Survey,
): Verdict {
  const { kind, column } = bound
  if (cell.text === '' || bound.cell.text === '') return false
  if (!bound.meaning) {
    const isValue = column && found.isMostly && !found.hasCodes && !isCode(bound.cell)
    if (isValue) return incomparable(bound.cell.reader.mismatch(bound.cell, kind), column)
    return holds(compareText(cell.text, bound.cell.text))
  }
  const meaning = cell.reader.meaning(cell, kind)
  if (!meaning) return incomparable(cell.reader.mismatch(cell, kind))
  const unit = bound.meaning.unit ?? found.unit
  if (unitsClash(meaning.unit, unit)) return incomparable(`${quote(cell.text)} is not in ${unit}`)
  return inEveryReading(cell, meaning, bound, holds)
}

/** Numbers and dates are equal by value, and codes and other text by their letters. */
export function equals(cell: ColumnCell, bound: Bound, found: Survey): Verdict {
  const isSameText = fold(cell.text) === bound.folded
  const mayBePlace = found.mayBeDates && !/\d{4}/.test(bound.cell.text)
  if (!bound.meaning || mayBePlace || (isSameText && cell.stored === undefined)) return isSameText
  if (bound.kind === 'number' && (found.hasCodes || isCode(cell) || isCode(bound.cell)))
    return isSameText
  const meaning = cell.reader.meaning(cell, bound.kind)
  if (!meaning || (isSameText && bound.meaning.readings.length > 1)) return isSameText
  const { unit } = bound.meaning
  if (unitsClash(meaning.unit, unit) || isMeasure(meaning.unit) !== isMeasure(unit))
    return isSameText
  return inEveryReading(cell, meaning, bound, (order) => order === 0)
}
