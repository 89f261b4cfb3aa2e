// The `quietzone/remark` entry.
import { forRequire, inPipeline, isRspress, type PluginOptions } from '@quietzone/compile'
import type { Plugin } from 'unified'
import type { Node } from './mdast/nodes.ts'
import { drawInMdsvex, isMdsvex } from './mdsvex.ts'
import { remarkPlugin } from './plugin.ts'
import { checkCopiedMarkdown } from './rspress.ts'

export type { Diagnostic } from '@quietzone/core/markup'
export type { PluginOptions }

/**
 * Replaces `barcode` fences, `barcode-catalog` fences and `<Barcode>` tags, in Markdown and MDX.
 * Every problem becomes a file message; errors are also thrown, together, as one `BarcodeError`.
 */
const remarkBarcodes: Plugin<[(PluginOptions | null | undefined)?]> = function (options) {
  return inPipeline(this, options, (config, tree, file, styles) => {
    if (isRspress(this)) checkCopiedMarkdown(tree as Node, file, config)
    if (isMdsvex(file)) drawInMdsvex(this, config, tree, file)
    else remarkPlugin(config, { styles }).call(this)(tree, file)
  })
}

export default remarkBarcodes

const required: typeof remarkBarcodes = forRequire(remarkBarcodes)
export { required as 'module.exports' }
