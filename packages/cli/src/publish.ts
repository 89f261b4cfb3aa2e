// Where `--out` says: a folder of pages, or one HTML file.
import { statSync } from 'node:fs'
import { basename, dirname, join, normalize } from 'node:path'
import { count } from '@quietzone/catalog/data'
import { paper } from '@quietzone/catalog/drawing'
import { siteFiles, type SitePage, type Styles } from '@quietzone/cli/site'
import { HTML_FILE, isBelow, isPictureName, type Files } from '@quietzone/project'

export interface PublishFlags {
  out: string
  styles?: Styles | undefined
  paper?: string
}

function isStream(path: string): boolean {
  try {
    const stats = statSync(path)
    return stats.isFIFO() || stats.isCharacterDevice()
  } catch {
    return false
  }
}

export function isOnePage(out: string): boolean {
  return HTML_FILE.test(out) || isStream(out)
}

/** The name of the page, where there is only one. */
export function onlyPageName(out: string): string {
  return isOnePage(out) ? basename(out) : 'index.html'
}

export function pathOfPage({ name }: SitePage, out: string): string {
  return isOnePage(out) ? out : join(out, name)
}

/** What is to be written, by path. A single HTML file carries its own styles, unless `styles` says otherwise. */
export function filesToPublish(pages: SitePage[], copies: Files, flags: PublishFlags): Files {
  const { out, styles = isOnePage(out) ? 'inline' : 'files' } = flags
  const folder = isOnePage(out) ? dirname(out) : out
  const files = siteFiles(pages, copies, styles, paper.read(flags.paper))
  return new Map(Array.from(files, ([name, content]) => [join(folder, name), content]))
}

/** The deepest folder that holds all of these. */
function folderOf(paths: readonly string[]): string {
  let folder = dirname(paths[0]!)
  const holdsAll = (): boolean => paths.every((path) => isBelow(folder, path))
  while (folder !== dirname(folder) && !holdsAll()) folder = dirname(folder)
  return folder
}

/** For the last line, as in `, and 3 pictures in photos`: those of `all` that are not among the `named`. */
export function andOthers(named: readonly string[], all: Iterable<string>): string {
  const known = new Set(named.map((path) => normalize(path)))
  const others = [...all].filter((path) => !known.has(normalize(path)))
  if (others.length === 0) return ''
  if (others.length === 1) return `, and ${others[0]}`
  const folder = folderOf(others)
  const amount = count(others.length, others.every(isPictureName) ? 'picture' : 'more file')
  return `, and ${amount} in ${folder === '.' ? 'this folder' : folder}`
}
