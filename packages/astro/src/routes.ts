// The addresses that Astro gives to the files of src/pages, and to those that it has built.
import { fileURLToPath } from 'node:url'
import type { PageFacts } from '@quietzone/compile'
import { nameBelow } from '@quietzone/project'
import type { AstroConfig } from 'astro'
import { NO_SITE } from './render-context.ts'

/** A file outside the folder, one that is hidden from the router, or one with parameters. */
const NO_FIXED_ROUTE = /^\.\.\/|^[a-z]:|(?:^|\/)_|\[/i

export class Routes {
  readonly #config: AstroConfig
  readonly #pages: string

  constructor(config: AstroConfig) {
    this.#config = config
    this.#pages = fileURLToPath(new URL('pages/', config.srcDir))
  }

  /** The page at `path` below the base. */
  pageAt(path: string | undefined): PageFacts {
    const { site, base } = this.#config
    return { path, site, base, noSite: NO_SITE }
  }

  /** The path of a document that is a page by itself. */
  ofSource(file: string): string | undefined {
    const route = nameBelow(this.#pages, file).replace(/\.\w+$/, '')
    if (NO_FIXED_ROUTE.test(route)) return undefined
    const { format } = this.#config.build
    const folder = route.replace(/(?:^|\/)index$/, '')
    if (format === 'preserve' || folder === '') return this.ofOutput(`${route}.html`)
    return this.ofOutput(format === 'file' ? `${folder}.html` : `${folder}/index.html`)
  }

  /** The path of a built file, given by its name below the output folder. */
  ofOutput(file: string): string {
    const end = this.#config.trailingSlash === 'never' ? '' : '/'
    return `/${file}`.replace(/\/index\.html$/, end)
  }
}
