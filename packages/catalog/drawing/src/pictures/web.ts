// Pictures on the web, as files that are kept between builds for as long as HTTP lets them be.
import { randomUUID } from 'node:crypto'
import { readFileSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs'
import { basename, join } from 'node:path'
import { crc32 } from 'node:zlib'
import {
  cacheFolder,
  hashOf,
  identifyBitmap,
  MOST_FILE_BYTES,
  temporaryFolder,
  wholeAddress,
  withoutMetadata,
  writeCached,
  type Fetched,
  type ProjectFiles,
} from '@quietzone/project'
import CachePolicy from 'http-cache-semantics'
import type { Download, DownloadLimits, Failure, Reply } from './worker/request.ts'
import { startTask } from './worker/start.ts'
import type { Answer } from './worker/tasks.ts'

const LIMITS: DownloadLimits = {
  bytes: MOST_FILE_BYTES,
  silence: 10,
  whole: 30,
  pauses: [0.25, 0.5, 1, 2],
}
/** In seconds. No copy is taken for longer without asking. */
const DAY = 24 * 60 * 60

const ADDRESS_FIX = 'Correct the address, or name a file.'
const FIXES: Record<Exclude<Failure['kind'], 'private'>, string> = {
  address: ADDRESS_FIX,
  gone: ADDRESS_FIX,
  passing: 'Try again later, or name a file.',
  down: 'Check the address, the network and any proxy, or name a file.',
  local: 'Mend that on this computer, and try again.',
}

/** What is noted beside a copy. */
interface Entry extends Reply {
  checksum: number
}

interface Wanted extends Download {
  given: string
  /** The path of the copy. `path` is a draft, which replaces it only if it is a picture. */
  copy: string
  known: Entry | undefined
}

function policyOf({ headers }: Reply): CachePolicy {
  return new CachePolicy({ headers: {} }, { headers }, { shared: false, cacheHeuristic: 0 })
}

/** In seconds. A copy without cache headers cannot be revalidated, so it is kept for a day. */
function lifetimeOf(entry: Entry): number {
  if (entry.isDiverted) return 0
  if (Object.keys(entry.headers).every((name) => name === 'date')) return DAY
  const policy = policyOf(entry)
  return Math.min(DAY, policy.maxAge() - policy.age())
}

function isFresh({ copy, known }: Wanted): boolean {
  if (!known) return false
  const age = Math.max(0, Date.now() - statSync(copy).mtimeMs) / 1000
  return age < lifetimeOf(known)
}

/** Nothing unless the copy is there, and is whole. */
function entryOf(copy: string): Entry | undefined {
  try {
    const entry: Entry = JSON.parse(readFileSync(`${copy}.json`, 'utf8'))
    return entry.checksum === crc32(readFileSync(copy)) ? entry : undefined
  } catch {
    return undefined
  }
}

function forget(copy: string): void {
  for (const path of [copy, `${copy}.json`]) rmSync(path, { force: true })
}

/** Servers answer 200 with a page of error, or one that asks to sign in. */
function whyNoPicture(bytes: Buffer): string | undefined {
  const bitmap = identifyBitmap(bytes)
  if (bitmap) return bitmap.header ? undefined : 'the server sends a damaged picture'
  const text = bytes.toString('latin1').replaceAll('\0', '')
  const [, root] = /<(?:\w+:)?(\w+)/.exec(text.replace(/<!--[^]*?-->/g, '')) ?? []
  if (root === 'svg' || /<!DOCTYPE svg/.test(text)) return undefined
  const isPage = /^\W*<(!doctype html|html)/i.test(text)
  return `the server sends ${isPage ? 'a web page, which' : 'what'} is not a PNG, JPEG, WebP, AVIF, GIF or SVG file`
}

function failed({ copy, known }: Wanted, { kind, cause }: Failure): Fetched {
  if (kind === 'private') {
    const fix = `If you trust it, name ${cause} in the option allow (--allow on the command line).`
    return {
      fault: { isPrivate: true, cause: `${cause} is on this computer or a private network`, fix },
    }
  }
  if (kind === 'gone') forget(copy)
  return { path: known && kind !== 'gone' ? copy : undefined, fault: { cause, fix: FIXES[kind] } }
}

function keep(wanted: Wanted, reply: Reply): Fetched {
  const { path, copy, known } = wanted
  const bytes = readFileSync(reply.isUnchanged ? copy : path)
  const cause = reply.isUnchanged ? undefined : whyNoPicture(bytes)
  if (cause) return failed(wanted, { kind: 'address', cause })
  const headers = { ...(reply.isUnchanged && known?.headers), ...reply.headers }
  const entry: Entry = { ...reply, headers, checksum: crc32(bytes) }
  if (!policyOf(entry).storable()) {
    forget(copy)
    const passing = join(temporaryFolder(), `${basename(copy)}-${entry.checksum}`)
    writeCached(passing, bytes)
    return { path: passing }
  }
  if (reply.isUnchanged) utimesSync(copy, new Date(), new Date())
  else renameSync(path, copy)
  writeCached(`${copy}.json`, JSON.stringify(entry))
  return { path: copy }
}

export class WebPictures {
  readonly #folder: string
  readonly #files: ProjectFiles

  constructor(files: ProjectFiles) {
    this.#files = files
    this.#folder = cacheFolder(files.root, 'pictures')
  }

  /** What comes of each is noted in the project's `fetches`. */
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

  /** A browser knows an SVG only by the type that its name gives it. */
  forBrowser(path: string): string {
    const bytes = withoutMetadata(readFileSync(path))
    const extension = identifyBitmap(bytes)?.format.toLowerCase() ?? 'svg'
    const copy = join(temporaryFolder(), `${basename(path)}.${extension}`)
    writeCached(copy, bytes)
    return copy
  }

  #due(addresses: readonly string[]): Wanted[] {
    const { asked } = this.#files.fetches
    return [...new Set(addresses)].flatMap((given) => {
      if (asked.has(given)) return []
      const address = wholeAddress(given)
      const trusted = this.#files.originsFor(given)
      // What one build was allowed to fetch is not there for a build that is not.
      const copy = join(this.#folder, hashOf([address, ...trusted].join(' ')))
      const path = `${copy}.${randomUUID()}`
      const wanted = { given, address, trusted, copy, path, known: entryOf(copy) }
      if (!isFresh(wanted)) return wanted
      asked.set(given, { path: copy })
      return []
    })
  }

  #note(downloads: readonly Wanted[], answer: Answer<(Reply | Failure)[]>): void {
    downloads.forEach((wanted, index) => {
      const result: Reply | Failure =
        'output' in answer ? answer.output[index]! : { kind: 'local', cause: answer.failure }
      const fetched = 'cause' in result ? failed(wanted, result) : keep(wanted, result)
      this.#files.fetches.asked.set(wanted.given, fetched)
      rmSync(wanted.path, { force: true })
    })
  }
}
