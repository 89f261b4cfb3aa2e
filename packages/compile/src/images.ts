// The pictures in HTML of our own making, where every attribute is in double quotes.
import { escapeHtml } from '@quietzone/core'
import { decodeHTMLAttribute } from 'entities/decode'

/** Its groups are what precedes the address, the address, and the rest of the tag. */
export const IMAGE: RegExp =
  /(<img\s(?:(?:[^"<>]|"[^"]*")*?\s)?src=")([^"]+)("(?:[^"<>]|"[^"]*")*>)/g

/** The address of each picture. */
export function imagesIn(html: string): Set<string> {
  return new Set(Array.from(html.matchAll(IMAGE), ([, , source]) => decodeHTMLAttribute(source!)))
}

/** `map` is asked once for each address. It gives another, or `null` to leave the picture out. */
export function mapImages(html: string, map: (address: string) => string | null): string {
  const mapped = new Map<string, string | null>()
  return html.replace(IMAGE, (whole, before: string, source: string, after: string) => {
    const given = decodeHTMLAttribute(source)
    if (!mapped.has(given)) mapped.set(given, map(given))
    const address = mapped.get(given)
    if (address === given) return whole
    return typeof address === 'string' ? before + escapeHtml(address) + after : ''
  })
}
