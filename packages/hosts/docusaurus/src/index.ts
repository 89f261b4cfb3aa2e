// The `quietzone/docusaurus` entry.
import { resolve } from 'node:path'
import {
  changedHost,
  configure,
  forRequire,
  type Config,
  type PluginOptions,
} from '@quietzone/compile'
import { sitePath } from '@quietzone/core'
import { assetFiles, distPath, inlineStylesheet } from '@quietzone/core/assets'
import { hashOf } from '@quietzone/project'
import { wrapMdxLoaders } from '@quietzone/remark'
import { hidingBarcodes, type Parse } from './excerpt.ts'
import type { Options, Site } from './loader.ts'
import { overLayers } from './styles.ts'

export type { Diagnostic } from '@quietzone/core/markup'
export type { PluginOptions }

interface Compilation {
  emitAsset(path: string, source: unknown): void
}

/** As much of it as webpack and Rspack have in common. */
interface Compiler {
  options: { module: { rules: unknown[] } }
  hooks: { thisCompilation: { tap(name: string, use: (compilation: Compilation) => void): void } }
  webpack: { sources: { RawSource: new (bytes: Uint8Array) => unknown } }
}

interface Context {
  siteDir: string
  siteConfig: Site & {
    staticDirectories?: string[]
    future?: { v4?: { useCssCascadeLayers?: boolean } }
    markdown?: { parseFrontMatter: Parse }
  }
}

const NAME = 'quietzone'
const MDX_LOADER = /[\\/]mdx-loader[\\/]lib[\\/]index\.js$/

/** Draws barcodes in docs, blog posts and pages, and adds the stylesheet to the site. */
export default function barcodes<Type extends string = string, Level extends string = string>(
  context: object,
  options?: PluginOptions<Type, Level>,
): { name: string } {
  const { siteDir, siteConfig } = context as Context
  const { url, baseUrl, trailingSlash, staticDirectories = [] } = siteConfig
  const site: Site = { url, baseUrl, trailingSlash }
  // Docusaurus adds the plugin's `id` to its options.
  const given = configure({ ...options, id: undefined } as unknown as PluginOptions)
  const config: Config = {
    ...given,
    root: given.root ?? siteDir,
    styles: 'none',
    base: baseUrl,
    publicFolders: staticDirectories.map((name) => resolve(siteDir, name)),
  }
  // Docusaurus gives a plugin no other way to the content before it is described.
  const { markdown } = siteConfig
  if (typeof markdown?.parseFrontMatter !== 'function') {
    throw changedHost('Docusaurus', 'it has no markdown.parseFrontMatter')
  }
  markdown.parseFrontMatter = hidingBarcodes(markdown.parseFrontMatter)
  const adapt = siteConfig.future?.v4?.useCssCascadeLayers ? overLayers : String
  const assets = assetFiles()
  assets.set('quietzone.css', Buffer.from(adapt(String(assets.get('quietzone.css')))))
  const folder = `assets/${NAME}-${hashOf(Buffer.concat([...assets.values()])).slice(0, 8)}`

  function extendRules({ options: { module } }: Compiler): void {
    // The bundler's cache knows a loader's options only by this name.
    const key = hashOf(JSON.stringify([site, config]))
    let count = 0
    module.rules = wrapMdxLoaders(module.rules, MDX_LOADER, (item) => ({
      loader: distPath('docusaurus/loader.js'),
      ident: `${NAME}-${key}-${count++}`,
      options: { host: item as Options['host'], site, config } satisfies Options,
    }))
    if (count === 0) throw changedHost('Docusaurus', 'its MDX loader was not found')
  }

  /** Docusaurus's own rules would put all six fonts into the stylesheet of every page. */
  function emitAssets({ hooks, webpack }: Compiler): void {
    hooks.thisCompilation.tap(NAME, (compilation) => {
      for (const [name, bytes] of assets) {
        compilation.emitAsset(`${folder}/${name}`, new webpack.sources.RawSource(bytes))
      }
    })
  }

  function styleTags(): object[] {
    if (given.styles === 'none') return []
    if (given.styles === 'inline')
      return [{ tagName: 'style', innerHTML: adapt(inlineStylesheet()) }]
    const href = sitePath(baseUrl, `${folder}/quietzone.css`)
    return [{ tagName: 'link', attributes: { rel: 'stylesheet', href } }]
  }

  const plugin = {
    name: NAME,
    injectHtmlTags: () => ({ headTags: styleTags() }),
    // Only a bundler plugin sees the rules of the Docusaurus plugins that come after this one.
    configureWebpack(_config: unknown, isServer: boolean) {
      const emits = given.styles === 'auto' && !isServer
      return { plugins: [{ apply: extendRules }, ...(emits ? [{ apply: emitAssets }] : [])] }
    },
  }
  return plugin
}

const required: typeof barcodes = forRequire(barcodes)
export { required as 'module.exports' }
