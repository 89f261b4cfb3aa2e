// The last line of a command that has written files.
import { dirname, normalize } from 'node:path'
import { count } from '@quietzone/catalog/data'
import { isBelow, isPictureName } from '@quietzone/project'

/** The deepest folder that holds all of these. */
function folderOf(paths: readonly string[]): string {
  let folder = dirname(paths[0]!)
  const holdsAll = (): boolean => paths.every((path) => isBelow(folder, path))
  while (folder !== dirname(folder) && !holdsAll()) folder = dirname(folder)
  return folder
}

/** As in `, and 3 pictures in photos`: those of `all` that are not among the `named`. */
export function andOthers(named: readonly string[], all: Iterable<string>): string {
  const known = new Set(named.map((path) => normalize(path)))
  const others = [...all].filter((path) => !known.has(normalize(path)))
  if (others.length === 0) return ''
  if (others.length === 1) return `, and ${others[0]}`
  const folder = folderOf(others)
  const amount = count(others.length, others.every(isPictureName) ? 'picture' : 'more file')
  return `, and ${amount} in ${folder === '.' ? 'this folder' : folder}`
}
