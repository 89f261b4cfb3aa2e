// What the integration and the component both need for `{page.url}`.

export const NO_SITE = "Set site in the Astro configuration, as in site: 'https://example.com'."

/** `/docs/a/` without the base `/docs`. */
export function belowBase(pathname: string, base = '/'): string {
  const prefix = new URL(base, 'http://localhost').pathname.replace(/\/$/, '')
  return pathname.startsWith(prefix) ? pathname.slice(prefix.length) : pathname
}
