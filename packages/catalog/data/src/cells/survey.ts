// What kind of thing a column holds, for comparing its cells.
import type { Row } from '../table.ts'
import type { Column } from './columns.ts'
import type { ColumnCell, Kind, Meaning } from './reader.ts'
import { unitsClash } from './units.ts'

export interface Survey {
  /** The kind that more of its cells are of. */
  kind: Kind
  /** Whether at least half of its cells are of that kind. Only then is any other cell reported. */
  isMostly: boolean
  /** The commonest unit. */
  unit: string | undefined
  /** Whether it holds codes, some of which look like numbers (`1.2` beside `1.2.3`) or like dates. */
  hasCodes: boolean
  /** Set if those codes, such as the shelf `01-02-03`, may be dates after all. */
  mayBeDates: boolean
}

/** The survey only chooses how to compare, and each cell is then checked. So a sample will do. */
const SAMPLE = 500
const SHORT_TRIPLE = /^\d\d?([-.])\d\d?\1\d\d$/
const CODE = /^(?=.*\d)[\p{L}\d][\p{L}\d_/-]*$/u
const SECTION = /^\d+(\.\d+)*$/

/** The first filled cell of each stretch of rows. */
function sampleOf(column: Column, rows: readonly Row[]): ColumnCell[] {
  const stretch = Math.ceil(rows.length / SAMPLE)
  const cells: ColumnCell[] = []
  for (let at = 0; at < rows.length; at++) {
    const cell = column.cell(rows[at]!)
    if (cell.text === '') continue
    cells.push(cell)
    at += stretch - 1 - (at % stretch)
  }
  return cells
}

function commonestUnit(meanings: readonly (Meaning | undefined)[]): string | undefined {
  const units = meanings.flatMap((meaning) => meaning?.unit ?? [])
  const support = (unit: string): number => units.filter((one) => !unitsClash(one, unit)).length
  return [...new Set(units)].sort((a, b) => support(b) - support(a))[0]
}

export function survey(
  column: Column,
  rows: readonly Row[],
  dataLocale: string | undefined,
): Survey {
  const cells = sampleOf(column, rows)
  const numbers = cells.map((cell) => cell.reader.meaning(cell, 'number'))
  const dates = cells.map((cell) => cell.reader.meaning(cell, 'date'))
  const countOf = (kind: Kind): number =>
    cells.filter((cell) => cell.reader.resembles(cell, kind)).length
  const [numberCount, dateCount] = [countOf('number'), countOf('date')]
  const isMostly = Math.max(numberCount, dateCount) * 2 >= Math.max(cells.length, 1)
  if (dateCount <= numberCount) {
    const others = cells.filter((_, index) => !numbers[index])
    const areAll = (shape: RegExp): boolean => cells.every(({ text }) => shape.test(text))
    // A number that only contradicts `data-locale` is no code.
    const hasOthers = others.some((cell) => !cell.reader.resembles(cell, 'number'))
    const hasCodes = hasOthers && (areAll(CODE) || areAll(SECTION))
    return { kind: 'number', isMostly, unit: commonestUnit(numbers), hasCodes, mayBeDates: false }
  }
  const isTriple = ({ text, stored }: ColumnCell): boolean => !stored && SHORT_TRIPLE.test(text)
  const areTriples =
    cells.some(isTriple) && cells.every((cell, index) => !dates[index] || isTriple(cell))
  const areNoDates = cells.some(
    (cell, index) => !dates[index] && /^\d+([-.])\d+\1\d+$/.test(cell.text),
  )
  const isDoubtful = cells.some(
    ({ text }, index) => dates[index] && (text.includes('-') || dates[index].readings.length > 1),
  )
  const hasCodes = areTriples && (areNoDates || (isDoubtful && !dataLocale))
  return { kind: 'date', isMostly, unit: undefined, hasCodes, mayBeDates: hasCodes && !areNoDates }
}

/** Whether the cell is a code that only looks like a number: `007`, `1E5`, or over 15 digits. */
export function isCode({ text }: ColumnCell): boolean {
  return /^'?(0\d+|\d{16,})$|^\dE\d+$/i.test(text)
}
