import {
  existsSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join, sep } from 'node:path'

export const ROOT = join(import.meta.dirname, '../..')

const folders: string[] = []

/** each-file.ts calls this after each test file. */
export function removeScratch() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true })
}

export type Files = Record<string, string | Uint8Array>

/**
 * A file that is written in place is empty for a moment. On a busy machine a host's watcher reads
 * it just then, and drops the next event as a repeat.
 */
function replaceWhole(path: string, content: string | Uint8Array) {
  const draft = join(dirname(path), `.${basename(path)}.swp`)
  writeFileSync(draft, content)
  renameSync(draft, path)
}

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    if (existsSync(join(folder, name))) replaceWhole(join(folder, name), content)
    else writeFileSync(join(folder, name), content)
  }
}

/** A new folder that holds `files` and is removed after the test file. */
export function scratch(files: Files = {}, parent = tmpdir()) {
  mkdirSync(parent, { recursive: true })
  // The temporary folder lies behind a link on macOS, and may have a shortened name on Windows.
  const folder = realpathSync.native(mkdtempSync(join(parent, 'quietzone-')))
  folders.push(folder)
  writeFiles(folder, files)
  return folder
}

/** As `scratch`, but where the built `quietzone` and the hosts in test/package.json resolve. */
export function scratchProject(files: Files = {}) {
  return scratch(files, join(ROOT, 'test/scratch'))
}

/** Every file below a folder, hidden ones too, with its bytes as Latin-1 text. */
export function snapshot(folder: string): Record<string, string> {
  const found = globSync(['**/*', '**/.*'], { cwd: folder })
  const names = found.map((name) => name.replaceAll(sep, '/')).sort()
  const files = names.filter((name) => statSync(join(folder, name)).isFile())
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), 'latin1')]))
}
