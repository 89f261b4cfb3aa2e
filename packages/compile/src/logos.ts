// A `logo` that is a file goes into the page, so that no host has to bundle or serve it.
import { readFileSync, statSync } from 'node:fs'
import { dirname, extname, resolve } from 'node:path'
import { onDemand } from '@quietzone/assets'
import type { CatalogContext } from '@quietzone/catalog'
import { BarcodeError, either, quote } from '@quietzone/core'
import { isRelative } from './images.ts'

const MEDIA_TYPES: Record<string, string> = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.gif': 'image/gif',
}
const MOST_BYTES = 1_000_000

function badLogo(given: string, cause: string): BarcodeError {
  return new BarcodeError('invalid-option', `The logo ${quote(given)} ${cause}`)
}

/** Whether documents may read a file. */
export function isAllowed(path: string, { root = '.', allow = [] }: CatalogContext): boolean {
  return onDemand(import('./on-demand.ts')).isWithin(
    [root, ...allow.map((folder) => resolve(root, folder))],
    path,
  )
}

/**
 * A picture's path, relative to the document, as a `data:` address; any other address as it is.
 * The file joins `files`, also if it is missing.
 * @throws {BarcodeError}
 */
export function readLogo(given: string, location: CatalogContext, files?: Set<string>): string {
  if (!isRelative(given)) return given
  const { file, root = '.' } = location
  const path = resolve(file ? dirname(file) : root, given)
  if (!isAllowed(path, location)) {
    throw new BarcodeError(
      'outside-root',
      `The logo ${quote(given)} lies outside the project root, ${resolve(root)}. Move it inside, ` +
        'or name its folder in the plugin option allow (--allow on the command line).',
    )
  }
  const type = MEDIA_TYPES[extname(path).toLowerCase()]
  if (!type) throw badLogo(given, `is not a picture. Name a ${either(Object.keys(MEDIA_TYPES))}.`)
  files?.add(path)
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isFile()) throw badLogo(given, `was not found at ${path}. Correct its path.`)
  if (stats.size > MOST_BYTES) throw badLogo(given, 'is over 1 MB. Use a smaller picture.')
  return `data:${type};base64,${readFileSync(path, 'base64')}`
}
