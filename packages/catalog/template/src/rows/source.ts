// Where a catalog's rows come from: a data file inside the project, or a range.
import { readDataFile, readRange, readRows, type Table } from '@quietzone/catalog/data'
import { quote, type Notify } from '@quietzone/core'
import type { CatalogContext } from '../job.ts'
import type { RowOptions } from '../options/rows.ts'
import { badOption } from '../options/definition.ts'

export interface Source {
  /** For messages. */
  name: string
  isFile?: boolean
  read(wanted: readonly string[], notify: Notify): Table
}

export function findSource(options: RowOptions, { files, rows }: CatalogContext): Source {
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
  const read: Source['read'] = (wanted, notify) =>
    readDataFile(files, path, { ...options, wanted, notify })
  return { name: src, isFile: true, read }
}
