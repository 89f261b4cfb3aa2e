import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  Compilation,
  HTML,
  trueLines,
  type Config,
  type PageFacts,
  type Postponed,
} from '@quietzone/compile'
import { hashOf, savedText, SITE_FOLDER, writeIfChanged } from '@quietzone/project'

interface Waiting {
  file: string | undefined
  barcodes: Postponed
}

const WAITING = 'waiting'
const STAND_IN = /<(span|p) class="qz-error" data-qz-waiting="([\da-f]+)">[^<]*<\/\1>/g
const UNDRAWN = "This barcode needs the page's address, which only a prerendered page has."
const EMITTED = new RegExp(String.raw`${SITE_FOLDER}/[\da-f]{8}/[\p{L}\p{N}._-]+`, 'gu')

/** The document is read from disk later, with the frontmatter that Astro has cut off by now. */
function onTrueLines(barcodes: Postponed, trueLine: (line: number) => number): Postponed {
  const moved = <Place extends { line: number }>(at: Place): Place => ({
    ...at,
    line: trueLine(at.line),
  })
  if ('tag' in barcodes) return { tag: barcodes.tag, at: moved(barcodes.at) }
  return 'fence' in barcodes
    ? { fence: moved(barcodes.fence) }
    : { catalog: moved(barcodes.catalog) }
}

/**
 * What rendered documents refer to, kept beside Astro's cache of them: the files that they emit, and
 * the barcodes that wait for an address. A collection entry is rendered before any route has it.
 */
export class Store {
  /** The documents of this run that have a barcode which no page has drawn yet. */
  readonly undrawn: Map<string, string | undefined> = new Map()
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
    const waiting: Waiting = {
      file,
      barcodes: file ? onTrueLines(barcodes, trueLines(file, text)) : barcodes,
    }
    const json = JSON.stringify(waiting)
    const key = hashOf(json).slice(0, 16)
    this.write(join(WAITING, key), Buffer.from(json))
    this.undrawn.set(key, file)
    const name = 'tag' in barcodes ? 'span' : 'p'
    return `<${name} class="qz-error" data-qz-waiting="${key}">${UNDRAWN}</${name}>`
  }

  /** The documents whose barcodes wait in a page. */
  documentsIn(html: string): string[] {
    return Array.from(html.matchAll(STAND_IN)).flatMap(
      ([, , key]) => this.#waiting(key!)?.file ?? [],
    )
  }

  /** @throws {DocumentError} */
  drawWaiting(
    html: string,
    pageOf: (file: string | undefined) => PageFacts,
    config: Config,
  ): string {
    return html.replace(STAND_IN, (standIn, _name, key: string) => {
      const waiting = this.#waiting(key)
      if (!waiting) return standIn
      this.undrawn.delete(key)
      const { file, barcodes } = waiting
      const page = pageOf(file)
      const source = {
        file,
        text: file ? savedText(file) : '',
        page: { ...page, variant: page.path },
      }
      const compilation = new Compilation(config, HTML, source)
      const drawn = compilation.resume(barcodes)
      compilation.finish()
      return drawn
    })
  }

  #waiting(key: string): Waiting | undefined {
    const saved = this.read(join(WAITING, key))
    return saved && (JSON.parse(String(saved)) as Waiting)
  }
}
