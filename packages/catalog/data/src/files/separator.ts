// Which separator a CSV file has, going by its first rows.
import type { ReadOptions } from '../table.ts'
import { findHeader, HEADER_DEPTH, isFilled } from './header.ts'

const SEPARATORS = [',', ';', '\t', '|']
/** Where every row has several, the comma is the likeliest to be part of a cell, as in `A1;4,50`. */
const SEPARATORS_BY_RARITY = ['\t', ';', '|', ',']
const SAMPLE_LENGTH = 100_000
/** With room for blank lines above the header. */
const SAMPLE_LINES = 4 * HEADER_DEPTH
/** A header is told from a title or a sentence by this many rows below it that are as long. */
const STEADY_ROWS = 5
/** Between any two separators. The end of the sample may cut the last one short. */
const QUOTED_CELL = /(?<=(?:^|[,;\t|\n]) ?)"([^"]*(?:""[^"]*)*)(?:"(?= *(?:[,;\t|\n]|$))|$)/g

/** Gives the first rows as a separator divides them. What stands in quotation marks is never divided. */
function sampler(text: string): (separator: string) => string[][] {
  const quoted: string[] = []
  const lines = text
    .trimStart()
    .slice(0, SAMPLE_LENGTH)
    .replace(QUOTED_CELL, (_, cell: string) => `\0${quoted.push(cell.replaceAll('""', '"')) - 1}`)
    .split('\n', SAMPLE_LINES)
  const restored = (cell: string): string =>
    cell.replace(/\0(\d+)/g, (_, index: number) => quoted[index] ?? '').trim()
  return (separator) => lines.map((line) => line.split(separator).map(restored))
}

/** For a file without a header: the one that the most rows have. */
function commonestSeparator(split: (separator: string) => string[][]): string {
  const ranked = SEPARATORS_BY_RARITY.map((separator) => ({
    separator,
    rows: split(separator).filter((cells) => cells.length > 1).length,
  })).sort((a, b) => b.rows - a.rows)
  return ranked[0]!.rows > 0 ? ranked[0]!.separator : ','
}

/** The separator under which the header names the most wanted columns, or else heads a regular table. */
export function detectSeparator(text: string, { wanted, header }: ReadOptions): string {
  const split = sampler(text)
  if (header === false) return commonestSeparator(split)
  const ranked = SEPARATORS.map((separator) => {
    const rows = split(separator)
      .map((cells, number) => ({ number, cells }))
      .filter(isFilled)
    const found = findHeader(rows, wanted)
    const lengths = rows.slice(found.index).map(({ cells }) => cells.length)
    const isSteady = lengths.length > 1 && new Set(lengths.slice(0, STEADY_ROWS + 1)).size === 1
    return { separator, ...found, isSteady: isSteady && found.width > 1 }
  })
  ranked.sort((a, b) => b.matches - a.matches || a.index - b.index || b.width - a.width)
  if (ranked[0]!.matches > 0) return ranked[0]!.separator
  // The width comes last, as a description may have more commas than the table has columns.
  const likeliest = ranked.find(({ isSteady }) => isSteady)
  return (likeliest ?? ranked.sort((a, b) => b.width - a.width)[0]!).separator
}
