// The `quietzone/vitepress` entry.
import {
  changedHost,
  configure,
  inMarkdownItHost,
  mapConfig,
  type Config,
  type PageFacts,
  type PluginOptions,
} from '@quietzone/compile'
import { sitePath } from '@quietzone/core'
import { inlineStylesheet } from '@quietzone/core/assets'
import { useInMarkdownIt, type Env } from '@quietzone/hosts/markdown-it'
import { componentTags, rowImports, importStylesheet, viteSite } from '@quietzone/vite'
import type { Plugin, SiteConfig, UserConfig } from 'vitepress'
import { prepareFences } from './code-groups.ts'
import { pagePath, vueTemplate } from './vue-template.ts'

export type { Diagnostic } from '@quietzone/core/markup'
export type { PluginOptions }

const EMITTED_PNG = /\/(quietzone\/[\da-f]{8}\/barcode-[\da-f]+\.png)$/
const PNG_MODULE = '\0quietzone-png:'

function pageOf({ relativePath, frontmatter }: Env, resolved: SiteConfig | undefined): PageFacts {
  return {
    path: relativePath && pagePath(relativePath, resolved?.cleanUrls),
    site: resolved?.sitemap?.hostname,
    base: resolved?.site.base,
    data: frontmatter,
    variant: relativePath,
    noSite: "Set sitemap.hostname, or the plugin option site, as in site: 'https://example.com'.",
  }
}

function extend(site: UserConfig, config: Config): UserConfig {
  // A site's own `markdown.config` replaces that of what it extends, so ours joins the one that counts.
  if (site.extends && !site.markdown?.config) {
    return { ...site, extends: mapConfig(site.extends, (base: UserConfig) => extend(base, config)) }
  }
  const vite = viteSite(() => ({ ...config, styles: 'none', root: config.root ?? '.' }))
  let resolved: SiteConfig | undefined
  const pagePlugin: Plugin = {
    name: 'quietzone:vitepress',
    enforce: 'post',
    configResolved(viteConfig) {
      resolved = (viteConfig as { vitepress?: SiteConfig }).vitepress
      if (!resolved?.site) throw changedHost('VitePress', "Vite's configuration lacks the site's")
    },
    // Vue imports every picture that begins at the root, and ours are emitted and not bundled.
    resolveId: (id) => (EMITTED_PNG.test(id) ? `${PNG_MODULE}${id}.js` : undefined),
    load(id) {
      if (!id.startsWith(PNG_MODULE)) return undefined
      const address = sitePath(resolved?.site.base, EMITTED_PNG.exec(id.slice(0, -3))![1]!)
      return `export default ${JSON.stringify(address)}`
    },
    transform(code, id) {
      if (config.styles !== 'auto' || !id.endsWith('.md')) return undefined
      return { code: `${code}\n${importStylesheet()}`, map: null }
    },
  }
  const ours = [...vite.plugins, componentTags(vite.config), rowImports(vite.config)]
  const plugins = [...(site.vite?.plugins ?? []), ...(ours as Plugin[]), pagePlugin]
  const head = [...(site.head ?? [])]
  // A <style> inside a page would break the dev server.
  if (config.styles === 'inline') head.push(['style', {}, inlineStylesheet()])

  const onSite = (env: Env): Config => inMarkdownItHost(vite.config(), env.includes)
  const setUp: NonNullable<UserConfig['markdown']>['config'] = (md) => {
    useInMarkdownIt(md, onSite, {
      vueFormat: vueTemplate(() => ({
        base: resolved?.site.base ?? '/',
        cleanUrls: resolved?.cleanUrls,
      })),
      page: (env) => pageOf(env, resolved),
    })
    md.core.ruler.before('barcodes', 'barcode_tabs', (state) => prepareFences(state as never))
    return site.markdown?.config?.(md)
  }
  return {
    ...site,
    head,
    markdown: { ...site.markdown, config: setUp },
    vite: { ...site.vite, plugins },
  }
}

type Eventual<Value> = Value | Promise<Value> | (() => Value | Promise<Value>)

/**
 * Adds barcodes to a VitePress configuration, or to a function or promise that gives one. The
 * configuration that it is given stays as it was.
 */
export function withBarcodes<
  Site extends Eventual<UserConfig>,
  Type extends string = string,
  Level extends string = string,
>(site: Site, options?: PluginOptions<Type, Level>): Site {
  const config = configure(options)
  return mapConfig(site, (plain: UserConfig) => extend(plain, config))
}
