// Astro keys its cache of rendered entries on its configuration as JSON. It does not document that,
// and has no other way to be told that a data file or an option has changed.
import { existsSync } from 'node:fs'
import { BarcodeError, judge, withCode, type Accepted } from '@quietzone/core'

const CONTENT_CONFIGS = ['content.config', 'content/config'].flatMap((name) =>
  ['mjs', 'js', 'mts', 'ts'].map((extension) => `${name}.${extension}`),
)

const UNREAD =
  "This version of Astro does not read Quietzone's cache key, so a warm build would keep old " +
  'barcodes in content collections. Upgrade Quietzone, or always build with astro build --force.'

export class CacheKey {
  readonly #compute: () => string
  #wasRead = false

  constructor(compute: () => string) {
    this.#compute = compute
  }

  /** Gives the key to a plugin that is about to go into Astro's configuration. */
  attach<Plugin extends object>(plugin: Plugin): Plugin {
    const toJSON = (): string => {
      this.#wasRead = true
      return this.#compute()
    }
    return Object.assign(plugin, { toJSON })
  }

  /**
   * For when Astro has loaded its collections.
   * @throws {BarcodeError} If the site has some, and Astro did not ask for the key.
   */
  check(srcDir: URL, accepted: Accepted): void {
    if (this.#wasRead || !CONTENT_CONFIGS.some((name) => existsSync(new URL(name, srcDir)))) return
    const verdict = judge({ code: 'stale-cache', message: UNREAD }, accepted)
    if (verdict) throw new BarcodeError(verdict.code, withCode(verdict))
  }
}
