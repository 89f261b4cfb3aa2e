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
    watcher.on('all', (_event, path) => {
      const readers = this.#readers.get(path)
      if (!readers) return
      onEdit?.()
      for (const document of readers) watcher.emit('change', document)
    })
  }
}
