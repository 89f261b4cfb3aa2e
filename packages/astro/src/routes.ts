// The addresses that Astro gives to the files of src/pages, and to those that it has built.
import { fileURLToPath } from 'node:url'
import type { PageFacts } from '@quietzone/compile'
import { nameBelow } from '@quietzone/project'
import type { AstroConfig } from 'astro'
import { NO_SITE } from './render-context.ts'

/** A file outside the folder, one that is hidden from the router, or one with parameters. */
const NO_FIXED_ROUTE = /^\.\.\/|^[a-z]:|(?:^|\/)_|\[/i

/** The page at `path` below the base. */
export function pageAt(path: string | undefined, { site, base }: AstroConfig): PageFacts {
  return { path, site, base, noSite: NO_SITE }
}

/** The path of a document that is a page by itself. */
export function pathOfSource(file: string, astro: AstroConfig): string | undefined {
  const pages = fileURLToPath(new URL('pages/', astro.srcDir))
  const route = nameBelow(pages, file).replace(/\.\w+$/, '')
  if (NO_FIXED_ROUTE.test(route)) return undefined
  const { format } = astro.build
  const folder = route.replace(/(?:^|\/)index$/, '')
  if (format === 'preserve' || folder === '') return pathOfOutput(`${route}.html`, astro)
  return pathOfOutput(format === 'file' ? `${folder}.html` : `${folder}/index.html`, astro)
}

/** The path of a built file, given by its name below the output folder. */
export function pathOfOutput(name: string, { trailingSlash }: AstroConfig): string {
  return `/${name}`.replace(/\/index\.html$/, trailingSlash === 'never' ? '' : '/')
}
