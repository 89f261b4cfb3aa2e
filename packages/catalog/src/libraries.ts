// Parsers are loaded on first use, and synchronously, since hosts may call us under `processSync`.
import { createRequire } from 'node:module'
import { join } from 'node:path'

interface Libraries {
  'adm-zip': typeof import('adm-zip')
  'csv-parse/sync': typeof import('csv-parse/sync')
  numfmt: typeof import('numfmt')
  'rehype-raw': typeof import('rehype-raw')
  'rehype-stringify': typeof import('rehype-stringify')
  'remark-gfm': typeof import('remark-gfm')
  'remark-parse': typeof import('remark-parse')
  'remark-rehype': typeof import('remark-rehype')
  unified: typeof import('unified')
  yaml: typeof import('yaml')
}

/** A host may have bundled this file away from our dependencies, so look from the package. */
function requireFromPackage(): NodeJS.Require {
  const fromHere = createRequire(import.meta.url ?? join(process.cwd(), 'index.js'))
  try {
    return createRequire(fromHere.resolve('quietzone/package.json'))
  } catch {
    return fromHere
  }
}

let requireLibrary: NodeJS.Require | undefined

export function load<Name extends keyof Libraries>(name: Name): Libraries[Name] {
  requireLibrary ??= requireFromPackage()
  return requireLibrary(name)
}
