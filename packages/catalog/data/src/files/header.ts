// Turns a grid of cells into a table: finds the header below any title, and drops what is not data.
import { quote } from '@quietzone/core'
import { dataError } from '@quietzone/project'
import { OPERATOR } from '../cells/arithmetic.ts'
import {
  fold,
  splitFormat,
  withoutBraces,
  type ReadOptions,
  type Row,
  type Table,
} from '../table.ts'
import type { Merge } from '../workbooks/sheet.ts'
import { joinHeader } from './two-row-header.ts'

/** How many filled rows may stand above the header. */
export const HEADER_DEPTH = 30
/** A header may leave some columns unnamed, but a title or a date above it fills far fewer. */
const NEARLY_AS_WIDE = 0.7
const NO_HEADER =
  'If the file has no header row, set header=false and name its columns A, B, and so on.'

export interface Header {
  index: number
  /** How many of the wanted columns it names. */
  matches: number
  /** How many of its cells are filled. */
  width: number
}

export function isFilled(row: Row): boolean {
  return row.cells.some(Boolean) || row.stored !== undefined
}

/** For each wanted column, the names that it may have: `price:EUR` or `price`, and those in a sum. */
export function spellingsOf(wanted: readonly string[]): string[][] {
  return [...new Set(wanted.map(fold))].map((name) => {
    const whole = [withoutBraces(name), ...splitFormat(name).map(({ column }) => column)]
    const operands = whole.flatMap((one) =>
      one.split(OPERATOR).filter((_, index) => index % 2 === 0),
    )
    return [...new Set([name, ...whole, ...operands])]
  })
}

/** The row that names the most wanted columns, or else the first that is about as wide as any. */
export function findHeader(rows: readonly Row[], wanted: readonly string[]): Header {
  const names = spellingsOf(wanted)
  const candidates = rows.slice(0, HEADER_DEPTH).map(({ cells }, index) => {
    const filled = cells.filter(Boolean) as string[]
    const folded = new Set(filled.map(fold))
    const found = names.filter((spellings) => spellings.some((name) => folded.has(name)))
    return { index, matches: found.length, width: filled.length }
  })
  const most = Math.max(...candidates.map(({ matches }) => matches))
  const best = candidates.filter(({ matches }) => matches === most)
  const widest = Math.max(...best.map(({ width }) => width))
  const least = most > 0 ? widest : widest * NEARLY_AS_WIDE
  return best.find(({ width }) => width >= least) ?? { index: 0, matches: 0, width: 0 }
}

/** `A` to `Z`, then `AA`. */
function columnLetters(index: number): string {
  const before = index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)
  return before + String.fromCharCode(65 + (index % 26))
}

function withLetters(rows: Row[]): Table {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)
  return { columns: Array.from({ length: width }, (_, index) => columnLetters(index)), rows }
}

/** The pattern of a cell's letters and digits, which `AB-12` shares with `C-345`. */
function shapeOf(cell = ''): string {
  return cell.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '9')
}

/** Whether the two rows have a number or a code of one shape in any of these columns. */
function areAlike(one: Row, other: Row | undefined, columns: readonly number[]): boolean {
  return columns.some((column) => {
    const shape = shapeOf(one.cells[column])
    return shape.includes('9') && shape === shapeOf(other?.cells[column])
  })
}

/** Sorting a sheet can move its header down among the rows. */
function checkRowsAbove(grid: Row[], header: Header, used: number[], options: ReadOptions): void {
  const lost = grid.slice(0, header.index).find((row) => {
    const isAsWide = row.cells.filter(Boolean).length >= header.width * NEARLY_AS_WIDE
    return isAsWide && areAlike(row, grid[header.index + 1], used)
  })
  if (!lost) return
  options.notify(
    'unread-rows',
    `Row ${lost.number} looks like data, but stands above the header in row ` +
      `${grid[header.index]!.number}. Move the header to the top. ${NO_HEADER}`,
  )
}

/** Joined exports and printed reports repeat the header. Refuses one that moves a column in use. */
function repeatedHeaderTest(columns: readonly string[], used: number[]): (row: Row) => boolean {
  const names = columns.map(fold)
  const known = new Set(names.filter(Boolean))
  return ({ cells, number }) => {
    if (known.size < 2 || !known.has(fold(cells.find(Boolean) ?? ''))) return false
    const folded = Array.from(cells, (cell = '') => fold(cell))
    const repeated = new Set(folded.filter((name) => known.has(name)))
    if (repeated.size < 2 || repeated.size * 2 <= folded.filter(Boolean).length) return false
    const moved = used.find((column) => folded[column] !== names[column])
    if (moved === undefined) return true
    // A row that only has some of the header's words, such as "Size" or "Title", is data.
    if (!used.every((column) => repeated.has(names[column]!))) return false
    throw dataError(
      `Row ${number} is a second header, with ${quote(columns[moved]!)} in another place. Put ` +
        'the columns below it in the same order, or give them a file of their own.',
    )
  }
}

/** `grid` holds only filled rows. */
export function toTable(grid: Row[], options: ReadOptions, merges: readonly Merge[] = []): Table {
  if (grid.length === 0) throw dataError('It is empty. Export it again, with a header row.')
  if (options.header === false) return withLetters(grid)
  const header = findHeader(grid, options.wanted)
  const head = grid[header.index]!
  const joinedAt = (top: number) => joinHeader(grid[top], grid[top + 1], grid[top + 2], merges)
  const top = [header.index, header.index - 1].find(joinedAt)
  const joined = top === undefined ? undefined : joinedAt(top)
  const headRows = top === undefined ? [head] : grid.slice(top, top + 2)
  const columns = joined?.columns ?? Array.from(head.cells, (cell) => cell ?? '')
  const names = new Set(spellingsOf(options.wanted).flat())
  const used = [...columns.keys()].filter((column) => names.has(fold(columns[column]!)))
  checkRowsAbove(grid, header, used, options)
  const isHeader = repeatedHeaderTest(columns, used)
  const headTexts = joined && headRows.map(({ cells }) => cells.join())
  const below = grid.slice(grid.indexOf(headRows.at(-1)!) + 1)
  const rows = below.filter((row) => !headTexts?.includes(row.cells.join()) && !isHeader(row))
  const looksLikeData =
    columns.some((name) => /\d{3}|^[\d.,]+$|:\/\//.test(name)) ||
    (rows.length === 0 && /\d/.test(columns.join())) ||
    areAlike(head, rows[0], [...columns.keys()]) ||
    [...names].some((name) => /^[a-z]$/.test(name))
  const mayLackHeader = looksLikeData || (header.matches === 0 && names.size > 0)
  return { columns, groups: joined?.groups, rows, advice: mayLackHeader ? NO_HEADER : undefined }
}
