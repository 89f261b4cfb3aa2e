// The `quietzone/rehype` entry.
import {
  Compilation,
  finishOn,
  forRequire,
  HAST,
  inPipeline,
  sourceOf,
  type PluginOptions,
} from '@quietzone/compile'
import type { Root } from 'hast'
import type { Plugin } from 'unified'
import { replaceElements } from './elements.ts'
import { checkTagsKept, followsSanitiser } from './lost-tags.ts'
import { schema } from './schema.ts'

export type { Diagnostic } from '@quietzone/core/markup'
export { schema }
export type { PluginOptions }

/**
 * Replaces `<Barcode>`, `<barcode input>` and `<code39-barcode input>` in HTML.
 * Every problem becomes a file message; errors are also thrown, together, as one `BarcodeError`.
 */
const rehypeBarcodes: Plugin<[(PluginOptions | null | undefined)?], Root> = function (options) {
  const isSanitised = followsSanitiser(this.attachers, rehypeBarcodes)
  return inPipeline(this, options, (config, given, file, styles) => {
    const tree = given as Root
    const source = sourceOf(file)
    const compilation = new Compilation(config, HAST, source)
    if (isSanitised) checkTagsKept(tree, source.text, compilation)
    replaceElements(tree, String(file), compilation)
    finishOn(file, compilation)
    const css = compilation.inlineStyles()
    if (css) tree.children.push(styles(css))
  })
}

export default rehypeBarcodes

const required: typeof rehypeBarcodes = forRequire(rehypeBarcodes, { schema })
export { required as 'module.exports' }
