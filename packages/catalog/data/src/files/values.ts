// Rows that a program hands over, made into what a JSON file could hold.
import { dirname, resolve } from 'node:path'
import { relativeAddress, savedText, type ProjectFiles } from '@quietzone/project'
import { LIMITS } from '../limits.ts'
import { checkedTable, type ReadOptions, type Table } from '../table.ts'
import { spellingsOf } from './header.ts'
import { FILE, isRecord, TEXT, tooDeep, type DataRecord } from './lists.ts'
import { toRecordTable } from './records.ts'

/** What Astro makes of a picture that is imported. That of an SVG file is a function. */
interface Image {
  src: string
  width: number
  format: string
  /** Not enumerable. In a server's build it starts at the project's root. */
  fsPath?: string
}

interface CollectionEntry extends DataRecord {
  id: string
  data: DataRecord
  filePath?: string
}

/** A key of YAML whose value has a leading zero, or more digits than a number holds. */
const CODE_AS_NUMBER = /^([\w-]+): +(0\d+|\d{16,}) *(?:#.*)?$/gm

function isImage(value: DataRecord): value is DataRecord & Image {
  return (
    typeof value.format === 'string' &&
    typeof value.width === 'number' &&
    typeof value.src === 'string'
  )
}

/** An entry of a content collection, or what `reference()` gives for one. */
function isInCollection({ id, collection }: DataRecord): boolean {
  return typeof id === 'string' && typeof collection === 'string'
}

/** The picture's file, which a PDF needs. For a web page, `Catalog` turns it back into an address. */
function addressOf({ src, fsPath }: Image, files: ProjectFiles): string {
  return fsPath ? `./${relativeAddress(files.folder, resolve(files.root, fsPath))}` : src
}

/** Astro reads `sku: 000123` as a number. The entry's file still has what was typed. */
function withTypedCodes(data: DataRecord, path: string | undefined): DataRecord {
  if (!path || !Object.values(data).some((value) => typeof value === 'number')) return data
  const codes = Array.from(savedText(path).matchAll(CODE_AS_NUMBER), ([, key, code]) => [
    key!,
    code,
  ])
  return { ...data, ...Object.fromEntries(codes.filter(([key]) => typeof data[key!] === 'number')) }
}

function simplified(value: unknown, files: ProjectFiles, depth: number): unknown {
  if (Object(value) !== value || value instanceof Date) return value
  if (depth > LIMITS.depth) throw tooDeep()
  const inner = (item: unknown): unknown => simplified(item, files, depth + 1)
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, inner)
  if (value instanceof Map) return inner(Object.fromEntries(value))
  if (ArrayBuffer.isView(value)) return undefined
  const record = value as DataRecord
  const address = isImage(record) ? addressOf(record, files) : undefined
  // An address, a decimal of a database, a date of a library, or a model's fields.
  if (!address && typeof record.toJSON === 'function') return inner(record.toJSON())
  if (!address && typeof value === 'function') return undefined
  const copy: DataRecord = Object.create(null)
  for (const key of Object.keys(record)) copy[key] = inner(record[key])
  if (address || isInCollection(record)) copy[TEXT] = address ?? (record.id as string)
  return copy
}

/** Its `data` are the cells. Of its other fields, which may be long, only those in use are taken. */
function entryRecord(entry: CollectionEntry, wanted: Set<string>, files: ProjectFiles): DataRecord {
  const { id, filePath, data } = entry
  const path = filePath && resolve(files.root, filePath)
  const used = Object.entries(entry).filter(([key]) => wanted.has(key.toLowerCase()))
  const fields = {
    id,
    ...Object.fromEntries(used),
    ...(wanted.has('file') && { file: id }),
    ...withTypedCodes(data, path && files.allows(path) ? path : undefined),
  }
  const record = simplified(fields, path ? files.from({ file: path }) : files, 0) as DataRecord
  record[FILE] = { name: id, folder: path && dirname(path) }
  return record
}

/**
 * Takes records, a content collection's entries, rows under a header, or plain values.
 * @throws {BarcodeError}
 */
export function readRows(
  files: ProjectFiles,
  rows: readonly unknown[],
  options: ReadOptions,
): Table {
  const wanted = new Set(
    spellingsOf(options.wanted)
      .flat()
      .map((name) => name.split('.')[0]!),
  )
  const records = rows.map((row) =>
    isRecord(row) && isInCollection(row) && isRecord(row.data)
      ? entryRecord(row as CollectionEntry, wanted, files)
      : simplified(row, files, 0),
  )
  return checkedTable(toRecordTable(records, options))
}
