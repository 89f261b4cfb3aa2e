// sharp is an optional peer dependency. It is looked for beside us, and then from the user's project.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { packageRequire } from '@quietzone/core/assets'

/** By folder. Only what was found is kept, so that a preview notices an install. */
const found = new Map<string, string>()

/** What an installed sharp said in the last search, if it failed to load. */
let failure: string | undefined

function load(from: NodeJS.Require): string | undefined {
  let path: string | undefined
  try {
    path = from.resolve('sharp')
    // On Linux this thread has to load it before a worker does. If that fails, it counts as missing.
    from(path)
    return path
  } catch (error) {
    if (path) failure = (error as Error).message.trim().replace(/\s*\n\s*/g, ' ')
    return undefined
  }
}

/** Loads sharp, and gives its path, if it is installed. */
export function findSharp(
  folder: string,
  besideUs: NodeJS.Require = packageRequire(),
): string | undefined {
  failure = undefined
  const path = found.get(folder) ?? load(besideUs) ?? load(createRequire(join(folder, 'index.js')))
  if (path) found.set(folder, path)
  return path
}

/** The sentence that ends a message, after `findSharp` has given nothing. */
export function howToGetSharp(): string {
  return failure
    ? `sharp is installed, but fails to load: ${failure}`
    : 'To get sharp, run: npm install sharp'
}
