// Stands in the place of Docusaurus's MDX loader.
import { readFileSync } from 'node:fs'
import { configure, type Config, type PageFacts } from '@quietzone/compile'
import { sitePath } from '@quietzone/core'
import type { Emit } from '@quietzone/project'
import { MDX_PLUGIN, runMdxLoader, type LoaderContext, type LoaderItem } from '@quietzone/remark'

export interface Site {
  url: string
  baseUrl: string
  trailingSlash: boolean | undefined
}

export interface HostOptions {
  remarkPlugins?: unknown[]
  isMDXPartial?(file: string): boolean
  metadataPath?(file: string): string | null
}

export interface Options {
  host: LoaderItem & { options: HostOptions }
  site: Site
  config: Config
}

interface Context extends LoaderContext<Options> {
  emitFile(path: string, bytes: Uint8Array): void
  _compiler: { name?: string }
}

const CODE_BLOCK_WORD = /^(?:\{[\d, -]+\}$|title=|showLineNumbers\b)/

// Docusaurus loads the plugin as a copy of its own, so this one has yet to get the rare types and PNG.
configure()

const extended = new WeakMap<HostOptions, object>()

/** Docs, blog and pages have each made a processor already, and make another for new options. */
function withOurPlugin(options: HostOptions): object {
  if (!extended.has(options)) {
    const remarkPlugins = [MDX_PLUGIN, ...(options.remarkPlugins ?? [])]
    extended.set(options, { ...options, remarkPlugins, processors: undefined })
  }
  return extended.get(options)!
}

/** The page's place below the base. It may change while its file does not. */
function pathOf(context: Context): string | undefined {
  const { host, site } = context.getOptions()
  const file = context.resourcePath
  const metadata = host.options.isMDXPartial?.(file) ? null : host.options.metadataPath?.(file)
  if (!metadata) return undefined
  context.addDependency(metadata)
  const { permalink } = JSON.parse(readFileSync(metadata, 'utf8')) as { permalink: string }
  const path = permalink.slice(site.baseUrl.length)
  if (site.trailingSlash === undefined) return path
  return path.replace(/\/?$/, site.trailingSlash ? '/' : '')
}

export default function loader(this: Context, source: string): void {
  const { host, site, config } = this.getOptions()
  const findPath = (): string | undefined => pathOf(this)
  const page: PageFacts = {
    site: site.url,
    base: site.baseUrl,
    noPath: 'Any page may import this file: put the barcode in the page itself.',
    get path() {
      return findPath()
    },
  }
  const emit: Emit = (path, bytes) => {
    this.emitFile(path, bytes)
    // Without the prefix, the router would take a link to a file for a broken link to a page.
    return (/\.pdf$/i.test(path) ? 'pathname://' : '') + sitePath(site.baseUrl, path)
  }
  // A build compiles each page twice, and once is enough to warn.
  const onWarning = this._compiler.name === 'server' ? () => {} : config.onWarning
  runMdxLoader(this, source, {
    host: { ...host, options: withOurPlugin(host.options) },
    config: { ...config, onWarning, emit, pictures: 'emitted', hostWord: CODE_BLOCK_WORD },
    page,
  })
}
