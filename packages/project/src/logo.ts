// A `logo` that is a file goes into the page, so that no host has to bundle or serve it.
import { extname } from 'node:path'
import { badOption, BarcodeError, either, quote } from '@quietzone/core'
import { isRelative } from './address.ts'
import type { ProjectFiles } from './files.ts'
import { pictureFault } from './pictures/fault.ts'
import { withoutMetadata } from './pictures/metadata.ts'
import { isFile } from './read.ts'

const MEDIA_TYPES: Record<string, string> = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.gif': 'image/gif',
}
/** Every barcode that shows the logo carries a copy of it. */
const MOST_INLINE_BYTES = 1_000_000

/**
 * A relative path as a `data:` address; any other address as it is.
 * @throws {BarcodeError}
 */
export function inlineLogo(given: string, files: ProjectFiles): string {
  if (!isRelative(given)) return given
  const name = `The logo ${quote(given)}`
  const refusal = (cause: string): BarcodeError => badOption(`${name} ${cause}`)
  const path = files.resolve(given, name)
  const type = MEDIA_TYPES[extname(path).toLowerCase()]
  if (!type) throw refusal(`is not a picture. Name a ${either(Object.keys(MEDIA_TYPES))}.`)
  if (!isFile(path)) throw refusal(`was not found at ${path}. Correct its path.`)
  const bytes = withoutMetadata(files.read(path, name))
  if (bytes.length > MOST_INLINE_BYTES) throw refusal('is over 1 MB. Use a smaller picture.')
  const fault = pictureFault(path)
  if (fault) throw refusal(`${fault}.`)
  return `data:${type};base64,${bytes.toString('base64')}`
}
