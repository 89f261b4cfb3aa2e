// Most runs need few of our libraries, so each is loaded on first use. That has to be synchronous,
// since hosts may call us under `processSync`.
import { createRequire } from 'node:module'
import { join } from 'node:path'

/** A host may have bundled this file away from our dependencies, so look from the package. */
function createPackageRequire(): NodeJS.Require {
  const fromHere = createRequire(import.meta.url ?? join(process.cwd(), 'index.js'))
  try {
    return createRequire(fromHere.resolve('quietzone/package.json'))
  } catch {
    return fromHere
  }
}

let fromPackage: NodeJS.Require | undefined

/** A `require` that looks from the root of the installed package. */
export function packageRequire(): NodeJS.Require {
  return (fromPackage ??= createPackageRequire())
}

/** `require` would look for the file again at each call, and some calls are made for every cell. */
const loaded = new Map<string, unknown>()

/**
 * Gives a library or one of our own files at once, as in `onDemand(import('yaml')).parse(text)`.
 *
 * The `import` must stand right there. It names the module and gives its type, but never runs:
 * scripts/on-demand.ts puts a name for `require` in its place, and bundles our own files apart.
 * It also passes `load`, where that is not the package's `require`.
 */
export function onDemand<Module>(module: Promise<Module>, load?: (name: string) => object): Module {
  const name = module as unknown as string
  if (!loaded.has(name)) {
    const exported = (load ?? packageRequire())(name)
    // As under `import`, what a CommonJS module exports is also its default export.
    loaded.set(name, { default: exported, ...exported })
  }
  return loaded.get(name) as Module
}
