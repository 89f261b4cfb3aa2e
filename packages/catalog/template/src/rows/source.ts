// Where a catalog's rows come from: a data file inside the project, or a range.
import { readDataFile, readRange, readRows, type Table } from '@quietzone/catalog/data'
import { badOption, quote, type Notice, type Notify } from '@quietzone/core'
import type { CatalogContext } from '../job.ts'
import type { RowOptions } from '../options/rows.ts'

export interface RowSource {
  /** For messages. */
  name: string
  isFile?: boolean
  read(wanted: readonly string[], notify: Notify): Table
}

/** A run fills cells and drops rows, and the next must find them as the file has them. */
function copyOf(table: Table): Table {
  const rows = table.rows.map((row) => ({
    ...row,
    cells: row.cells.slice(),
    stored: row.stored?.slice(),
  }))
  return { ...table, rows }
}

export function findSource(
  options: RowOptions,
  { files, rows, tables }: CatalogContext,
): RowSource {
  const { src, range } = options
  if (rows) {
    if (src || range)
      throw badOption(`The rows are given already. Remove ${src ? 'src' : 'range'}.`)
    return {
      name: 'rows',
      read: (wanted, notify) => readRows(files, rows, { ...options, wanted, notify }),
    }
  }
  if (src && range) throw badOption('A catalog takes src or range, not both. Remove one.')
  if (range) return { name: range, read: () => readRange(range) }
  if (!src) {
    throw badOption('This catalog has no rows. Add src=products.csv, or range=A001..A100.')
  }
  if (/^https?:/i.test(src)) {
    throw badOption(
      `${quote(src)} is not read from the web. Save it in the project, and name that.`,
    )
  }
  const path = files.resolve(src)
  const read: RowSource['read'] = (wanted, notify) =>
    readDataFile(files, path, { ...options, wanted, notify })
  if (!tables) return { name: src, isFile: true, read }
  const readOnce: RowSource['read'] = (wanted, notify) => {
    const { encoding, sheet, locale, header } = options
    const key = JSON.stringify([path, wanted, encoding, sheet, locale, header, options.rows])
    if (!tables.has(key)) {
      const notices: Notice[] = []
      const table = read(wanted, (code, message) => void notices.push({ code, message }))
      tables.set(key, { table, notices })
    }
    const { table, notices } = tables.get(key)!
    for (const { code, message } of notices) notify(code, message)
    return copyOf(table)
  }
  return { name: src, isFile: true, read: readOnce }
}
