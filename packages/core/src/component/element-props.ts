// Which props of a component are not the barcode's. All others are checked as options.
import { findSymbology } from '@quietzone/core'

/** HTML's global attributes. */
const GLOBAL = `accesskey autocapitalize autocorrect autofocus class contenteditable dir draggable
  enterkeyhint exportparts hidden id inert inputmode is itemid itemprop itemref itemscope itemtype
  lang nonce part popover role slot spellcheck style tabindex title translate writingsuggestions`

const OF_FRAMEWORKS = 'classname fallback key ref ref_for ref_key suppresshydrationwarning'

const NAMES = new Set(`${GLOBAL} ${OF_FRAMEWORKS}`.split(/\s+/))

/** Events, data and ARIA, directives, and Svelte's custom properties. */
const PATTERN = /^(?:on[a-z]|data-|aria-|v-|--|#)|[:@]/

/** A vCard has a title and a network may be hidden; on other types those are HTML's. */
export function isForElement(name: string, type?: unknown): boolean {
  const lower = name.toLowerCase()
  if (PATTERN.test(lower)) return true
  if (!NAMES.has(lower)) return false
  return typeof type !== 'string' || !findSymbology(type)?.fields?.includes(lower)
}
