// Reading one file whose path is settled, within the one limit on size.
import { readFileSync, statSync, type Stats } from 'node:fs'
import { BarcodeError } from '@quietzone/core'
import { decodeDocument, decodeText } from './encoding.ts'
import { dataError, orRefusal } from './refusal.ts'

/** For every file that is read: data, documents, pictures and fonts. docs/data.md states it. */
export const MOST_FILE_BYTES = 50_000_000

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / 1_000_000)} MB`
}

/** Nothing for a path that leads nowhere, whatever the reason. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

export function isFile(path: string): boolean {
  return statsOf(path)?.isFile() ?? false
}

export function isFolder(path: string): boolean {
  return statsOf(path)?.isDirectory() ?? false
}

/**
 * `name` begins each message, as in `The font "a.ttf"`. Without it they follow the file's name.
 * @throws {BarcodeError} If there is no file of a size that may be read.
 */
export function checkFile(path: string, name?: string): void {
  const stats = statsOf(path)
  if (!stats?.isFile()) {
    if (name) throw dataError(`${name} was not found at ${path}. Correct its path.`)
    if (stats) throw dataError('It is not a file. Name a data file.')
    throw dataError(`There is no such file. Check the name: it was looked for at ${path}.`)
  }
  if (stats.size <= MOST_FILE_BYTES) return
  const fix = name ? 'Use a smaller one.' : 'Split it, or export only what you need.'
  throw new BarcodeError(
    'limit-exceeded',
    `${name ?? 'It'} is ${megabytes(stats.size)}, more than the limit of ` +
      `${megabytes(MOST_FILE_BYTES)}. ${fix}`,
  )
}

/** @throws {BarcodeError} As `checkFile` does. */
export function readBytes(path: string, name?: string): Buffer {
  checkFile(path, name)
  try {
    return readFileSync(path)
  } catch (error) {
    throw dataError(`${name ?? 'It'} cannot be read (${(error as NodeJS.ErrnoException).code}).`)
  }
}

/**
 * A file's text: UTF-8, or UTF-16 with its mark.
 * @throws {BarcodeError} With a message that is meant to follow the file's name.
 */
export function readText(path: string): string {
  return decodeText(readBytes(path))
}

/** A document as its host reads it from disk. Hosts also name documents that are not there, which are empty. */
export function savedText(file: string): string {
  const bytes = orRefusal(() => readBytes(file))
  return bytes instanceof Uint8Array ? decodeDocument(bytes) : ''
}
