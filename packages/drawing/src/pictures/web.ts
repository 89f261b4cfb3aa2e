// Pictures on the web, as files that are kept between builds.
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statSync,
} from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { hashOf, MOST_FILE_BYTES, type ProjectFiles } from '@quietzone/project'
import type { Download, DownloadLimits } from './worker/download.ts'
import { startTask } from './worker/start.ts'
import type { Answer } from './worker/tasks.ts'

const LIMITS: DownloadLimits = { bytes: MOST_FILE_BYTES, silence: 10, whole: 30 }
const DAY = 24 * 60 * 60 * 1000
/** After `fresh`, the server is asked if a copy still holds. One not asked for is removed in the end. */
const AGE = { fresh: DAY, unused: 30 * DAY }

/** Hosted builds keep node_modules/.cache from one build to the next. */
function projectCache(folder: string): string | undefined {
  const modules = join(folder, 'node_modules')
  if (existsSync(modules)) return join(modules, '.cache')
  return dirname(folder) === folder ? undefined : projectCache(dirname(folder))
}

let temporary: string | undefined

/** The first of the usual folders that can be written to. */
function cacheFolder(root: string): string {
  const ofUser = process.env.XDG_CACHE_HOME || join(homedir(), '.cache')
  for (const cache of [projectCache(root) ?? ofUser, ofUser]) {
    const folder = join(cache, 'quietzone', 'pictures')
    try {
      mkdirSync(folder, { recursive: true })
      accessSync(folder, constants.W_OK)
      return folder
    } catch {
      continue
    }
  }
  return (temporary ??= mkdtempSync(join(tmpdir(), 'quietzone-pictures-')))
}

function fetchedAt(path: string): Date | undefined {
  return statSync(path, { throwIfNoEntry: false })?.mtime
}

function isYounger(time: Date | undefined, age: number): boolean {
  return time !== undefined && Date.now() - time.getTime() < age
}

/** An address that begins with `//` is taken as https. */
function wholeAddress(address: string): string {
  return address.startsWith('//') ? `https:${address}` : address
}

export class WebPictures {
  readonly #folder: string
  readonly #asked: ProjectFiles['fetches']['asked']

  constructor({ root, fetches }: ProjectFiles) {
    this.#asked = fetches.asked
    this.#folder = cacheFolder(root)
  }

  fetch(addresses: readonly string[]): void {
    const downloads = this.#due(addresses)
    if (downloads.length === 0) return
    this.#note(downloads, startTask('download', { downloads, limits: LIMITS }).wait())
  }

  async fetchAsync(addresses: readonly string[]): Promise<void> {
    const downloads = this.#due(addresses)
    if (downloads.length === 0) return
    this.#note(downloads, await startTask('download', { downloads, limits: LIMITS }).settled())
  }

  /** `path` is missing if there is no copy. With `failure`, the copy is an earlier build's. */
  get(address: string): { path: string | undefined; failure: string | undefined } {
    const path = this.#pathOf(wholeAddress(address))
    return {
      path: existsSync(path) ? path : undefined,
      failure: this.#asked.get(wholeAddress(address)),
    }
  }

  /** For a copy that is no picture. It may be a page of error, so the next build asks again. */
  discard(address: string): void {
    this.#asked.set(wholeAddress(address), 'it is not a picture')
    rmSync(this.#pathOf(wholeAddress(address)), { force: true })
  }

  #pathOf(address: string): string {
    return join(this.#folder, hashOf(address))
  }

  #due(addresses: readonly string[]): Download[] {
    return [...new Set(addresses.map(wholeAddress))]
      .filter((address) => !this.#asked.has(address))
      .map((address) => {
        const path = this.#pathOf(address)
        return { address, path, since: fetchedAt(path) }
      })
      .filter(({ since }) => !isYounger(since, AGE.fresh))
  }

  #note(downloads: readonly Download[], answer: Answer<Map<string, string>>): void {
    if (this.#asked.size === 0) this.#removeUnused(new Set(downloads.map(({ path }) => path)))
    for (const { address } of downloads) {
      this.#asked.set(address, 'failure' in answer ? answer.failure : answer.output.get(address))
    }
  }

  #removeUnused(wanted: Set<string>): void {
    for (const name of readdirSync(this.#folder)) {
      const path = join(this.#folder, name)
      if (!wanted.has(path) && !isYounger(fetchedAt(path), AGE.unused))
        rmSync(path, { force: true })
    }
  }
}
