// A site's pages: what a document is told of its own, and what is done to them once rendered.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Config, PageFacts } from '@quietzone/compile'
import { writeIfChanged } from '@quietzone/project'
import type { AstroConfig } from 'astro'
import { Routes } from './routes.ts'
import { belowBase } from './site-address.ts'
import type { Store } from './store.ts'

const ON_DEMAND =
  'No prerendered page shows this document, so its {page.url} is not drawn. For a page that is ' +
  'rendered on demand, put <Barcode type="qr" value="{page.url}" /> in its .astro file.'

function htmlFiles(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []
  return names.filter((name) => name.endsWith('.html') && statSync(join(folder, name)).isFile())
}

export class Pages {
  /** Whether some are rendered on demand, and so are not among the files of a build. */
  hasServer = false
  readonly store: Store
  readonly #config: Config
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

  /** `config`, with where the site's public files lie and are served. */
  onSite(config: Config): Config {
    const { base, publicDir } = this.#astro
    return { ...config, base, publicFolders: [fileURLToPath(publicDir)] }
  }

  /** By the time that a barcode is drawn into a page, Astro has bundled the pictures it knows of. */
  #drawWaiting(html: string, path: string): string {
    const config = this.onSite({ ...this.#config, pictures: 'emitted' })
    return this.store.drawWaiting(html, this.#routes.pageAt(path), config)
  }

  factsOf(file: string | undefined, text: string, data: object): PageFacts {
    const page = this.#routes.pageAt(file && this.#routes.ofSource(file))
    page.data = (data as { astro?: { frontmatter?: object } }).astro?.frontmatter
    if (page.path === undefined && text.includes('page.url')) {
      page.postpone = (barcodes) => this.store.postpone(barcodes, file, text)
    }
    return page
  }

  /** For the dev server. */
  drawWaiting(html: string, pathname: string): string {
    return this.#drawWaiting(html, belowBase(pathname, this.#astro.base))
  }

  /** Draws what has waited for an address into the built pages, and copies what they link to. */
  finishBuild(folder: string): void {
    const { store, hasServer } = this
    if (this.#isFinished || store.isEmpty) return
    this.#isFinished = true
    const emitted = new Set(hasServer ? store.emitted() : [])
    for (const name of htmlFiles(folder)) {
      const built = readFileSync(join(folder, name), 'utf8')
      const html = this.#drawWaiting(built, this.#routes.ofOutput(name))
      if (html !== built) writeFileSync(join(folder, name), html)
      for (const linked of store.emitted(html)) emitted.add(linked)
    }
    for (const path of emitted) {
      const bytes = store.read(path)
      if (bytes) writeIfChanged(folder, path, bytes)
    }
    for (const file of new Set(hasServer ? store.undrawn.values() : [])) {
      const place = { file, line: 1, column: 1 }
      this.#config.onWarning({ severity: 'warning', code: 'warning', message: ON_DEMAND, ...place })
    }
  }
}
