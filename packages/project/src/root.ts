// Keeps a document from reading files outside its project.
import { realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'

/** The path with every symbolic link resolved, as far as it exists. */
function realPath(path: string): string {
  try {
    return realpathSync(path)
  } catch {
    const parent = dirname(path)
    return parent === path ? path : join(realPath(parent), basename(path))
  }
}

/** A file's path from a folder, with forward slashes on every system. */
export function nameBelow(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/')
}

/** Whether `path` is `folder` or below it, by name alone. */
export function isBelow(folder: string, path: string): boolean {
  const route = relative(folder, path)
  return route.split(sep)[0] !== '..' && !isAbsolute(route)
}

/**
 * Whether `path` is on a Windows share, as `\\host\share\a.png` is, and in none of the folders.
 * Merely to look for such a file connects to the host, and offers it the user's credentials.
 */
export function isOnOtherShare(folders: readonly string[], path: string): boolean {
  if (!resolve(path).startsWith('\\\\')) return false
  return !folders.some((folder) => isBelow(folder, path) || isBelow(realPath(folder), path))
}

/** Whether `path` is in one of the folders, once symbolic links are followed. */
export function isWithin(folders: readonly string[], path: string): boolean {
  if (isOnOtherShare(folders, path)) return false
  const real = realPath(resolve(path))
  return folders.some((folder) => isBelow(realPath(resolve(folder)), real))
}
