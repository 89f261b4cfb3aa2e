// Tells when the files of a build have changed. Events are only a reason to look: editors save in
// several steps, and the watcher leaves out events that follow each other closely.
import { existsSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, sep } from 'node:path'
import { filesBelow, isFile } from '@quietzone/project'
import { watch, type FSWatcher } from 'chokidar'
import { MARKDOWN } from '../input.ts'

/** From an event to the look at the files, in ms: time for an editor to finish saving. */
const SETTLING = 30

function stamp(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path)
    return [ino, size, mtimeMs, ctimeMs].join()
  } catch {
    return ''
  }
}

/** The folders in which a change to the file shows: its own or the nearest there is, and its target's. */
function foldersOf(path: string): string[] {
  if (isFile(path)) return [dirname(path), dirname(realpathSync(path))]
  // A folder of rows changes with each file that is added to it.
  let folder = path
  while (!existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder)
  return [folder]
}

export class Watch {
  readonly #folder: string | undefined
  readonly #watchers = new Map<string, FSWatcher>()
  #stamps = new Map<string, string>()
  #onChange: (() => void) | undefined
  #isLooking = false

  constructor(folder: string | undefined) {
    this.#folder = folder
    if (folder === undefined) return
    const isPassedOver = (path: string): boolean =>
      path !== folder && (basename(path).startsWith('.') || basename(path) === 'node_modules')
    this.#listen(
      watch(folder, {
        ignoreInitial: true,
        followSymlinks: false,
        ignored: (path, stats) =>
          isPassedOver(path) || (stats?.isFile() === true && !MARKDOWN.test(path)),
      }),
    )
  }

  /** Runs a build, and from then on follows the files that it says it has read. */
  async during<Built extends { files: Iterable<string> }>(
    build: () => Promise<Built>,
  ): Promise<Built> {
    const began = Date.now()
    const before = new Map(
      [...this.#stamps.keys(), ...this.#documents()].map((path) => [path, stamp(path)]),
    )
    const built = await build()
    const firstStamp = (path: string): string => {
      const changed = statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0
      // It may have changed after the build read it, so it is to be looked at once more.
      return changed >= began && changed <= Date.now() ? 'unsure' : stamp(path)
    }
    const files = new Set([
      ...built.files,
      ...[...before.keys()].filter((path) => MARKDOWN.test(path)),
    ])
    this.#stamps = new Map(
      [...files].map((path) => [path, before.get(path) ?? (stamp(path) && firstStamp(path))]),
    )
    this.#follow(new Set([...files].flatMap(foldersOf)))
    return built
  }

  /** Settles once a file is no longer as the last build found it. */
  async change(): Promise<void> {
    this.#lookSoon()
    await new Promise<void>((resolve) => (this.#onChange = resolve))
  }

  #documents(): string[] {
    try {
      return this.#folder === undefined ? [] : filesBelow(this.#folder, MARKDOWN)
    } catch {
      return []
    }
  }

  #follow(folders: Set<string>): void {
    for (const [folder, watcher] of this.#watchers) {
      if (folders.has(folder)) continue
      void watcher.close()
      this.#watchers.delete(folder)
    }
    for (const folder of folders) {
      if (this.#watchers.has(folder)) continue
      // The folder's own events are enough, so nothing in it needs a watcher of its own.
      const ignored = (path: string): boolean => path.replaceAll('/', sep).startsWith(folder + sep)
      this.#watchers.set(
        folder,
        this.#listen(watch(folder, { depth: 0, ignoreInitial: true, ignored })),
      )
    }
  }

  #listen(watcher: FSWatcher): FSWatcher {
    const look = (): void => this.#lookSoon()
    return watcher.on('ready', look).on('raw', look).on('all', look).on('error', look)
  }

  /** Further events do not put the look off, or a busy log file would keep it from ever coming. */
  #lookSoon(): void {
    if (this.#isLooking) return
    this.#isLooking = true
    setTimeout(() => {
      this.#isLooking = false
      const isEdited = [...this.#stamps].some(([path, known]) => stamp(path) !== known)
      if (isEdited || this.#documents().some((path) => !this.#stamps.has(path))) this.#onChange?.()
      else this.#follow(new Set([...this.#stamps.keys()].flatMap(foldersOf)))
    }, SETTLING)
  }
}
