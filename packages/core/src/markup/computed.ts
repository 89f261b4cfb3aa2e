// The barcodes of a Vue or Svelte page that are drawn only as it runs.
import { bindingOf } from './bindings.ts'

const TAG_OR_CALL = /<([\w-]+)((?:[^>"']|"[^"]*"|'[^']*')*)|\b(to(?:Html|Svg))\((.*)/g
/** An attribute's name, or a key among a call's options. */
const NAME = /[\w-]+(?=\s*[=:])|(?<=\s)[\w-]+(?=\s|\/?$)/g

export interface Computed {
  offset: number
  /** The options that it gives itself. */
  names: string[]
}

/** `script` is the page's own, which imports our component or function. */
export function findComputed(markup: string, script: string): Computed[] {
  const isOurs = (name: string): boolean =>
    name === 'quietzone-barcode' ||
    /^quietzone(?:\/(?!astro)|$)/.test(bindingOf(name, script) ?? '')
  const search = new RegExp(TAG_OR_CALL)
  const found: Computed[] = []
  for (let match; (match = search.exec(markup));) {
    const [, tag, attributes, call, input] = match
    const names: string[] = (attributes ?? input!).match(NAME) ?? []
    // A row's barcode has the options of its import.
    if (isOurs(tag ?? call!) && !names.includes('encoded'))
      found.push({ offset: match.index, names })
    // A call may stand inside an attribute.
    search.lastIndex = match.index + (tag ?? call!).length
  }
  return found
}
