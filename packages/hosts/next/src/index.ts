// The `quietzone/next` entry.
import { resolve } from 'node:path'
import { badSetUp, configure, mapConfig, type PluginOptions } from '@quietzone/compile'
import { distPath } from '@quietzone/core/assets'
import { hashOf } from '@quietzone/project'
import { wrapMdxLoaders } from '@quietzone/remark'
import type { NextSite } from './routes.ts'

export type { Diagnostic } from '@quietzone/core/markup'
export type { PluginOptions }

interface WebpackConfig {
  module: { rules: unknown[] }
}

interface NextConfig {
  basePath?: string
  trailingSlash?: boolean
  turbopack?: { rules?: object }
  experimental?: { mdxRs?: unknown }
  webpack?: ((config: WebpackConfig, context: { dir: string }) => WebpackConfig) | null
}

const MDX_LOADER = /[\\/]mdx-js-loader\.js$|@mdx-js[\\/]loader/
const NO_MDX =
  'Quietzone found no MDX set-up in this Next.js configuration. Put withBarcodes outside ' +
  'that of @next/mdx, as in withBarcodes(createMDX()(config)), and turn off experimental.mdxRs.'

function extend(next: NextConfig, options: PluginOptions): NextConfig {
  const { basePath = '', trailingSlash = false } = next

  function wrapped<Rules>(
    rules: Rules,
    { ident, folder }: { ident?: string; folder?: string },
  ): Rules {
    const site: NextSite = { basePath, trailingSlash, ...(folder && { folder: resolve(folder) }) }
    const loader = distPath('next/loader.js')
    let count = 0
    const found = wrapMdxLoaders(rules, MDX_LOADER, (host) => ({
      ...(ident && { ident: `${ident}-${count++}` }),
      loader,
      options: { host, site, barcodes: options },
    }))
    if (found === rules) throw badSetUp(NO_MDX)
    return found
  }

  const webpack: NextConfig['webpack'] = (plain, context) => {
    const config = next.webpack?.(plain, context) ?? plain
    // webpack's cache knows a loader's options only by this name.
    const ident = `quietzone-${hashOf(JSON.stringify([options, basePath, trailingSlash]))}`
    config.module.rules = wrapped(config.module.rules, { ident, folder: context.dir })
    return config
  }
  // Next.js does not document this variable, so rules for Turbopack are wrapped without it too.
  const isTurbopack = Boolean(process.env.TURBOPACK)
  const given = next.turbopack?.rules ?? {}
  const hasRules = wrapMdxLoaders(given, MDX_LOADER, (host) => host) !== given
  if (!isTurbopack && !hasRules) return { ...next, webpack }
  const callback = Object.entries(options).find(([, value]) => typeof value === 'function')
  if (callback && isTurbopack) {
    throw badSetUp(`Turbopack cannot pass a function to a loader. Remove ${callback[0]}.`)
  }
  const rules = wrapped(given, {})
  return { ...next, webpack, turbopack: { ...next.turbopack, rules } }
}

/**
 * Adds barcodes to a Next.js configuration that has `@next/mdx` in it, or to a function or promise
 * that gives one. The configuration that it is given stays as it was.
 */
export function withBarcodes<
  Config extends object,
  Type extends string = string,
  Level extends string = string,
>(config: Config, options: PluginOptions<Type, Level> = {}): Config {
  configure(options)
  // Turbopack refuses options that JSON would not give back.
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  return mapConfig(config, (next: NextConfig) => extend(next, Object.fromEntries(given)))
}
