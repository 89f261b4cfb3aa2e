import type { CodeCache } from './code-cache.ts'

const { readFileSync } = process.getBuiltinModule('node:fs')
const { createRequire } = process.getBuiltinModule('node:module')
const { join } = process.getBuiltinModule('node:path')

/**
 * A `require` for a flat folder of CommonJS files, which compiles them through the cache. Node's
 * own compile cache is not in Node 20, and lacks the functions that are compiled as a job runs.
 */
export function loadScripts(folder: string, cache: CodeCache): (name: string) => unknown {
  const modules = new Map<string, { exports: unknown }>()
  const requireOther = createRequire(join(folder, 'main.cjs'))

  return function require(name: string): unknown {
    if (!name.startsWith('./')) return requireOther(name)
    let module = modules.get(name)
    if (module) return module.exports
    module = { exports: {} }
    modules.set(name, module)
    const path = join(folder, name)
    const run = cache.compile(path, readFileSync(path)).runInThisContext()
    run.call(module.exports, module.exports, require, module, path, folder, require)
    return module.exports
  }
}
