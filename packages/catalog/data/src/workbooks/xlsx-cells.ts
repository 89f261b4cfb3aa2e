// The cells of one XLSX sheet.
import { isFilled } from '../files/header.ts'
import { isoDays } from '../cells/dates.ts'
import { checkCount } from '../limits.ts'
import { errorFault } from '../cells/damage.ts'
import type { Cell, Row } from '../table.ts'
import { notAWorkbook, textChunks, visitXml, type Attributes } from './parts.ts'
import { setCell, UNCOMPUTED, type Grid, type Merge } from './sheet.ts'
import type { NumberFormatter } from './xlsx-numbers.ts'

/** What a sheet's cells need of their workbook. */
export interface WorkbookContext {
  strings: string[]
  formatter: NumberFormatter
  /** Whether it asks to be recalculated on opening. Writers that cannot compute do, and may save 0 as a result. */
  recalculates: boolean
}

interface RawCell {
  attributes: Attributes
  value: string
  /** Some writers give an inline string as its value too. */
  inline: string
  hasFormula: boolean
}

const REFERENCE = /^\$?([A-Z]{1,3})\$?(\d*)$/i

export const isSet = (flag = ''): boolean => flag === '1' || flag === 'true'

/** Whether text belongs to a string, and not to the reading aid that Japanese Excel adds. */
export function isStringText(ancestors: readonly string[]): boolean {
  return ancestors.at(-1) === 't' && !ancestors.includes('rPh') && !ancestors.includes('Choice')
}

export function unescapeString(text: string): string {
  const unescaped = text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  )
  return unescaped.replace(/\r\n?/g, '\n').trim()
}

/** The place of a reference such as `AB12`. */
function placeOf(reference: string): { column: number; row: number } {
  const [, letters, digits] = REFERENCE.exec(reference) ?? []
  if (!letters) throw notAWorkbook()
  let column = 0
  for (const letter of letters) column = column * 26 + (letter.charCodeAt(0) & 31)
  return { column: column - 1, row: Number(digits) }
}

function mergeOf(range: string): Merge {
  const [first, last = first] = range.split(':').map(placeOf)
  return { top: first!.row, bottom: last!.row, left: first!.column, right: last!.column }
}

function sharedString({ strings }: WorkbookContext, index: string): Cell {
  const text = strings[Number(index)]
  if (text === undefined) throw notAWorkbook()
  return { text }
}

function toCell(
  shared: WorkbookContext,
  { attributes, value: raw, inline, hasFormula }: RawCell,
): Cell {
  const { t: type = 'n', s: style = '0' } = attributes
  const value = raw.trim()
  if (inline !== '') return { text: unescapeString(inline) }
  if (value === '') return hasFormula && type !== 'str' ? UNCOMPUTED : { text: '' }
  if (type === 's') return sharedString(shared, value)
  if (type === 'b') return { text: /^(1|true)$/i.test(value) ? 'TRUE' : 'FALSE' }
  if (type === 'e') return { text: value, stored: { fault: errorFault(value) } }
  if (hasFormula && value === '0' && shared.recalculates) return UNCOMPUTED
  const days = type === 'd' ? isoDays(value) : undefined
  if (days !== undefined) return shared.formatter.date(days, Number(style))
  const number = type === 'n' ? Number(value) : NaN
  if (Number.isFinite(number)) return shared.formatter.number(number, Number(style))
  return { text: unescapeString(value) }
}

/** Counts rows without parsing, so that a sheet past the limit is refused at once. */
function checkRows(xml: Buffer): void {
  const filledRowEnd = /(?:[/:](?:v|is)>\s*<\/[\w:]+>)\s*<\/(?:\w+:)?row>/g
  let rows = 0
  for (const piece of textChunks(xml)) {
    while (filledRowEnd.test(piece)) checkCount('rows', rows++)
  }
}

export function readCells(shared: WorkbookContext, xml: Buffer, enough: number = Infinity): Grid {
  if (enough === Infinity) checkRows(xml)
  const grid: Grid = { rows: [], merges: [] }
  let row: Row = { number: 0, cells: [] }
  let cell: RawCell | undefined
  let column = -1
  let cells = 0
  visitXml(xml, {
    isDone: () => grid.rows.length >= enough,
    open(name, attributes) {
      if (name === 'c') {
        column = attributes.r ? placeOf(attributes.r).column : column + 1
        cell = { attributes, value: '', inline: '', hasFormula: false }
      } else if (name === 'row') {
        row = { number: Number(attributes.r) || row.number + 1, cells: [] }
        if (isSet(attributes.hidden) || Number(attributes.ht || 1) === 0) row.hidden = true
        column = -1
      } else if (name === 'f' && cell) {
        cell.hasFormula = true
      } else if (name === 'mergeCell' && attributes.ref) {
        grid.merges.push(mergeOf(attributes.ref))
      }
    },
    text(text, ancestors) {
      if (!cell) return
      if (ancestors.at(-1) === 'v') cell.value += text
      else if (isStringText(ancestors)) cell.inline += text
    },
    close(name) {
      if (name === 'c' && cell) {
        setCell(row, column, toCell(shared, cell))
        cell = undefined
      } else if (name === 'row' && isFilled(row)) {
        checkCount('cells', (cells += row.cells.length))
        checkCount('rows', grid.rows.length)
        // A list that grew cell by cell has room for many more.
        grid.rows.push({ ...row, cells: row.cells.slice(), stored: row.stored?.slice() })
      }
    },
  })
  return grid
}
