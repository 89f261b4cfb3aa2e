// A catalog's rows as records, for a program that lays them out itself.
import type { Table } from '@quietzone/catalog/data'
import {
  fillTemplate,
  refused,
  ROW_OPTIONS,
  type CatalogContext,
  type Cells,
  type Fields,
  type Job,
  type Outcome,
  type Placeholders,
  type Renderer,
  type RowWithGaps,
} from '@quietzone/catalog/template'
import { badOption, kebabCase, OPTIONS, renderHast, type RawOptions } from '@quietzone/core'
import { toEncoded, type EncodedBarcode } from '@quietzone/core/component'
import { CATALOG_OPTIONS, readCatalogOptions } from './options.ts'
import type { CatalogRequest } from './run.ts'

/** Each cell as text, by its column's name, and the `barcode`. */
export type RowRecord = Record<string, string | EncodedBarcode | null>

const SHOP = /^shop\./

/** A list of records has no text, and needs the option `rows`. */
function holdsLists({ rows }: Table, column: number): boolean {
  return rows.some(
    ({ stored }) => typeof stored?.[column] === 'object' && 'isList' in stored[column],
  )
}

/** Each key of a record, with its column. The key `barcode` is taken. */
function keysOf(table: Table): [key: string, column: string][] {
  const { columns, groups } = table
  return columns.flatMap((own, index) => {
    if (own === '' || holdsLists(table, index) || table.shop?.privateColumns.includes(index))
      return []
    const isShared = groups?.[index] && columns.indexOf(own) !== columns.lastIndexOf(own)
    const column = isShared ? `${groups[index]} ${own}` : own
    const short = column.replace(SHOP, '')
    const key = columns.includes(short) ? column : short
    return [[key === 'barcode' ? 'barcodeText' : key, column]]
  })
}

function barcodeOf(row: RowWithGaps): EncodedBarcode | null {
  const [barcode] = row.barcodes
  if (row.error) return ['span', { class: 'qz-error' }, row.error.full]
  try {
    return barcode ? toEncoded(renderHast(barcode)) : null
  } catch (error) {
    row.refuse(0, error)
    return null
  }
}

function recordRenderer(
  table: Table,
  names: Placeholders,
  shown: Fields,
): Renderer<RowRecord, RowRecord[]> {
  const fillers = new Map<string, (cells: Cells) => string>()
  for (const [key, field] of Object.entries(shown)) {
    if (field) fillers.set(key, names.filler(names.markField(field)))
  }
  // By now, the list has the columns that the barcode and the options use.
  const used = new Set(names.columns)
  for (const [key, name] of keysOf(table)) {
    if (fillers.has(key)) continue
    if (!used.has(name)) names.passedOn.add(name)
    fillers.set(key, names.filler(names.standIn(name)))
  }
  return {
    draw: (row) => ({
      ...Object.fromEntries(Array.from(fillers, ([key, fill]) => [key, fill(row.cells)])),
      barcode: barcodeOf(row),
    }),
    assemble: (groups) => groups.flatMap(({ items }) => items),
  }
}

/** A name that cards have too, as `columns`, is here the barcode's. */
function readOptions(raw: RawOptions, context: CatalogContext): Omit<Job, 'body' | 'at'> {
  const rest: Record<string, unknown> = {}
  const ofBarcodes: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(raw)) {
    const isLayout = Object.hasOwn(CATALOG_OPTIONS, name) && !Object.hasOwn(ROW_OPTIONS, name)
    if (isLayout && !Object.hasOwn(OPTIONS, name)) {
      throw badOption(
        `The option ${kebabCase(name)} is for cards or labels, and an import has only rows. Remove it.`,
      )
    }
    ;(isLayout ? ofBarcodes : rest)[name] = value
  }
  const { options, barcodeOptions } = readCatalogOptions(rest, 'cards', context)
  return { options, barcodeOptions: { ...barcodeOptions, ...ofBarcodes } }
}

/** Bad input is reported in the result, never thrown. */
export function readRecords(
  { options, line, column }: CatalogRequest,
  context: CatalogContext,
): Outcome<RowRecord[]> {
  const at = { line, column }
  try {
    const job = { ...readOptions(options, context), body: '', at }
    const { title, subtitle, price, value } = job.options
    const fields = { title, subtitle, price, value }
    let table: Table
    return fillTemplate(job, context, {
      fields,
      completeFields(read) {
        table = read
        return fields
      },
      renderer: (_, names) => recordRenderer(table, names, { title, subtitle, price }),
    })
  } catch (error) {
    return refused(error, at, context)
  }
}
