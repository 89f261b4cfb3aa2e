// What stands for a barcode until its page's address is known. A site may copy it into any file,
// such as a feed, where it is escaped or stripped of its tags. So its key is in its text.
import { escapeHtml } from '@quietzone/core'

export const KEY_LENGTH = 16

const KEY = /qz([\da-f]{16})wait/g
/** No format escapes any of these characters. */
const TEXT = 'is a barcode that needs the address of a prerendered page'

/** A stand-in's tags, also as XML and JSON write them. A feed's sanitiser takes the class. */
const OPENING = String.raw`(<|&lt;)(?:span|p)(?: class=("|\\"|&quot;)qz-error\2)?(?:>|&gt;)`
const CLOSING = String.raw`\1/(?:span|p)(?:>|&gt;)`
const SHOWN = new RegExp(`${OPENING}${KEY.source} ${TEXT}${CLOSING}|${KEY.source} ${TEXT}`, 'g')

const JSON_START = /^\s*(?:\{\s*"|\[\s*["{[])/
/** Text that means the same in XML, JSON, Markdown and plain text. */
const NEEDS_NO_ESCAPE = /^[\p{L}\p{N} :/.,%#?=+@_-]+$/u

export function standIn(key: string, element: 'span' | 'p'): string {
  return `<${element} class="qz-error">qz${key}wait ${TEXT}</${element}>`
}

export function keysIn(text: string): Set<string> {
  return new Set(Array.from(text.matchAll(KEY), ([, key]) => key!))
}

/** What is left of barcodes without their tags, if that is their values and any file can hold it. */
function valuesOf(drawn: string): string | undefined {
  if (/<(?:svg|div)\b/.test(drawn)) return undefined
  const text = drawn.replace(/<img [^>]*alt="([^"]*)"[^>]*>|<[^>]*>/g, '$1')
  return NEEDS_NO_ESCAPE.test(text) ? text : undefined
}

/**
 * `content` with the HTML that `drawn` has for each stand-in's key, escaped as the stand-in is. Where
 * only its text is left, a file that is no page gets the value. A form that is not known is left.
 */
export function replaceStandIns(
  content: string,
  drawn: ReadonlyMap<string, string>,
  isPage: boolean,
): string {
  const isJson = JSON_START.test(content)
  return content.replace(SHOWN, (shown, bracket, quote, key, keyOfText) => {
    const html = drawn.get(key ?? keyOfText)
    if (html === undefined) return shown
    if (keyOfText) return isPage ? shown : (valuesOf(html) ?? shown)
    const written = bracket === '<' ? html : escapeHtml(html)
    return isJson || quote === '\\"' ? JSON.stringify(written).slice(1, -1) : written
  })
}
