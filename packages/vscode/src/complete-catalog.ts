// The completions that only a catalog has: its options, its columns, stock and data files.
import { readdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { OPTIONS_OF } from '@quietzone/catalog'
import { allStock, describeStock } from '@quietzone/catalog/labels'
import { column, findSource, ROW_OPTIONS } from '@quietzone/catalog/template'
import { BarcodeError, type Reader } from '@quietzone/core'
import type { ProjectFiles } from '@quietzone/project'
import type { Completion, Completions, OfferedOption } from './completion.ts'
import type { Cursor, TypedOptions } from './cursor.ts'

export { CATALOG_OPTIONS } from '@quietzone/catalog'

/** These take more than a column's name, and so have readers of their own. */
const MAY_NAME_COLUMNS = ['where', 'copies']
/** In a list of columns or conditions, what stands before the name that is being typed. */
const BEFORE_COLUMN = /^(?:.*[,;])?\s*-?/
const DATA_FILE = /\.(csv|tsv|xls[xm]|ods|jsonl?|ndjson|ya?ml|xml)$/i

/** With a `stock`, a catalog is labels, which have options of their own. */
export function catalogOptions(given: TypedOptions): Record<string, OfferedOption> {
  return 'stock' in given
    ? OPTIONS_OF.labels
    : { ...OPTIONS_OF.cards, stock: OPTIONS_OF.labels.stock! }
}

/** Gives no columns while the rows cannot be read. The check underlines why. */
export function columns(given: TypedOptions, files: ProjectFiles): Completion[] {
  const known = Object.entries(ROW_OPTIONS).filter(([name]) => name in given)
  const options = Object.fromEntries(
    known.map(([name, { reader }]) => [name, reader.read(given[name])]),
  )
  try {
    const source = findSource(options, { files })
    const summary = `a column of ${source.name}`
    return source.read([], () => {}).columns.map((label) => ({ kind: 'column', label, summary }))
  } catch (error) {
    if (error instanceof BarcodeError) return []
    throw error
  }
}

function dataFiles(typed: string, files: ProjectFiles): Completions {
  const folder = typed.slice(0, typed.lastIndexOf('/') + 1)
  const path = resolve(files.folder, folder)
  const replaced = typed.length - folder.length
  try {
    const entries = files.allows(path) ? readdirSync(path, { withFileTypes: true }) : []
    const items = entries.flatMap((entry): Completion[] => {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return []
      if (entry.isDirectory()) return [{ kind: 'file', label: `${entry.name}/`, continues: true }]
      return DATA_FILE.test(entry.name) ? [{ kind: 'file', label: entry.name }] : []
    })
    return { replaced, items }
  } catch {
    // What is typed so far is no folder.
    return { replaced, items: [] }
  }
}

/** Nothing for an option whose definition lists its values. */
export function catalogValues(
  { name, typed, holder }: Cursor & { in: 'value' },
  reader: Reader<unknown>,
  files: ProjectFiles,
): Completions | undefined {
  if (name === 'src') return dataFiles(typed, files)
  if (name === 'stock') {
    const items = allStock().map((stock): Completion => ({
      kind: 'value',
      label: stock.name,
      summary: describeStock(stock).slice(stock.name.length + 2, -1),
    }))
    return { replaced: typed.length, items }
  }
  if (reader !== column && !MAY_NAME_COLUMNS.includes(name)) return undefined
  return {
    replaced: typed.replace(BEFORE_COLUMN, '').length,
    items: columns(holder.options, files),
  }
}
