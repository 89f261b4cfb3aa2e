import { dirname } from 'node:path'
import type { ViteDevServer } from 'vite'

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
      // A file that comes or goes is a change to its folder, of which Vite itself tells no plugin.
      const changed = event === 'change' ? [path] : [path, dirname(path)]
      for (const dependency of changed) {
        const readers = this.#readers.get(dependency)
        if (!readers) continue
        onEdit?.()
        if (dependency !== path) watcher.emit('change', dependency)
        for (const document of readers) watcher.emit('change', document)
      }
    })
  }
}
