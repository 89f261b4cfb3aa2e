// Finds and rewrites the relative addresses in a page, whether Markdown, raw HTML or data put them there.
import { escapeHtml } from '@quietzone/core'
import { encodePath, isOnWeb, pathIn } from '@quietzone/project'
import { Parser } from 'htmlparser2'
import { edited, type Edit } from './edits.ts'

export type AddressUse = 'link' | 'picture' | 'file'

/** Takes a decoded path. Gives its replacement as an address, or `null` to drop the attribute. */
export type Rewrite = (path: string, use: AddressUse) => string | null | undefined

const ATTRIBUTES = new Set(['href', 'src', 'srcset', 'poster', 'data'])
const NOT_RELATIVE = /^([a-z][a-z\d+.-]*:|\/\/|[#?]|$)/i
/** Spares a catalog without pictures, which may be tens of megabytes, from being parsed. */
const MAY_BE_RELATIVE = /\s(href|src|srcset|poster|data)\s*=(?!"(data:|https?:|#))/i
const MAY_HAVE_CSS_ADDRESS = /\burl\((?!["']?(data:|https?:|#))|@import/i
const HAS_PICTURE = /<(img|image)\b/i
/** A comment is matched only to be passed over. */
const IN_STYLESHEET =
  /\/\*[^]*?\*\/|(?:\burl\(|@import)\s*(?:"([^"]*)"|'([^']*)')|\burl\(([^)"']*)\)/gi

function rewriteAddress(address: string, use: AddressUse, rewrite: Rewrite): string | null {
  if (NOT_RELATIVE.test(address)) return address
  // A path from the root is the server's business, but a lost picture must not go unnoticed.
  if (address.startsWith('/') && use !== 'picture') return address
  const replaced = rewrite(pathIn(address), use)
  if (typeof replaced !== 'string') return replaced === null ? null : address
  const rest = address.replace(/^[^?#]*/, '')
  // Where the pages are joined into one, a link's own fragment is the nearer target.
  return replaced.startsWith('#') && rest.startsWith('#') ? rest : replaced + rest
}

function rewriteSet(candidates: string, rewrite: Rewrite): string {
  if (candidates.includes('data:')) return candidates
  return candidates.replace(
    /(^\s*|,\s*)([^\s,]+)/g,
    (_, before: string, address: string) =>
      before + (rewriteAddress(address, 'picture', rewrite) ?? ''),
  )
}

function useOf(tag: string, attribute: string): AddressUse {
  if (tag === 'a' || tag === 'area') return 'link'
  return tag === 'img' || tag === 'image' || attribute === 'poster' ? 'picture' : 'file'
}

/** The decoded relative paths in a stylesheet's `url()` and `@import`. */
export function pathsInStylesheet(css: string): Set<string> {
  const addresses = [...css.matchAll(IN_STYLESHEET)].map(([, ...forms]) => forms.join('').trim())
  const relative = addresses.filter((one) => !NOT_RELATIVE.test(one) && !one.startsWith('/'))
  return new Set(relative.map(pathIn))
}

/** An SVG may be a font or a filter, so it is not held to be a picture. */
export function useInCss(path: string): AddressUse {
  return /\.(png|jpe?g|gif|webp|avif)$/i.test(path) ? 'picture' : 'file'
}

/** Replaces the attribute that the parser is at. `null` drops it. */
function attributeEdit({ startIndex, endIndex }: Parser, name: string, value: string | null): Edit {
  const html = value === null ? '' : `${name}="${escapeHtml(value)}"`
  return { start: startIndex, end: endIndex, html }
}

function rewriteCss(css: string, rewrite: Rewrite): string {
  return css.replace(IN_STYLESHEET, (whole, double?: string, single?: string, bare?: string) => {
    const address = (double ?? single ?? bare ?? '').trim()
    if (address.startsWith('/')) return whole
    const replaced = rewriteAddress(address, useInCss(pathIn(address)), rewrite)
    return whole.replace(address, () => replaced ?? '')
  })
}

/** Rewrites the addresses in `<style>` elements and `style` attributes. */
export function rewriteCssAddresses(html: string, rewrite: Rewrite): string {
  if (!MAY_HAVE_CSS_ADDRESS.test(html)) return html
  const edits: Edit[] = []
  let start = 0
  const parser = new Parser({
    onattribute(name, value) {
      const css = name === 'style' ? rewriteCss(value, rewrite) : value
      if (css !== value) edits.push(attributeEdit(parser, name, css))
    },
    onopentag() {
      start = parser.endIndex + 1
    },
    onclosetag(name, isImplied) {
      if (name !== 'style' || isImplied) return
      const end = parser.startIndex
      edits.push({ start, end, html: rewriteCss(html.slice(start, end), rewrite) })
    },
  })
  parser.end(html)
  return edited(html, edits)
}

/** Gives an attribute's new value, or `null` to drop it. */
type Change = (given: string, attribute: string, use: AddressUse) => string | null

function changeAddresses(html: string, change: Change): string {
  const edits: Edit[] = []
  let tag = ''
  const parser = new Parser({
    onopentagname(name) {
      tag = name
    },
    onattribute(name, value) {
      if (!ATTRIBUTES.has(name) || (name === 'data' && tag !== 'object')) return
      const given = value.trim()
      const address = change(given, name, useOf(tag, name))
      if (address !== given) edits.push(attributeEdit(parser, name, address))
    },
  })
  parser.end(html)
  return edited(html, edits)
}

export function rewriteAddresses(html: string, rewrite: Rewrite): string {
  if (!MAY_BE_RELATIVE.test(html)) return html
  return changeAddresses(html, (given, attribute, use) =>
    attribute === 'srcset' ? rewriteSet(given, rewrite) : rewriteAddress(given, use, rewrite),
  )
}

/** `rewrite` gets the whole address of each picture that is on the web. */
export function rewriteWebPictures(
  html: string,
  rewrite: (address: string) => string | null,
): string {
  if (!HAS_PICTURE.test(html)) return html
  return changeAddresses(html, (given, attribute, use) => {
    // A browser reads `http:/host` and `\\host` as addresses on the web too.
    const url =
      use === 'picture' && attribute !== 'srcset' && URL.parse(given, 'https://page.invalid')
    const isElsewhere = url && isOnWeb(url.href) && url.host !== 'page.invalid'
    return isElsewhere ? rewrite(isOnWeb(given) ? given : url.href) : given
  })
}

/** The relative addresses in a page, without their queries and fragments. */
export function addressesIn(html: string): string[] {
  const found: string[] = []
  rewriteAddresses(html, (path) => void found.push(encodePath(path)))
  return found
}
