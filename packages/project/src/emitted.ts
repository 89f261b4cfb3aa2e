// The files that a document adds to its site: a catalog's PDF, and pictures that no bundler takes.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { nameBelow } from './root.ts'

/** Adds a file to the site, at `path` below its base, and gives the address to link to. */
export type Emit = (path: string, bytes: Uint8Array) => string

/** The folder of a site that holds all files of ours. */
export const SITE_FOLDER = 'quietzone'

export function hashOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex')
}

/** A file's name with only those characters that all servers and bundlers decode alike. */
export function emittedName(name: string): string {
  return basename(name).replace(/[^\p{L}\p{N}._-]+/gu, '-')
}

/**
 * The place for a file called `name` that comes from `origin`. It is the same from one build to
 * the next, so that a bookmark lasts and a new PDF replaces the old one.
 */
export function emittedPath(root: string, origin: string, name: string, page = ''): string {
  const key = nameBelow(root, origin) + page
  return `${SITE_FOLDER}/${hashOf(key).slice(0, 8)}/${emittedName(name)}`
}

/** Leaves a file that has these bytes alone, so that no watcher wakes. Gives its whole path. */
export function writeIfChanged(folder: string, path: string, bytes: Uint8Array): string {
  const target = join(folder, path)
  if (!existsSync(target) || !readFileSync(target).equals(bytes)) {
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(target, bytes)
  }
  return target
}
