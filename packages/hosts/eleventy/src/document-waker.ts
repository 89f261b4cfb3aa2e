import { unwatchFile, utimes, watchFile } from 'node:fs'

const POLLING = { persistent: false, interval: 300 }

/**
 * Touches a document when a file that it has read changes. Eleventy takes its watch targets before
 * it renders anything, and `--incremental` renders only the documents that have changed.
 */
export class DocumentWaker {
  isOn = false
  readonly #watches = new Map<string, { documents: Set<string>; wake(): void }>()

  record(files: readonly string[], document: string): void {
    if (!this.isOn) return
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
