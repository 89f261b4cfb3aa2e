// The `quietzone/markdown-it` entry.
import { configure, forRequire, inMarkdownItHost, type PluginOptions } from '@quietzone/compile'
import { areStylesClaimed } from '@quietzone/core/assets'
import { fileOf, useInMarkdownIt } from './plugin.ts'

export type { Diagnostic } from '@quietzone/core/markup'
export type { PluginOptions }

/**
 * Replaces `barcode` fences, `barcode-catalog` fences and `<Barcode>` tags. Name the document with
 * `md.render(text, { path })`: messages give it, and a catalog's `src` is relative to it.
 *
 * @param md A `MarkdownIt`, whose type has a different name in each major version.
 */
export default function barcodes<Type extends string = string, Level extends string = string>(
  md: object,
  options?: PluginOptions<Type, Level>,
): void {
  const config = configure(options)
  useInMarkdownIt(md, (env = {}) => {
    const isBrought = config.styles === 'auto' && !areStylesClaimed(fileOf(env))
    return inMarkdownItHost(isBrought ? { ...config, styles: 'inline' } : config, env.includes)
  })
}

const required: typeof barcodes = forRequire(barcodes)
export { required as 'module.exports' }
