// Data files and tables for the tests of rules, without a disk.
import { basename } from 'node:path'
import { cellAt, Columns, findColumn, readDataFile, shownText } from '@quietzone/catalog/data'
import { BarcodeError } from '@quietzone/core'
import { ProjectFiles } from '@quietzone/project'
import type { Files } from './scratch.ts'

/** Serves `contents` by their names, and any other file from the disk. */
export class MemoryFiles extends ProjectFiles {
  contents: Files

  constructor(contents: Files, options = {}) {
    super(options)
    this.contents = contents
  }

  read(given: string, name?: string) {
    const content = this.contents[basename(given)]
    return content === undefined ? super.read(given, name) : Buffer.from(content)
  }
}

/** Reads a file, and gives the `cells` of each wanted column, or else the refusal. */
export function readColumns(name: string, content, options = {}) {
  const notices: string[] = []
  const settings = { wanted: ['sku', 'name'], notify: (_, text) => notices.push(text), ...options }
  try {
    const table = readDataFile(new MemoryFiles({ [name]: content }), name, settings)
    for (const { number, misfit } of table.rows) {
      if (misfit?.code === 'invalid-data')
        throw new BarcodeError(misfit.code, `Row ${number}: ${misfit.message}`)
      if (misfit) notices.push(`Row ${number}: ${misfit.message}`)
    }
    const cells = settings.wanted.map((wanted) => {
      const column = findColumn(table, wanted)
      return table.rows.map((row) => shownText(cellAt(row, column)))
    })
    return { table, cells, notices, error: undefined, code: undefined }
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    return { table: undefined, cells: [], notices, error: error.message, code: error.code }
  }
}

/** A table from lines of cells with `|` between them. The first line is its header. */
export function tableOf(lines: string[], options = {}) {
  const [columns, ...rows] = lines.map((line) => line.split('|'))
  return { columns, rows: rows.map((cells, index) => ({ number: index + 2, cells })), ...options }
}

/** Rows A, B, … with these cells in the column `x`. More cells follow a `|`. */
export function columnsOf(cells: string[], dataLocale?: string) {
  const lines = cells.map((cell, index) => `${String.fromCharCode(65 + index)}|${cell}`)
  return new Columns(tableOf(['name|x|was', ...lines]), { dataLocale })
}

/** Runs `work` with a way to report doubts, and gives the names of its rows and what it reported. */
export function withDoubts(work) {
  const [doubts, errors]: string[][] = [[], []]
  const rows = work(({ row, message, code }) =>
    (code === 'invalid-data' ? errors : doubts).push(`${row.cells[0]}: ${message}`),
  )
  return { names: rows.map(({ cells }) => cells[0]).join(''), doubts, errors }
}
