// A CSV file can be well-formed and still have its cells in the wrong columns, or rows inside a cell.
import type { Notify } from '@quietzone/core'
import { dataError } from '@quietzone/project'
import { count } from '../limits.ts'
import { type Misfit, type ReadOptions, type Row, type Table } from '../table.ts'

/** A cell with a line break in it, as it was before trimming. */
export interface TallCell {
  row: number
  text: string
  /** How many cells its row has. */
  width: number
}

export function unclosedQuote(row: number): Error {
  return dataError(
    `Row ${row} has a quotation mark that opens a cell and is not closed. Close it, and write ` +
      'a quotation mark inside a quoted cell twice.',
  )
}

/** The parser gives a cell back with its opening mark if the closing one was out of place. */
export function checkQuotesClose(tallCells: readonly TallCell[], source: string): void {
  let searched = 0
  for (const { row, text } of tallCells) {
    if (!text.startsWith('"')) continue
    searched = source.indexOf(`"${text.replaceAll('"', '""')}"`, searched)
    if (searched < 0) throw unclosedQuote(row)
  }
}

/** Whether each of the cell's lines would be a whole row, if its quotation marks were only text. */
function holdsRows({ text, width }: TallCell, separator: string, columns: number): boolean {
  if (columns === 1) return /\d$/.test(text)
  const lines = text.split(/\n+/).length
  // In a sentence or an address, a space follows.
  const separators = text.split(separator).slice(1)
  const isProse = separator !== '\t' && separators.every((rest) => rest.startsWith(' '))
  return !isProse && separators.length + width - 1 === lines * (columns - 1)
}

/** `"Big mug` in one row and `Ruler 12"` in a later one make one cell of all that lies between. */
export function checkSwallowedRows(
  tallCells: readonly TallCell[],
  separator: string,
  { columns }: Table,
  notify: Notify,
): void {
  const greedy = tallCells.find((cell) => holdsRows(cell, separator, columns.length))
  if (!greedy) return
  const message =
    `Row ${greedy.row} has a quotation mark that opens a cell, and the quote takes in ` +
    `${count(greedy.text.split(/\n+/).length - 1, 'more line')} with the look of a row. If the ` +
    'mark is part of the text, write it twice and put the cell in quotation marks.'
  // Hardly any cell has tabs in it, but commas may be meant.
  if (separator === '\t' && columns.length > 1) throw dataError(message)
  notify('unread-rows', message)
}

function usualLength(rows: readonly Row[]): number {
  const tally = new Map<number, number>()
  for (const { cells } of rows) tally.set(cells.length, (tally.get(cells.length) ?? 0) + 1)
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0
}

/** An unquoted separator moves the rest of its row to the right, and a missing one to the left. */
export function markMisfits(table: Table, separator: string, options: ReadOptions): void {
  const { columns, rows } = table
  const shortest = rows.reduce((least, { cells }) => Math.min(least, cells.length), Infinity)
  const usual = usualLength(rows)
  const hasHeader = options.header !== false
  const width = hasHeader ? columns.length : usual
  const named = hasHeader ? columns.findLastIndex(Boolean) + 1 : usual
  const describe = ({ cells }: Row): string =>
    `It has ${count(cells.length, 'cell')}, but ` +
    (hasHeader ? `the header has ${named}` : `others have ${named}`)
  const mark = JSON.stringify(separator)
  const quoting = `Put quotation marks around any cell that holds ${mark}`
  // Some exports end every row with a separator, but not the header.
  const allowed = rows.length > 1 ? Math.max(width, shortest) : width
  const filled = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1
  // A spreadsheet that saves such a file again pads the header.
  const isSpillRare = rows.filter((row) => filled(row) > named).length * 2 <= rows.length
  const misfitOf = (row: Row): Misfit | undefined => {
    const { length } = row.cells
    if (length > allowed || filled(row) > width) {
      const message = `${describe(row)}. ${quoting}, or delete the ${mark} that is too many.`
      return { code: 'invalid-data', message, shift: length - named }
    }
    if (isSpillRare && filled(row) > named) {
      const message =
        'It has a cell under no heading, so its cells may have moved. ' +
        `${quoting}, or give the last column a name.`
      return { code: 'moved-cells', message, shift: filled(row) - named }
    }
    if (usual < named || length >= named) return undefined
    const message =
      `${describe(row)}, so they may be in the wrong columns. Write a ${mark} for each empty ` +
      'cell, or delete the row if it is no data.'
    return { code: 'moved-cells', message, shift: length - named }
  }
  for (const row of rows) {
    const misfit = misfitOf(row)
    if (misfit) row.misfit = misfit
  }
}
