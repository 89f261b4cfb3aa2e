// Keeps the code that V8 compiled for a command, for its next run. It holds none of a user's data.
// Built-in modules are not imported, since that loads every part of them.
import type { Script } from 'node:vm'

const fs = process.getBuiltinModule('node:fs')
const { dirname, join } = process.getBuiltinModule('node:path')
const vm = process.getBuiltinModule('node:vm')
const { crc32 } = process.getBuiltinModule('node:zlib')

/** In milliseconds. An older file may be that of a version which is gone, and is removed. */
const OLD = 30 * 24 * 60 * 60 * 1000
const WRITABLE_BY_OTHERS = 0o022
const BEFORE = Buffer.from(
  '(function (exports, require, module, __filename, __dirname, requireScript) {',
)
const AFTER = Buffer.from('\n})')

/** The checksum of a script's source, and its compiled code. V8 itself compares only the length. */
type Entry = [source: number, code: Buffer]
/** A line of JSON at the head of the file. Each script's code follows it, in this order. */
type Contents = [path: string, source: number, length: number, checksum: number][]

/** Each command of each installation has a file for each Node. There is none without a home. */
export function cacheFile(installed: string, command = ''): string | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, HOME, LOCALAPPDATA } = process.env
  const cache = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, '.cache'))
  if (!cache || NODE_DISABLE_COMPILE_CACHE) return undefined
  const job = crc32([installed, command, process.execPath].join('\n')).toString(16)
  return join(cache, 'quietzone', 'code', `${process.version}-${process.arch}-${job}`)
}

/** @throws If another user could have written the file, which would let them run code as this one. */
function readOwn(file: string): Buffer {
  const descriptor = fs.openSync(file, 'r')
  try {
    const { uid, mode } = fs.fstatSync(descriptor)
    const isShared = process.getuid && (uid !== process.getuid() || mode & WRITABLE_BY_OTHERS)
    if (isShared) throw new Error(`${file} is not private.`)
    return fs.readFileSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

/** V8 may crash on damaged code, so that is left out. */
function readEntries(file: string): Map<string, Entry> {
  const entries = new Map<string, Entry>()
  const bytes = readOwn(file)
  let at = bytes.indexOf('\n') + 1
  const contents: Contents = JSON.parse(bytes.toString('utf8', 0, at))
  for (const [path, source, length, checksum] of contents) {
    const code = bytes.subarray(at, (at += length))
    if (crc32(code) === checksum) entries.set(path, [source, code])
  }
  return entries
}

/** The file appears whole or not at all, since other runs may be reading it. */
function writeEntries(file: string, entries: [string, Entry][]): void {
  const contents = entries.map(([path, [source, code]]) => [path, source, code.length, crc32(code)])
  const head = Buffer.from(`${JSON.stringify(contents)}\n`)
  const bytes = Buffer.concat([head, ...entries.map(([, [, code]]) => code)])
  const draft = `${file}.${process.pid}`
  try {
    fs.writeFileSync(draft, bytes, { mode: 0o600, flag: 'wx' })
    fs.renameSync(draft, file)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}

/** One level at a time, since Node's recursive `mkdir` never ends in a place such as /proc. */
function makeFolder(folder: string): void {
  if (dirname(folder) === folder || fs.existsSync(folder)) return
  makeFolder(dirname(folder))
  fs.mkdirSync(folder, 0o700)
}

function removeOld(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const path = join(folder, name)
    if (Date.now() - fs.statSync(path).mtimeMs > OLD) fs.rmSync(path)
  }
}

export class CodeCache {
  readonly #file: string | undefined
  readonly #entries = new Map<string, Entry>()
  readonly #used = new Map<string, [source: number, Script]>()
  #isComplete = true

  constructor(file: string | undefined) {
    this.#file = file
    try {
      if (file) this.#entries = readEntries(file)
    } catch {
      // The scripts are compiled from their source.
    }
  }

  /** Whether every script so far came from the cache. */
  get isComplete(): boolean {
    return this.#isComplete
  }

  /** A script whose value is a CommonJS module as a function. */
  compile(path: string, bytes: Buffer): Script {
    const source = crc32(bytes)
    const entry = this.#entries.get(path)
    const cachedData = entry?.[0] === source ? entry[1] : undefined
    const code = Buffer.concat([BEFORE, bytes, AFTER]).toString()
    const script = new vm.Script(code, { filename: path, cachedData })
    if (!cachedData || script.cachedDataRejected) this.#isComplete = false
    this.#used.set(path, [source, script])
    return script
  }

  save(): void {
    if (!this.#file || this.isComplete) return
    try {
      const folder = dirname(this.#file)
      makeFolder(folder)
      for (const [path, [source, script]] of this.#used)
        this.#entries.set(path, [source, script.createCachedData()])
      const current = [...this.#entries].filter(([path]) => fs.existsSync(path))
      writeEntries(this.#file, current)
      removeOld(folder)
    } catch {
      // Where nothing can be written, the next run only starts as slowly as this one.
    }
  }
}
