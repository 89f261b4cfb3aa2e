// sharp is an optional peer dependency. It is looked for beside us, and then from the user's project.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { packageRequire } from '@quietzone/core/assets'

/** By folder. Only what was found is kept, so that a preview notices an install. */
const found = new Map<string, string>()

function load(from: NodeJS.Require): string | undefined {
  try {
    const path = from.resolve('sharp')
    // On Linux this thread has to load it before a worker does. One that fails to load is none.
    from(path)
    return path
  } catch {
    return undefined
  }
}

/** Loads sharp, and gives its path, if it is installed. */
export function findSharp(folder: string): string | undefined {
  const path =
    found.get(folder) ?? load(packageRequire()) ?? load(createRequire(join(folder, 'index.js')))
  if (path) found.set(folder, path)
  return path
}
