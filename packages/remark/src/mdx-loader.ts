// What the hosts that compile MDX in a webpack loader share. Our loader stands in the place of
// theirs and runs it, since only a loader can tell the bundler which files a page depends on.
import { AsyncLocalStorage } from 'node:async_hooks'
import { createRequire } from 'node:module'
import { changedHost, mentionsBarcodes, type Config, type PageFacts } from '@quietzone/compile'
import { isFolder } from '@quietzone/project'
import { remarkPlugin, type RemarkPlugin } from './plugin.ts'

type Callback = (error?: Error | null, code?: string | Uint8Array, map?: unknown) => void

/** As much of it as webpack, Rspack and Turbopack have in common. */
export interface LoaderContext<Options> {
  resourcePath: string
  getOptions(): Options
  addDependency(path: string): void
  addContextDependency(folder: string): void
  cacheable?(flag: boolean): void
  async(): Callback
}

export interface LoaderItem {
  loader: string
  options?: object
  ident?: string
}

export interface MdxJob {
  /** The host's loader, and its options with `MDX_PLUGIN` among the remark plugins. */
  host: LoaderItem
  config: Config
  page: PageFacts
  /** Has the last word on the compiled module. */
  finish?(code: string): string
}

/** Loaders keep one processor for all pages, and two compilers may work on a page at once. */
const jobs = new AsyncLocalStorage<MdxJob>()
/**
 * What each document that our plugin has compiled depends on. It outlives the job, since a server
 * compiler may take over the client's result without compiling.
 */
const compiled = new Map<string | undefined, { files: string[]; isDated: boolean }>()

function configFor(file: string | undefined): Config {
  compiled.set(file, { files: [], isDated: false })
  const tellCache: Config['tellCache'] = (files, isDated) => {
    compiled.set(file, { files, isDated })
  }
  return { ...jobs.getStore()!.config, tellCache }
}

export const MDX_PLUGIN: RemarkPlugin = remarkPlugin(configFor, {
  page: () => jobs.getStore()!.page,
})

export function runMdxLoader(context: LoaderContext<unknown>, source: string, job: MdxJob): void {
  const { resourcePath } = context
  const { host, finish } = job
  const callback = context.async()
  const done: Callback = (error, code, map) => {
    const { files = [], isDated } = compiled.get(resourcePath) ?? {}
    // A page that failed depends on its data too: that may be where the fix is made.
    for (const file of files) {
      if (isFolder(file)) context.addContextDependency(file)
      else context.addDependency(file)
    }
    if (isDated) context.cacheable?.(false)
    if (error) return callback(error)
    const result = finish ? finish(String(code)) : code
    if (compiled.has(resourcePath) || !mentionsBarcodes(source)) callback(null, result, map)
    else callback(changedHost(host.loader, 'it has not run our remark plugin'))
  }
  const own: Record<PropertyKey, unknown> = { getOptions: () => host.options, async: () => done }
  const standIn = new Proxy(context, {
    get: (target, name) => (Object.hasOwn(own, name) ? own[name] : Reflect.get(target, name)),
  })
  const exported = createRequire(import.meta.url)(host.loader)
  const loader = (exported.default ?? exported) as (this: unknown, source: string) => unknown
  if (typeof loader !== 'function')
    return callback(changedHost(host.loader, 'it exports no function'))
  jobs.run(job, () => loader.call(standIn, source))
}

/**
 * A copy of a bundler's rules, in which `wrap` has replaced each loader whose path matches.
 * Rules without such a loader are kept as they are.
 */
export function wrapMdxLoaders<Rules>(
  rules: Rules,
  path: RegExp,
  wrap: (item: LoaderItem) => LoaderItem,
): Rules {
  if (typeof rules !== 'object' || rules === null) return rules
  if ('loader' in rules && typeof rules.loader === 'string') {
    return path.test(rules.loader) ? { ...rules, ...wrap(rules as LoaderItem) } : rules
  }
  if (!Array.isArray(rules) && Object.getPrototypeOf(rules) !== Object.prototype) return rules
  const before = Object.entries(rules)
  const after = before.map(([key, value]) => [key, wrapMdxLoaders(value, path, wrap)] as const)
  if (after.every(([, value], index) => value === before[index]![1])) return rules
  const copy = Array.isArray(rules) ? after.map(([, value]) => value) : Object.fromEntries(after)
  return copy as Rules
}
