// A site's pages: what a document is told of its own, and what is done to them once rendered.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Config, PageFacts } from '@quietzone/compile'
import { formatDiagnostic, type Diagnostic } from '@quietzone/core/markup'
import { nameBelow, writeIfChanged } from '@quietzone/project'
import type { AstroConfig, IntegrationResolvedRoute } from 'astro'
import { Addresses } from './addresses.ts'
import { EntryRoutes } from './entry-routes.ts'
import { belowBase } from './render-context.ts'
import { pageAt, pathOfOutput, pathOfSource } from './routes.ts'
import type { Store } from './store.ts'

/** Starlight's blocks of code take these. */
const EXPRESSIVE_CODE_WORD =
  /^(?:\{.*\}$|(?:title|frame|mark|ins|del|collapse|startLineNumber)=|(?:wrap|showLineNumbers)\b)/

/** No entry's text is copied into these files, so they are not read. */
const BINARY = /\.(?:png|jpe?g|webp|avif|gif|ico|woff2?|ttf|otf|pdf|mp[34]|webm|zip|gz|br|wasm)$/i
/** Astro's code for rendering, which lies among the built files at first and holds every entry. */
const SERVER_CODE = /^(?:\.prerender|_worker\.js)\b|\.mjs(?:\.map)?$/

function textFiles(folder: string): string[] {
  const entries = existsSync(folder)
    ? readdirSync(folder, { recursive: true, withFileTypes: true })
    : []
  return entries
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => nameBelow(folder, join(parentPath, name)))
    .filter((name) => !BINARY.test(name) && !SERVER_CODE.test(name))
}

export class Pages {
  /** Other integrations may change it until the set-up is done. */
  astro: AstroConfig
  /** The routes that are rendered on demand, and so are not among the files of a build. */
  onDemand: IntegrationResolvedRoute[] = []
  readonly entryRoutes: EntryRoutes = new EntryRoutes()
  readonly store: Store
  readonly #config: Config
  readonly #addresses: Addresses
  #isFinished = false

  constructor(astro: AstroConfig, store: Store, config: Config) {
    this.astro = astro
    this.store = store
    this.#config = config
    this.#addresses = new Addresses(store, (path) => pageAt(path, this.astro))
  }

  /** `config`, with what the site's final configuration says. */
  onSite(config: Config): Config {
    const { base, publicDir, integrations } = this.astro
    const hasWords = integrations.some(({ name }) => name === 'astro-expressive-code')
    const hostWord = hasWords ? EXPRESSIVE_CODE_WORD : undefined
    return { ...config, base, hostWord, publicFolders: [fileURLToPath(publicDir)] }
  }

  factsOf(file: string | undefined, text: string, data: object): PageFacts {
    const page = pageAt(file && pathOfSource(file, this.astro), this.astro)
    page.data = (data as { astro?: { frontmatter?: object } }).astro?.frontmatter
    // A loader of its own may render a file's body without its frontmatter.
    page.isDataWhole = Object.keys(page.data ?? {}).length > 0
    if (page.path === undefined && text.includes('page.url')) {
      page.postpone = (barcodes) => this.store.postpone(barcodes, file, text)
    }
    return page
  }

  /** For the dev server, which knows only the pages that were asked for so far. */
  drawWaiting(html: string, pathname: string): string {
    const path = belowBase(pathname, this.astro.base)
    this.#addresses.survey(html, path)
    return this.#addresses.draw(html, { path, isPage: true }, 'visited', this.#lateConfig())
  }

  /**
   * Draws what has waited for an address into the built files, and copies what they link to.
   * @throws {DocumentError} With the errors of every document.
   */
  finishBuild(folder: string): void {
    if (this.#isFinished || this.store.isEmpty) return
    this.#isFinished = true
    const errors = new Map<string, Diagnostic>()
    const config: Config = {
      ...this.#lateConfig(),
      takeErrors: (some) => some.forEach((one) => errors.set(formatDiagnostic(one), one)),
    }
    const serverPage = this.onDemand.find(({ type }) => type === 'page')
    const showsEntries = this.onDemand.find(({ entrypoint }) =>
      this.entryRoutes.rendersEntries(resolve(fileURLToPath(this.astro.root), entrypoint)),
    )
    this.#drawBuilt(folder, serverPage !== undefined, config)
    // A page that is rendered on demand may link to any of them.
    if (serverPage ?? showsEntries) this.#copy(this.store.emitted(), folder)
    this.#addresses.checkServer(serverPage?.pattern, showsEntries?.pattern, config)
    if (errors.size > 0) this.#config.takeErrors!([...errors.values()])
  }

  #drawBuilt(folder: string, hasServer: boolean, config: Config): void {
    const { store } = this
    const emitted = new Set<string>()
    const read = (name: string): string => readFileSync(join(folder, name), 'utf8')
    const outputs = textFiles(folder).map((name) => ({
      name,
      path: pathOfOutput(name, this.astro),
      isPage: name.endsWith('.html'),
    }))
    for (const { name, path, isPage } of outputs) {
      if (isPage) this.#addresses.survey(read(name), path)
    }
    for (const output of outputs) {
      const built = read(output.name)
      const drawn = this.#addresses.draw(built, output, hasServer ? 'prerendered' : 'all', config)
      if (drawn !== built) writeFileSync(join(folder, output.name), drawn)
      for (const linked of store.emitted(drawn)) emitted.add(linked)
    }
    this.#copy(emitted, folder)
  }

  #copy(emitted: Iterable<string>, folder: string): void {
    for (const path of emitted) {
      const bytes = this.store.read(path)
      if (bytes) writeIfChanged(folder, path, bytes)
    }
  }

  /** By now, Astro has bundled the pictures that it knows of. */
  #lateConfig(): Config {
    return this.onSite({ ...this.#config, pictures: 'emitted' })
  }
}
