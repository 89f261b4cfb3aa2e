import { unwatchFile, utimes, watchFile } from 'node:fs'

const POLLING = { persistent: false, interval: 300 }

/** Touches a document when a file or folder that it has read changes, for a host that cannot be told. */
export class DocumentWaker {
  readonly #watches = new Map<string, { documents: Set<string>; wake(): void }>()

  record(files: readonly string[], document: string): void {
    for (const file of files)
      (this.#watches.get(file)?.documents ?? this.#watch(file)).add(document)
  }

  stop(): void {
    for (const [file, { wake }] of this.#watches) unwatchFile(file, wake)
    this.#watches.clear()
  }

  #watch(file: string): Set<string> {
    const documents = new Set<string>()
    const wake = (): void => {
      const now = new Date()
      // A document that is gone needs no waking.
      for (const document of documents) utimes(document, now, now, () => {})
    }
    this.#watches.set(file, { documents, wake })
    watchFile(file, POLLING, wake)
    return documents
  }
}
