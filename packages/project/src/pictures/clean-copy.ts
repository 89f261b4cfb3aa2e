import { readFileSync, utimesSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { cacheFolder, writeCached } from '../cache.ts'
import { emittedName, hashOf } from '../emitted.ts'
import { statsOf } from '../read.ts'
import { withoutMetadata } from './metadata.ts'

/**
 * For a browser or a bundler, which take a picture by its path: the path of a copy without its
 * metadata, or its own if it has none.
 */
export function cleanCopy(root: string, path: string): string {
  const bytes = readFileSync(path)
  const clean = withoutMetadata(bytes)
  if (clean === bytes) return path
  const copy = join(cacheFolder(root, 'clean'), hashOf(clean).slice(0, 16), emittedName(path))
  if (statsOf(copy)?.size !== clean.length) writeCached(copy, clean)
  utimesSync(dirname(copy), new Date(), new Date())
  return copy
}
