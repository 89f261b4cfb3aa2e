// The files of a folder, and the addresses that they have once it is published.
import { readdirSync } from 'node:fs'
import { join, posix, relative, resolve, sep } from 'node:path'
import { isFile, isFolder } from '../read.ts'
import { noInput } from './file-error.ts'

export const HTML_FILE: RegExp = /\.html?$/i

function walk(folder: string, names: RegExp, skipped: string | undefined): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return []
    // On Windows, `relative` ignores case.
    if (skipped && relative(skipped, path) === '') return []
    if (entry.isDirectory()) return walk(path, names, skipped)
    return names.test(path) && isFile(path) ? [path] : []
  })
}

/**
 * The files whose names match, apart from hidden ones and those in `node_modules` or `skipped`.
 * Their order is the same on every machine.
 */
export function filesBelow(folder: string, names: RegExp, skipped?: string): string[] {
  // A backslash would sort after the digits and capitals, and a slash sorts before them.
  const paths = walk(folder, names, skipped).map((path) => path.replaceAll(sep, '/'))
  return paths.sort().map((path) => path.replaceAll('/', sep))
}

/**
 * The absolute path of each page that a site's build has written.
 * @throws {BarcodeError} If there is none.
 */
export function builtPages(folder: string): string[] {
  const exists = isFolder(folder)
  const pages = exists ? filesBelow(resolve(folder), HTML_FILE) : []
  if (pages.length > 0) return pages
  const cause = exists ? `There are no HTML files in ${folder}.` : `There is no folder ${folder}.`
  throw noInput(`${cause} Build the site, and name the folder that the build writes.`)
}

export function encodePath(name: string): string {
  return name.split('/').map(encodeURIComponent).join('/')
}

/** The address of one output file from another. */
export function addressOf(target: string, from: string): string {
  return encodePath(posix.relative(posix.dirname(`/${from}`), `/${target}`))
}

/** `guide/index.html` is published as `guide/`. */
export function publicPath(name: string): string {
  return name.replace(/(^|\/)index\.html$/, '$1')
}
