import type { CodeCache } from './code-cache.ts'

const { readFileSync } = process.getBuiltinModule('node:fs')
const { createRequire } = process.getBuiltinModule('node:module')
const { join } = process.getBuiltinModule('node:path')

/** Node's own modules, and the parts that scripts/command.ts names so. */
const LAZY = /^node:|^\.\/lazy-/

/** Stands for a module's exports, and loads them when the first is read. */
function lazily(load: () => object): object {
  const onFirstUse = new Proxy(
    {},
    { get: (_, name) => Object.setPrototypeOf(exports, load())[name] },
  )
  const exports = Object.create(onFirstUse)
  return exports
}

/**
 * A `require` for a flat folder of CommonJS files, which compiles them through the cache. Node's
 * own compile cache is not in Node 20, and lacks the functions that are compiled as a job runs.
 */
export function loadScripts(folder: string, cache: CodeCache): (name: string) => object {
  /** A script that is still running has no exports. */
  const loaded = new Map<string, object | undefined>()
  const requireOther = createRequire(join(folder, 'main.cjs'))

  function run(name: string): object {
    loaded.set(name, undefined)
    const path = join(folder, name)
    const module = { exports: {} }
    const script = cache.compile(path, readFileSync(path)).runInThisContext()
    script.call(module.exports, module.exports, require, module, path, folder, require)
    loaded.set(name, module.exports)
    return module.exports
  }

  function load(name: string): object {
    if (!name.startsWith('./')) return requireOther(name)
    const exports = loaded.has(name) ? loaded.get(name) : run(name)
    if (!exports) throw new Error(`${name} is needed while it is being loaded.`)
    return exports
  }

  function require(name: string): object {
    return LAZY.test(name) ? lazily(() => load(name)) : load(name)
  }

  return require
}
