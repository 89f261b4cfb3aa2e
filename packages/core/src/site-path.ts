// Paths on a site that may be served from a folder of its domain.

/** What a file's name may hold, but would end a path or begin an escape in an address. */
const RESERVED = /[?#\\]|%(?![\da-f]{2})/gi

/** `/docs/` for `docs`, `/docs` or `/docs/`. */
export function asFolder(path: string): string {
  return `/${path}/`.replace(/\/(?:\.?\/)+/g, '/')
}

/** `a/b` below a site's base, as a link from any page of the site. */
export function sitePath(base: string | undefined, path: string): string {
  return asFolder(base ?? '') + path.replace(/^\/+/, '').replace(RESERVED, encodeURIComponent)
}
