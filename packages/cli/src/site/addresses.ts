// Finds and rewrites the relative addresses in a page, whether Markdown, raw HTML or data put them there.
import { escapeHtml } from '@quietzone/core'
import { Parser } from 'htmlparser2'

/** Takes a decoded path. Gives its replacement as an address, or `null` to drop the attribute. */
export type Rewrite = (path: string, isLink: boolean) => string | null | undefined

const ATTRIBUTES = new Set(['href', 'src', 'srcset', 'poster'])
const NOT_RELATIVE = /^([a-z][a-z\d+.-]*:|[/#?]|$)/i
/** Spares a catalog without pictures, which may be tens of megabytes, from being parsed. */
const MAY_BE_RELATIVE = /\s(href|src|srcset|poster)\s*=(?!"(data:|https?:|#))/i

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

function rewriteAddress(address: string, isLink: boolean, rewrite: Rewrite): string | null {
  if (NOT_RELATIVE.test(address)) return address
  const [path = ''] = address.split(/[?#]/, 1)
  const replaced = rewrite(decodePath(path), isLink)
  if (typeof replaced !== 'string') return replaced === null ? null : address
  const rest = address.slice(path.length)
  // Where the pages are joined into one, a link's own fragment is the nearer target.
  return replaced.startsWith('#') && rest.startsWith('#') ? rest : replaced + rest
}

function rewriteSet(candidates: string, rewrite: Rewrite): string {
  if (candidates.includes('data:')) return candidates
  return candidates.replace(
    /(^\s*|,\s*)([^\s,]+)/g,
    (_, before: string, address: string) => before + rewriteAddress(address, false, rewrite),
  )
}

export function rewriteAddresses(html: string, rewrite: Rewrite): string {
  if (!MAY_BE_RELATIVE.test(html)) return html
  const pieces: string[] = []
  let copied = 0
  let isLink = false
  const parser = new Parser({
    onopentagname(name) {
      isLink = name === 'a' || name === 'area'
    },
    onattribute(name, value) {
      if (!ATTRIBUTES.has(name)) return
      const given = value.trim()
      const address =
        name === 'srcset' ? rewriteSet(given, rewrite) : rewriteAddress(given, isLink, rewrite)
      if (address === given) return
      pieces.push(html.slice(copied, parser.startIndex))
      if (address !== null) pieces.push(`${name}="${escapeHtml(address)}"`)
      copied = parser.endIndex
    },
  })
  parser.end(html)
  return pieces.join('') + html.slice(copied)
}
