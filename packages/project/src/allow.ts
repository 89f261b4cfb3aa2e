// The entries of the option `allow`: paths, and origins such as `http://nas.local:8080`.
import { resolve } from 'node:path'

const ON_WEB = /^https?:\/\//i

/** The entries with each path made absolute, from `root`. An origin stays as it was typed. */
export function resolveAllowed(entries: readonly string[], root = '.'): string[] {
  return entries.map((entry) => (ON_WEB.test(entry) ? entry : resolve(root, entry)))
}

/** The folders and files among the entries, as absolute paths. */
export function allowedPaths(entries: readonly string[], root = '.'): string[] {
  return entries.filter((entry) => !ON_WEB.test(entry)).map((entry) => resolve(root, entry))
}

/** The origins among the entries. A whole address stands for its origin. */
export function allowedOrigins(entries: readonly string[]): string[] {
  return entries.flatMap((entry) => (ON_WEB.test(entry) && URL.parse(entry)?.origin) || [])
}
