// CSV and TSV, with whichever separator the file has.
import { onDemand } from '@quietzone/core/assets'
import type { Options } from 'csv-parse/sync'
import { checkCount } from '../limits.ts'
import {
  checkQuotesClose,
  checkSwallowedRows,
  markMisfits,
  unclosedQuote,
  type TallCell,
} from './csv-checks.ts'
import { findHeader, HEADER_DEPTH, isFilled, toTable } from './header.ts'
import type { ReadOptions, Row, Table } from '../table.ts'

const SEPARATORS = [',', ';', '\t', '|']
const SEPARATORS_BY_RARITY = ['\t', ';', '|', ',']
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*\n/i
/** The separator is judged on the file's start, with room for blank lines above the header. */
const SAMPLE_LENGTH = 100_000
const SAMPLE_LINES = 4 * HEADER_DEPTH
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

function parse(text: string, delimiter: string, options?: Options): string[][] {
  const common = {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
  }
  return onDemand(import('csv-parse/sync')).parse(text, { ...common, ...options }) as string[][]
}

/**
 * Without a header: the one that the most rows have. Where they all have several, the comma is
 * the likeliest to be part of a cell, as in `A1;4,50`.
 */
function steadiestSeparator(parsed: { separator: string; records: string[][] }[]): string {
  const ranked = SEPARATORS_BY_RARITY.map((separator) => {
    const { records } = parsed.find((one) => one.separator === separator)!
    return { separator, split: records.filter((cells) => cells.length > 1).length }
  }).sort((a, b) => b.split - a.split)
  return ranked[0]!.split > 0 ? ranked[0]!.separator : ','
}

/** Keeps the tabs that end the last row, which are its empty cells. */
function withoutBlankEnd(text: string): string {
  const end = text.indexOf('\n', text.trimEnd().length)
  return end < 0 ? text : text.slice(0, end)
}

/** The separator under which the header names the most wanted columns, and then is the widest. */
function detectSeparator(text: string, { wanted, header }: ReadOptions): string {
  const sample = text.trimStart().slice(0, SAMPLE_LENGTH)
  const lines = sample.split('\n', SAMPLE_LINES).join('\n')
  const options = { skip_records_with_error: true, to: SAMPLE_LINES }
  const parsed = SEPARATORS.map((separator) => ({
    separator,
    records: splitPlainly(lines, separator) ?? parse(sample, separator, options),
  }))
  if (header === false) return steadiestSeparator(parsed)
  const ranked = parsed.map(({ separator, records }) => ({
    separator,
    ...findHeader(toRows(records), wanted),
  }))
  ranked.sort((a, b) => b.matches - a.matches || a.index - b.index || b.width - a.width)
  // With nothing to match, a separator that the file lacks would win by its header in row 1.
  if (ranked[0]!.matches === 0) ranked.sort((a, b) => b.width - a.width)
  return ranked[0]!.separator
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
function parseLoosely(text: string, separator: string): string[][] {
  try {
    return parse(text, separator, { rtrim: true })
  } catch {
    return parse(text, separator)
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
  checkSize(text, separator)
  const records = parseRecords(text, separator)
  const tallCells = findTallCells(records)
  checkQuotesClose(tallCells, text)
  const table = toTable(toRows(records), options)
  checkSwallowedRows(tallCells, separator, table, options.notify)
  markMisfits(table, separator, options)
  return table
}
