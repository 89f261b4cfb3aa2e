// Draws the barcodes of collection entries that have waited for an address, wherever they are shown.
import { Compilation, HTML, type Config, type PageFacts } from '@quietzone/compile'
import { BarcodeError, judge, type Notice } from '@quietzone/core'
import { savedText } from '@quietzone/project'
import { ownPages } from './own-page.ts'
import { replaceStandIns } from './stand-in.ts'
import type { Store, Waiting } from './store.ts'

const COMPONENT = '<Barcode type="qr" value="{page.url}" />'

function noOwnPage(places: readonly string[]): Notice {
  const message =
    `No one page is known to be this document's own, so its {page.url} would be that of whatever ` +
    `shows it: ${places.slice(0, 3).join(', ')}. Give its frontmatter the slug that its address ` +
    `ends with, or put ${COMPONENT} in the .astro file of its route.`
  return { code: 'no-own-page', message }
}

function undrawable(path: string): Notice {
  const message =
    `${path} shows this document in a form in which {page.url} cannot be filled in. Write the ` +
    `address itself, or put ${COMPONENT} in the .astro file of its route.`
  return { code: 'invalid-value', message }
}

function onDemand(route: string): Notice {
  const message =
    `${route} is rendered on demand. If it shows this document, {page.url} is not drawn there. ` +
    `Prerender it, or put ${COMPONENT} in the .astro file of the document's route.`
  return { code: 'on-demand-page', message }
}

function notify({ file, barcodes }: Waiting, { code, message }: Notice, config: Config): void {
  const compilation = new Compilation(config, HTML, { file, text: file ? savedText(file) : '' })
  compilation.notify(code, message, barcodes, compilation.acceptedFor(barcodes))
  compilation.finish()
}

/** A page, a feed or another built file, by its path below the base. */
export interface Output {
  path: string
  isPage: boolean
}

/** How much is known of the site's pages: the dev server knows those that were asked for so far. */
export type Knowledge = 'all' | 'prerendered' | 'visited'

export class Addresses {
  readonly #store: Store
  readonly #pageAt: (path: string) => PageFacts
  /** The paths of the pages that show each document. */
  readonly #shownOn = new Map<string, Set<string>>()
  /** The paths of the pages that show several documents, as a blog's index does. */
  readonly #lists = new Set<string>()
  /** The keys of the barcodes that a built page shows. */
  readonly #seen = new Set<string>()

  constructor(store: Store, pageAt: (path: string) => PageFacts) {
    this.#store = store
    this.#pageAt = pageAt
  }

  /** Learns what a page shows. A build does so for all of them before it draws any. */
  survey(html: string, path: string): void {
    const files = new Set<string>()
    for (const [key, waiting] of this.#store.waitingIn(html)) {
      this.#seen.add(key)
      if (waiting.file) files.add(waiting.file)
    }
    for (const file of files) {
      this.#shownOn.set(file, (this.#shownOn.get(file) ?? new Set<string>()).add(path))
    }
    if (files.size > 1) this.#lists.add(path)
  }

  /** Gives `content` with a barcode in place of each stand-in. */
  draw(content: string, output: Output, known: Knowledge, config: Config): string {
    const found = this.#store.waitingIn(content)
    if (found.size === 0) return content
    const drawn = new Map<string, string>()
    for (const [key, waiting] of found)
      drawn.set(key, this.#drawOne(waiting, output, known, config))
    const result = replaceStandIns(content, drawn, output.isPage)
    for (const left of this.#store.waitingIn(result).values()) {
      notify(left, undrawable(output.path), config)
    }
    return result
  }

  /**
   * Reports the barcodes that a server may be asked for, which nothing draws. `showsEntries` is a
   * route that renders entries; any other `route` may show those that no built page has.
   */
  checkServer(route: string | undefined, showsEntries: string | undefined, config: Config): void {
    for (const [key, waiting] of this.#store.waiting) {
      const suspect = showsEntries ?? (this.#seen.has(key) ? undefined : route)
      if (suspect) notify(waiting, onDemand(suspect), config)
    }
  }

  #drawOne({ file, barcodes }: Waiting, output: Output, known: Knowledge, config: Config): string {
    const own = file ? this.#ownPath(file, output, known) : output.path
    const path = own ?? output.path
    const page = { ...this.#pageAt(path), variant: path }
    const text = file ? savedText(file) : ''
    const compilation = new Compilation(config, HTML, { file, text, page })
    const places = new Set([...(this.#shownOn.get(file!) ?? []), output.path])
    const verdict =
      own === undefined && judge(noOwnPage([...places]), compilation.acceptedFor(barcodes))
    const drawn = verdict
      ? compilation.refuse(new BarcodeError(verdict.code, verdict.message), barcodes)
      : compilation.resume(barcodes)
    compilation.finish()
    return drawn
  }

  /** The path that `{page.url}` means in a document which `output` shows, unless that is a guess. */
  #ownPath(file: string, { path }: Output, known: Knowledge): string | undefined {
    const shownOn = [...(this.#shownOn.get(file) ?? [])]
    if (known !== 'prerendered' && shownOn.length === 1) return shownOn[0]
    const named = ownPages(file, shownOn)
    // The list of a tag may have the name of an entry that has a page to itself.
    const isList = (one: string): boolean => this.#lists.has(one)
    if (named.every(isList) && !shownOn.every(isList)) return undefined
    return named.includes(path) ? path : named[0]
  }
}
