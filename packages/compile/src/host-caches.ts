// The hosts that run our plain remark, rehype or markdown-it plugin, and keep a page until the
// page's own file changes. Each is told of the other files that the page has read, if it can be.
import { basename, join } from 'node:path'
import { packageRequire } from '@quietzone/core/assets'
import { isFile, isFolder, savedText } from '@quietzone/project'
import type { Config } from './options.ts'
import type { File } from './vfile.ts'

/** As much of a unified processor as tells whose it is. */
interface Processor {
  attachers?: [plugin: { name: string }, options?: unknown][]
  data?(key: string): unknown
}

interface Compiler {
  addDependency(file: string): void
}

const CACHING_LOADER = /[\\/](?:@mdx-js[\\/]loader|@docusaurus[\\/]mdx-loader|nextra)[\\/]/

const KEEPS_SALE =
  "This host's cache would keep a sale's price after it has ended, or miss its start. Clear the " +
  'cache (in Next.js, the folder .next) before each build, and then accept this code.'

const FIXES = {
  loader:
    'Use quietzone/next or quietzone/docusaurus in place of this plugin, or clear the cache ' +
    'before each build.',
  rspress: "Add this line to rspress.config.ts: process.env.RSPRESS_PERSISTENT_CACHE = 'false'.",
  nuxt:
    'Clear it with this line in nuxt.config.ts, and then accept this code: ' +
    "rmSync('.data/content', { recursive: true, force: true }), with rmSync from 'node:fs'.",
  fumadocsFolder:
    'Fumadocs sees no file that is added to a folder. Put the rows in one file, or delete .next ' +
    'before each build.',
  fumadocsUnknown:
    'Fumadocs has given us no way to tell it of the file. Delete .next before each build, and then ' +
    'accept this code.',
  rspressUnknown:
    'This version of Rspress gives us no way to tell it of the file. Switch its cache off, ' +
    'restart its dev server after a change, and accept this code.',
  fumadocsOwn: 'Remove experimentalBuildCache from source.config.ts.',
}

function isCompiler(given: unknown): given is Compiler {
  return typeof (given as Partial<Compiler> | undefined)?.addDependency === 'function'
}

/** Fumadocs always sets `_compiler`, if only to undefined. Without the key, it has changed. */
function isFumadocsWithoutCompiler({ data }: File): boolean {
  return '_frontmatterCode' in data && !('_compiler' in data)
}

function tellFumadocs(compiler: Compiler, files: string[]): string | undefined {
  for (const file of files) if (!isFolder(file)) compiler.addDependency(file)
  // This cache of Fumadocs's own goes by the page's text alone, and no plugin is shown the setting.
  const settings = savedText(join(process.cwd(), 'source.config.ts'))
  if (/^[^/\n]*\bexperimentalBuildCache\b/m.test(settings)) return FIXES.fumadocsOwn
  return files.some(isFolder) ? FIXES.fumadocsFolder : undefined
}

/**
 * Rspress gives one of its own plugins the loader's `addDependency`, which serves the dev server. A
 * build has two compilers that share a page's result, and only the first would hear of the files.
 */
function tellRspress({ attachers = [] }: Processor, files: string[]): string | undefined {
  const compiler = attachers.map(([, options]) => options).find(isCompiler)
  if (!compiler) return FIXES.rspressUnknown
  for (const file of files.filter(isFile)) compiler.addDependency(file)
  return process.env.RSPRESS_PERSISTENT_CACHE === 'false' ? undefined : FIXES.rspress
}

function runsInCachingLoader(): boolean {
  return Object.keys(packageRequire().cache).some((path) => CACHING_LOADER.test(path))
}

function exitWithFailure(): void {
  process.exitCode ||= 1
}

/** The name of the running command still tells the host, if its processor has changed. */
function isCommand(name: RegExp): boolean {
  return name.test(basename(process.argv[1] ?? ''))
}

export function isRspress(processor: object): boolean {
  return Boolean((processor as Processor).data?.('pageMeta')) || isCommand(/^rspress\b/)
}

function isNuxt({ attachers = [] }: Processor): boolean {
  return attachers.some(([plugin]) => plugin.name === 'compileHast') || isCommand(/^nux[ti]\b/)
}

/** Nuxt Content only logs the error of a page, leaves the page out, and ends the build with 0. */
export function withFailingBuild<Result>(processor: object, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (process.env.NODE_ENV === 'production' && isNuxt(processor)) {
      process.off('exit', exitWithFailure).on('exit', exitWithFailure)
    }
    throw error
  }
}

/** The options for one file of a remark or rehype plugin, in whichever host runs `given`. */
export function inUnifiedHost(config: Config, given: object, file: File): Config {
  const processor = given as Processor
  const tell = (files: string[]): string | undefined => {
    const compiler = file.data._compiler
    if (isCompiler(compiler)) return tellFumadocs(compiler, files)
    if (compiler || isFumadocsWithoutCompiler(file)) return FIXES.fumadocsUnknown
    if (isRspress(processor)) return tellRspress(processor, files)
    if (isNuxt(processor)) return FIXES.nuxt
    return runsInCachingLoader() ? FIXES.loader : undefined
  }
  const tellCache: Config['tellCache'] = (files, isDated) => {
    const fix = tell(files)
    // Whoever takes the files looks after the cache, but hears nothing of a date.
    if (fix && !config.onFiles) {
      return `This host's cache would keep the old barcodes when ${basename(files[0]!)} changes. ${fix}`
    }
    return isDated && (fix || isCompiler(file.data._compiler)) ? KEEPS_SALE : undefined
  }
  return { ...config, tellCache }
}

/** VitePress drops a page from its cache when one of its `includes` changes, which must be files. */
export function inMarkdownItHost(config: Config, includes: unknown): Config {
  if (!Array.isArray(includes)) return config
  return { ...config, tellCache: (files) => void includes.push(...files.filter(isFile)) }
}
