// The folders in which we keep files from one build to the next.
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { randomUUID } from 'node:crypto'
import { homedir, tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { statsOf } from './read.ts'

/** In milliseconds. What has not been written or touched for so long is removed. */
const UNUSED = 30 * 24 * 60 * 60 * 1000

/** Hosted builds keep node_modules/.cache from one build to the next. */
function projectCache(folder: string): string | undefined {
  const modules = join(folder, 'node_modules')
  if (existsSync(modules)) return join(modules, '.cache')
  return dirname(folder) === folder ? undefined : projectCache(dirname(folder))
}

let temporary: string | undefined

/** A folder that goes when the process ends. */
export function temporaryFolder(): string {
  if (temporary) return temporary
  const folder = mkdtempSync(join(tmpdir(), 'quietzone-pictures-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  return (temporary = folder)
}

const tidied = new Set<string>()

function removeUnused(folder: string): void {
  tidied.add(folder)
  for (const name of readdirSync(folder)) {
    const path = join(folder, name)
    const age = Date.now() - (statsOf(path)?.mtimeMs ?? Infinity)
    if (age > UNUSED) rmSync(path, { recursive: true, force: true })
  }
}

/** The folder `name` in the first of the usual places that can be written to. */
export function cacheFolder(root: string, name: string): string {
  const ofUser = process.env.XDG_CACHE_HOME || join(homedir(), '.cache')
  for (const cache of [projectCache(root) ?? ofUser, ofUser]) {
    const folder = join(cache, 'quietzone', name)
    try {
      mkdirSync(folder, { recursive: true })
      accessSync(folder, constants.W_OK)
      if (!tidied.has(folder)) removeUnused(folder)
      return folder
    } catch {
      continue
    }
  }
  return temporaryFolder()
}

/** The file appears whole or not at all, since other builds may share its folder. */
export function writeCached(path: string, content: string | Uint8Array): void {
  const draft = `${path}.${randomUUID()}`
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(draft, content)
  renameSync(draft, path)
}
