// What the integration and the components share. It goes into server bundles, and needs no Node.
import { BarcodeError, withCode, type Settings, type Verdict } from '@quietzone/core'
import type { PagePlace } from '@quietzone/core/markup'

export interface ComponentSettings {
  defaults: Settings
  onError: 'fail' | 'warn' | 'skip'
  /** The encoder, compiled by a runtime that does not let us. */
  encoder?: WebAssembly.Module
  /** Our option. */
  site?: string | undefined
  /** Astro's option. */
  base?: string | undefined
  /** For `Catalog`. `store` is the folder in which its files wait for the end of the build. */
  project?: {
    /** Astro's root, from which packages are found. */
    home?: string
    root?: string
    allow?: readonly string[]
    publicFolders?: string[]
    store?: string
  }
  /** With `styles: 'inline'`: the stylesheet, and its hash for a Content-Security-Policy. */
  inline?: { css: string; hash: string } | undefined
}

/** As much of the `Astro` global as we use. */
export interface Page {
  url: URL
  site: URL | undefined
  isPrerendered?: boolean
}

/** Draws the barcodes of a page that have waited for its address. */
export type LateDrawer = (html: string, pathname: string) => string

/** Where the dev server's middleware, which Vite loads by itself, finds the integration's. */
export const LATE_DRAWER: unique symbol = Symbol.for('quietzone.astro.draw')

export const NO_SITE = "Set site in the Astro configuration, as in site: 'https://example.com'."

/** `/docs/a/` without the base `/docs`. */
export function belowBase(pathname: string, base = '/'): string {
  const prefix = new URL(base, 'http://localhost').pathname.replace(/\/$/, '')
  return pathname.startsWith(prefix) ? pathname.slice(prefix.length) : pathname
}

export function pageFacts({ url, site }: Page, { base }: ComponentSettings): PagePlace {
  return { path: belowBase(url.pathname, base), site: site?.href, base, noSite: NO_SITE }
}

/** A component in a layout is drawn for every page. */
const notesSaid = new Set<string>()

/**
 * Prints what there is to say of a component, which has a page but no line.
 * @throws {BarcodeError} If there are errors, unless `onError` is `warn`.
 */
export function report(place: string, verdicts: Verdict[], { onError }: ComponentSettings): void {
  const errors = verdicts.filter(({ severity }) => severity === 'error')
  if (errors[0] && onError !== 'warn') {
    const lines = errors.map((error) => `${place}: ${withCode(error)}`)
    throw new BarcodeError(errors[0].code, lines.join('\n'))
  }
  for (const verdict of verdicts) {
    if (notesSaid.has(verdict.message)) continue
    if (verdict.severity === 'note') notesSaid.add(verdict.message)
    console.warn(`[quietzone] ${place}: ${verdict.severity}: ${withCode(verdict)}`)
  }
}
