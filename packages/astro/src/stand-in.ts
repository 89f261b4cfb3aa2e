// What stands for a barcode until its page's address is known. A site may copy it into any file,
// such as a feed, where it is escaped or stripped of its tags. So its key is in its text.
const KEY = /\bqz([\da-f]{16})wait/g

export const KEY_LENGTH = 16

/** No format escapes any of these characters. */
function textOf(key: string): string {
  return `qz${key}wait is a barcode that needs the address of a prerendered page`
}

export function standIn(key: string, element: 'span' | 'p'): string {
  return `<${element} class="qz-error">${textOf(key)}</${element}>`
}

export function keysIn(text: string): Set<string> {
  return new Set(Array.from(text.matchAll(KEY), ([, key]) => key!))
}

function inXml(html: string): string {
  return html.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
}

/** How HTML is written in a page, in a feed and in JSON. */
const FORMS: ((html: string) => string)[] = [
  (html) => html,
  inXml,
  (html) => inXml(html).replaceAll('"', '&quot;'),
  (html) => JSON.stringify(html).slice(1, -1),
]

/** Text that means the same in XML, JSON, Markdown and plain text. */
const NEEDS_NO_ESCAPE = /^[\p{L}\p{N} :/.,%#?=+@_-]+$/u

/** What is left of barcodes without their tags, if that is their values and any file can hold it. */
function valuesOf(drawn: string): string | undefined {
  if (/<(?:svg|div)\b/.test(drawn)) return undefined
  const text = drawn.replace(/<img [^>]*alt="([^"]*)"[^>]*>|<[^>]*>/g, '$1')
  return NEEDS_NO_ESCAPE.test(text) ? text : undefined
}

/**
 * `content` with `drawn` in place of the stand-in. Where only the stand-in's text is left, a file
 * that is no page gets the value, as it does of any barcode. A form that is not known is left.
 */
export function replaceStandIn(
  content: string,
  key: string,
  drawn: string,
  isPage: boolean,
): string {
  let result = content
  for (const element of ['span', 'p'] as const) {
    // A feed's sanitiser takes the class.
    for (const shown of [standIn(key, element), `<${element}>${textOf(key)}</${element}>`]) {
      for (const form of FORMS) result = result.replaceAll(form(shown), () => form(drawn))
    }
  }
  const values = isPage ? undefined : valuesOf(drawn)
  return values === undefined ? result : result.replaceAll(textOf(key), () => values)
}
