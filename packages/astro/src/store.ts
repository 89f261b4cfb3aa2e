import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { trueLines, type Postponed } from '@quietzone/compile'
import { hashOf, SITE_FOLDER, writeIfChanged } from '@quietzone/project'
import { KEY_LENGTH, keysIn, standIn } from './stand-in.ts'

export interface Waiting {
  file: string | undefined
  barcodes: Postponed
}

const WAITING = 'waiting'
const EMITTED = new RegExp(String.raw`${SITE_FOLDER}/[\da-f]{8}/[\p{L}\p{N}._-]+`, 'gu')

/**
 * What rendered documents refer to, kept beside Astro's cache of them: the files that they emit, and
 * the barcodes that wait for an address. A collection entry is rendered before any route has it.
 */
export class Store {
  /** The barcodes that were postponed in this run, or found in a built file, by their keys. */
  readonly waiting: Map<string, Waiting> = new Map()
  readonly folder: string

  constructor(folder: string) {
    this.folder = folder
  }

  get isEmpty(): boolean {
    return !existsSync(this.folder)
  }

  write(path: string, bytes: Uint8Array): void {
    writeIfChanged(this.folder, path, bytes)
  }

  read(path: string): Uint8Array | undefined {
    const file = join(this.folder, path)
    return existsSync(file) ? readFileSync(file) : undefined
  }

  /** The emitted files that a page links to, or all of them. */
  emitted(html?: string): string[] {
    const all = (): string[] => readdirSync(this.folder, { recursive: true, encoding: 'utf8' })
    return (html ?? all().join('\n').replaceAll('\\', '/')).match(EMITTED) ?? []
  }

  /** Gives the stand-in, which says what is wrong if it is ever seen. */
  postpone(barcodes: Postponed, file: string | undefined, text: string): string {
    // The document is read from disk later, with the frontmatter that Astro has cut off by now.
    const line = file ? trueLines(file, text)(barcodes.line) : barcodes.line
    const waiting: Waiting = { file, barcodes: { ...barcodes, line } }
    const json = JSON.stringify(waiting)
    const key = hashOf(json).slice(0, KEY_LENGTH)
    this.write(join(WAITING, key), Buffer.from(json))
    this.waiting.set(key, waiting)
    return standIn(key, barcodes.kind === 'tag' ? 'span' : 'p')
  }

  /** The barcodes that wait in a built file, by their keys. */
  waitingIn(content: string): Map<string, Waiting> {
    const found = new Map<string, Waiting>()
    for (const key of keysIn(content)) {
      const saved = this.waiting.has(key) ? undefined : this.read(join(WAITING, key))
      if (saved) this.waiting.set(key, JSON.parse(String(saved)) as Waiting)
      if (this.waiting.has(key)) found.set(key, this.waiting.get(key)!)
    }
    return found
  }
}
