// What is done to a page once Astro has rendered it. The integration adds this only for
// `styles: 'inline'` and in the dev server, since it holds a page back until it is whole.
import type { MiddlewareHandler } from 'astro'
import { LATE_DRAWER, type ComponentSettings, type LateDrawer } from './render-context.ts'

interface Policy {
  insertStyleHash(hash: string): void
}

/** A partial has no doctype, and goes into a page that has the styles. */
function withStyle(html: string, css: string): string {
  if (!/^\s*<!doctype/i.test(html)) return html
  const end = html.search(/<\/head\s*>/i)
  const at = end >= 0 ? end : html.length
  return `${html.slice(0, at)}<style>${css}</style>${html.slice(at)}`
}

export function finishPages({ inline }: ComponentSettings): MiddlewareHandler {
  return async (context, next) => {
    if (inline?.hash) (context.csp as Policy | undefined)?.insertStyleHash(inline.hash)
    const response = await next()
    const { body, headers } = response
    if (!body || !headers.get('content-type')?.startsWith('text/html')) return response
    if (headers.has('content-encoding')) return response
    const drawLate = (globalThis as { [LATE_DRAWER]?: LateDrawer })[LATE_DRAWER]
    const rendered = await response.text()
    const html = drawLate?.(rendered, context.url.pathname) ?? rendered
    const finished = new Response(inline ? withStyle(html, inline.css) : html, response)
    finished.headers.delete('content-length')
    return finished
  }
}
