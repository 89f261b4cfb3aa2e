// The `quietzone/remark` entry.
import { configure, forRequire, inUnifiedHost, type PluginOptions } from '@quietzone/compile'
import type { Plugin } from 'unified'
import { drawInMdsvex, isMdsvex } from './mdsvex.ts'
import { remarkPlugin } from './plugin.ts'

export type { Diagnostic } from '@quietzone/core/markup'
export type { PluginOptions }

/**
 * Replaces `barcode` fences, `barcode-catalog` fences and `<Barcode>` tags, in Markdown and MDX.
 * Every problem becomes a file message; errors are also thrown, together, as one `BarcodeError`.
 */
const remarkBarcodes: Plugin<[(PluginOptions | null | undefined)?]> = function (options) {
  const config = configure(options)
  return (tree, file) => {
    if (isMdsvex(file)) return drawInMdsvex(this, config, tree, file)
    return remarkPlugin(inUnifiedHost(config, this, file)).call(this)(tree, file)
  }
}

export default remarkBarcodes

const required: typeof remarkBarcodes = forRequire(remarkBarcodes)
export { required as 'module.exports' }
