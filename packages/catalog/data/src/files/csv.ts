// CSV and TSV, with whichever separator the file has.
import { onDemand } from '@quietzone/core/assets'
import { checkCount, LIMITS } from '../limits.ts'
import {
  checkQuotesClose,
  checkSwallowedRows,
  markMisfits,
  unclosedQuote,
  type TallCell,
} from './csv-checks.ts'
import { isFilled, toTable } from './header.ts'
import { detectSeparator } from './separator.ts'
import type { ReadOptions, Row, Table } from '../table.ts'

const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*\n/i
/** How exports keep a spreadsheet from reading digits as a number. */
const TEXT_FORMULA = /^="([^"]*)"$/

function toRows(records: string[][]): Row[] {
  const rows = records.map((cells, index) => {
    cells.forEach((cell, place) => {
      const text = cell.trim()
      cells[place] = text[0] === '=' ? text.replace(TEXT_FORMULA, '$1') : text
    })
    return { number: index + 1, cells }
  })
  return rows.filter(isFilled)
}

/** Keeps the tabs that end the last row, which are its empty cells. */
function withoutBlankEnd(text: string): string {
  const end = text.indexOf('\n', text.trimEnd().length)
  return end < 0 ? text : text.slice(0, end)
}

/** Counts rows and cells without parsing, so that a file past a limit is refused at once. */
function checkSize(text: string, separator: string): void {
  const separatorCode = separator.charCodeAt(0)
  let [rows, cells, columns, quoted, cellStart] = [0, 0, 1, false, true]
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === 0x22 && (quoted || cellStart)) {
      quoted = !quoted
      cellStart = true
    } else if (quoted) {
      continue
    } else if (code === separatorCode) {
      columns++
      cellStart = true
    } else if (code === 0x0a) {
      checkCount('rows', ++rows)
      checkCount('columns', columns)
      checkCount('cells', (cells += columns))
      columns = 1
      cellStart = true
    } else if (code !== 0x20) {
      cellStart = false
    }
  }
  checkCount('columns', columns)
}

/** Space may follow a quoted cell, unless that makes nonsense of a cell such as `"Big" mug`. */
function parseLoosely(text: string, delimiter: string): string[][] {
  const { parse } = onDemand(import('csv-parse/sync'))
  const options = {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
  }
  try {
    return parse(text, { ...options, trim: true })
  } catch {
    return parse(text, { ...options, ltrim: true })
  }
}

/** Most files have no quotation marks and nothing to trim. Splitting those is many times as fast. */
function splitPlainly(text: string, separator: string): string[][] | undefined {
  if (text === '' || text.endsWith('\n') || /["\r\0]/.test(text)) return undefined
  const records = text.split('\n').map((line) => line.split(separator))
  const isTrimmed = records.every((cells) => cells.every((cell) => cell === cell.trim()))
  return isTrimmed ? records : undefined
}

/** Takes a stray quotation mark, as in `5" nail`, for text. */
function parseRecords(text: string, separator: string): string[][] {
  try {
    return splitPlainly(text, separator) ?? parseLoosely(text, separator)
  } catch (error) {
    throw unclosedQuote((error as { records: number }).records + 1)
  }
}

function findTallCells(records: readonly string[][]): TallCell[] {
  const tallCells: TallCell[] = []
  records.forEach((cells, index) => {
    for (const text of cells) {
      if (text.includes('\n')) tallCells.push({ row: index + 1, text, width: cells.length })
    }
  })
  return tallCells
}

export function readCsv(source: string, options: ReadOptions): Table {
  const declared = SEPARATOR_LINE.exec(source)
  const text = withoutBlankEnd(source.slice(declared?.[0].length))
  const separator = declared?.[1] ?? detectSeparator(text, options)
  // A shorter text cannot have too many rows or cells, and its columns are counted once it is parsed.
  if (text.length > LIMITS.rows) checkSize(text, separator)
  const records = parseRecords(text, separator)
  for (const { length } of records) checkCount('columns', length)
  const tallCells = findTallCells(records)
  checkQuotesClose(tallCells, text)
  const table = toTable(toRows(records), options)
  checkSwallowedRows(tallCells, separator, table, options.notify)
  markMisfits(table, separator, options)
  return table
}
