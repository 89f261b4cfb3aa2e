import { dirname } from 'node:path'
import type { ViteDevServer } from 'vite'
import { compiler } from './compiler.ts'

type Watcher = ViteDevServer['watcher']

/** Makes an edit to a data file count as an edit to the documents that read it, even failed ones. */
export class DataWatch {
  readonly #readers = new Map<string, Set<string>>()
  #watcher: Watcher | undefined

  record(files: Iterable<string>, document?: string): void {
    for (const file of files) {
      const readers = this.#readers.get(file) ?? new Set()
      this.#readers.set(file, document ? readers.add(document) : readers)
      this.#watcher?.add(file)
    }
  }

  attach(watcher: Watcher, onEdit?: () => void): void {
    this.#watcher = watcher
    for (const file of this.#readers.keys()) watcher.add(file)
    watcher.on('all', (event, path) => {
      // A file that comes or goes is a change to its folder too.
      const changed = event === 'change' ? [path] : [path, dirname(path)]
      const documents = new Set(changed.flatMap((one) => [...(this.#readers.get(one) ?? [])]))
      for (const document of documents) {
        // VitePress keeps a page in its cache until it hears of a change to a file that it has read.
        const known = event === 'change' ? undefined : this.#fileOf(document)
        if (known) watcher.emit('change', known)
        watcher.emit('change', document)
      }
      if (changed.some((one) => this.#readers.has(one))) onEdit?.()
    })
  }

  #fileOf(document: string): string | undefined {
    return [...this.#readers].find(
      ([path, readers]) => readers.has(document) && compiler().isFile(path),
    )?.[0]
  }
}
