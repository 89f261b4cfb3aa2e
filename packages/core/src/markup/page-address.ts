// What `{page.url}` stands for. An address is never guessed: a wrong one would still scan.
import { asFolder, BarcodeError, sitePath } from '@quietzone/core'

const NO_SITE = "Set the plugin option site, as in site: 'https://example.com'."
const NO_PATH = 'Write the address itself.'

/** What a host knows of where a page will be. */
export interface PagePlace {
  /** The page's place below `base`, such as `guide/set up.html`, or its whole address. */
  path?: string | undefined
  /** The site's address in the host's own configuration. */
  site?: string | undefined
  /** The folder of the domain that the host serves the site from, such as `/docs/`. */
  base?: string | undefined
  /** What to do if the site's address is not known, as a sentence. */
  noSite?: string | undefined
  /** What to do if the page's path is not known, as a sentence. */
  noPath?: string | undefined
}

export function isWebAddress(text: unknown): text is string {
  return typeof text === 'string' && /^https?:\/\/[^\s?#]+$/i.test(text) && URL.canParse(text)
}

/**
 * The page's whole address. `ownSite` is our option, which wins over the host's.
 * @throws {BarcodeError} If a part of it is not known.
 */
export function pageAddress(page: PagePlace, ownSite: string | undefined): string {
  const { path, site: hostSite, noSite = NO_SITE, noPath = NO_PATH } = page
  if (path === undefined) {
    const cause = 'this host does not say at which address the page will be'
    throw new BarcodeError('invalid-value', `{page.url} is not known: ${cause}. ${noPath}`)
  }
  if (/^https?:\/\//i.test(path) && URL.canParse(path)) return new URL(path).href
  const site = ownSite ?? hostSite
  if (!isWebAddress(site)) {
    throw new BarcodeError('invalid-value', `{page.url} needs the site's address. ${noSite}`)
  }
  const { origin, pathname } = new URL(site)
  const given = asFolder(pathname)
  const base = new URL(origin + asFolder(page.base ?? '')).pathname
  // People write the site's address with its base as often as without.
  return new URL(origin + sitePath(given.endsWith(base) ? given : base, path)).href
}
