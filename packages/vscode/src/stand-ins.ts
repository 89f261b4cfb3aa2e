// What is shown for a value that only the site knows.
import { join } from 'node:path'
import type { PageFacts } from '@quietzone/compile'
import { escapeHtml } from '@quietzone/core'
import { isFile } from '@quietzone/project'

const ADDRESS = 'https://example.com/page/'
/** Eleventy gives a page keys from its data files too. Other hosts have only the frontmatter's. */
const ELEVENTY_CONFIGS = [
  '.eleventy.js',
  'eleventy.config.js',
  'eleventy.config.mjs',
  'eleventy.config.cjs',
]

function marked(html: string, key: string): string {
  const tag = /^<(?:p|div)\b/.test(html) ? 'div' : 'span'
  const note = `<small>Stand-in for {page.${escapeHtml(key)}}</small>`
  return `<${tag} class="qz-stand-in" title="Only the site's build knows this value.">${html}${note}</${tag}>`
}

export class StandIns {
  readonly page: PageFacts
  #isAddressUsed = false

  constructor(root: string) {
    const isEleventy = (): boolean => ELEVENTY_CONFIGS.some((name) => isFile(join(root, name)))
    const useAddress = (): string => {
      this.#isAddressUsed = true
      return ADDRESS
    }
    this.page = {
      get path() {
        return useAddress()
      },
      standIn: (key) => (isEleventy() ? marked('', key) : undefined),
    }
  }

  /** Takes each fence or tag as soon as it is drawn, and marks one that has asked for the address. */
  mark(html: string): string {
    const isStandIn = this.#isAddressUsed
    this.#isAddressUsed = false
    return isStandIn ? marked(html, 'url') : html
  }
}
