import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll } from 'vitest'

export const ROOT = join(import.meta.dirname, '../..')

const folders: string[] = []
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true })
})

export type Files = Record<string, string | Uint8Array>

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
}

/** A new folder that holds `files` and is removed after the test file. */
export function scratch(files: Files = {}, parent = tmpdir()) {
  mkdirSync(parent, { recursive: true })
  const folder = mkdtempSync(join(parent, 'quietzone-'))
  folders.push(folder)
  writeFiles(folder, files)
  return folder
}

/** As `scratch`, but where the built `quietzone` and the hosts in test/package.json resolve. */
export function scratchProject(files: Files = {}) {
  return scratch(files, join(ROOT, 'test/scratch'))
}
