import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { hashOf, isFolder, readBytes } from '@quietzone/project'

interface Entries {
  /** Changes whenever a listed file is found to have changed. */
  generation: string
  hashes: Record<string, string>
}

function hashFile(path: string): string {
  try {
    return hashOf(isFolder(path) ? readdirSync(path).sort().join('/') : readBytes(path))
  } catch {
    return 'unusable'
  }
}

function load(path: string): Entries {
  try {
    return JSON.parse(readFileSync(path, 'utf8')) as Entries
  } catch {
    return { generation: '', hashes: {} }
  }
}

/**
 * Remembers the data files that catalogs have read, from one run to the next. Astro does not render
 * an unchanged collection entry again, so only this can tell that the entry's data has changed.
 */
export class DataLedger {
  readonly #path: string
  readonly #entries: Entries

  constructor(path: string) {
    this.#path = path
    this.#entries = load(path)
  }

  get files(): string[] {
    return Object.keys(this.#entries.hashes)
  }

  record(files: Iterable<string>): void {
    const added = [...files].filter((file) => !(file in this.#entries.hashes))
    for (const file of added) this.#entries.hashes[file] = hashFile(file)
    if (added.length > 0) this.#save()
  }

  /** Looks at every file, and gives text that stays the same for as long as they all do. */
  generation(): string {
    const entries = this.#entries
    const hashes = Object.fromEntries(this.files.map((file) => [file, hashFile(file)]))
    if (this.files.some((file) => hashes[file] !== entries.hashes[file])) {
      entries.hashes = hashes
      this.renew()
    }
    return entries.generation
  }

  /** Begins a new generation, in which nothing that was rendered before is used. */
  renew(): void {
    this.#entries.generation = hashOf(JSON.stringify(this.#entries))
    this.#save()
  }

  #save(): void {
    mkdirSync(dirname(this.#path), { recursive: true })
    writeFileSync(this.#path, JSON.stringify(this.#entries))
  }
}
