// A site's pages: what a document is told of its own, and what is done to them once rendered.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Config, PageFacts } from '@quietzone/compile'
import { writeIfChanged } from '@quietzone/project'
import type { AstroConfig } from 'astro'
import { ownPages } from './own-page.ts'
import { belowBase } from './render-context.ts'
import { Routes } from './routes.ts'
import type { Store } from './store.ts'

const ON_DEMAND =
  'No prerendered page shows this document, so its {page.url} is not drawn. For a page that is ' +
  'rendered on demand, put <Barcode type="qr" value="{page.url}" /> in its .astro file.'

const noOwnPage = (path: string): string =>
  `No one page is known to be this document's own, so its {page.url} is that of whichever page ` +
  `shows it, such as ${path}. Give its frontmatter the slug that its address ends with, or put ` +
  '<Barcode type="qr" value="{page.url}" /> in the .astro file of its route.'

/** Starlight's blocks of code take these. */
const EXPRESSIVE_CODE_WORD =
  /^(?:\{.*\}$|(?:title|frame|mark|ins|del|collapse|startLineNumber)=|(?:wrap|showLineNumbers)\b)/

function htmlFiles(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []
  return names.filter((name) => name.endsWith('.html') && statSync(join(folder, name)).isFile())
}

export class Pages {
  /** Whether some are rendered on demand, and so are not among the files of a build. */
  hasServer = false
  readonly store: Store
  readonly #config: Config
  /** The paths of the pages that show each document whose barcodes wait for an address. */
  readonly #shownOn = new Map<string, Set<string>>()
  readonly #warned = new Set<string | undefined>()
  #astro: AstroConfig
  #routes: Routes
  #isFinished = false

  constructor(astro: AstroConfig, store: Store, config: Config) {
    this.store = store
    this.#config = config
    this.#astro = astro
    this.#routes = new Routes(astro)
  }

  /** Other integrations may change it until the set-up is done. */
  get astro(): AstroConfig {
    return this.#astro
  }

  set astro(config: AstroConfig) {
    this.#astro = config
    this.#routes = new Routes(config)
  }

  /** `config`, with what the site's final configuration says. */
  onSite(config: Config): Config {
    const { base, publicDir, integrations } = this.#astro
    const hasWords = integrations.some(({ name }) => name === 'astro-expressive-code')
    const hostWord = hasWords ? EXPRESSIVE_CODE_WORD : undefined
    return { ...config, base, hostWord, publicFolders: [fileURLToPath(publicDir)] }
  }

  factsOf(file: string | undefined, text: string, data: object): PageFacts {
    const page = this.#routes.pageAt(file && this.#routes.ofSource(file))
    page.data = (data as { astro?: { frontmatter?: object } }).astro?.frontmatter
    if (page.path === undefined && text.includes('page.url')) {
      page.postpone = (barcodes) => this.store.postpone(barcodes, file, text)
    }
    return page
  }

  /** For the dev server, which knows only the pages that were asked for so far. */
  drawWaiting(html: string, pathname: string): string {
    const path = belowBase(pathname, this.#astro.base)
    this.#noteDocuments(html, path)
    return this.#draw(html, path, false)
  }

  /** Draws what has waited for an address into the built pages, and copies what they link to. */
  finishBuild(folder: string): void {
    const { store, hasServer } = this
    if (this.#isFinished || store.isEmpty) return
    this.#isFinished = true
    const emitted = new Set(hasServer ? store.emitted() : [])
    const read = (name: string): string => readFileSync(join(folder, name), 'utf8')
    const names = htmlFiles(folder)
    for (const name of names) this.#noteDocuments(read(name), this.#routes.ofOutput(name))
    for (const name of names) {
      const built = read(name)
      const html = this.#draw(built, this.#routes.ofOutput(name), !hasServer)
      if (html !== built) writeFileSync(join(folder, name), html)
      for (const linked of store.emitted(html)) emitted.add(linked)
    }
    for (const path of emitted) {
      const bytes = store.read(path)
      if (bytes) writeIfChanged(folder, path, bytes)
    }
    for (const file of hasServer ? store.undrawn.values() : []) this.#warnOnce(file, ON_DEMAND)
  }

  #noteDocuments(html: string, path: string): void {
    for (const file of this.store.documentsIn(html)) {
      this.#shownOn.set(file, (this.#shownOn.get(file) ?? new Set<string>()).add(path))
    }
  }

  #draw(html: string, path: string, knowsAllPages: boolean): string {
    // By now, Astro has bundled the pictures that it knows of.
    const config = this.onSite({ ...this.#config, pictures: 'emitted' })
    const pageOf = (file: string | undefined): PageFacts =>
      this.#routes.pageAt(file ? this.#pathOf(file, path, knowsAllPages) : path)
    return this.store.drawWaiting(html, pageOf, config)
  }

  /** The path that `{page.url}` means in a document which the page at `path` shows. */
  #pathOf(file: string, path: string, knowsAllPages: boolean): string {
    const shownOn = this.#shownOn.get(file)!
    if (knowsAllPages && shownOn.size === 1) return path
    const own = ownPages(file, shownOn)
    if (own.length === 0) this.#warnOnce(file, noOwnPage(path))
    return own.includes(path) ? path : (own[0] ?? path)
  }

  #warnOnce(file: string | undefined, message: string): void {
    if (this.#warned.has(file)) return
    this.#warned.add(file)
    this.#config.onWarning({
      severity: 'warning',
      code: 'unsorted',
      message,
      file,
      line: 1,
      column: 1,
    })
  }
}
