// The `quietzone/rehype` entry.
import {
  Compilation,
  configure,
  finishOn,
  forRequire,
  HAST,
  inUnifiedHost,
  sourceOf,
  styleElement,
  type File,
  type PluginOptions,
} from '@quietzone/compile'
import type { Element, Parents, Root, RootContent } from 'hast'
import type { Plugin } from 'unified'
import { replaceElements } from './elements.ts'
import { schema } from './schema.ts'

export type { Diagnostic } from '@quietzone/core/markup'
export { schema }
export type { PluginOptions }

function childNamed(parent: Parents | undefined, tagName: string): Element | undefined {
  const children: RootContent[] = parent?.children ?? []
  return children.find(
    (child): child is Element => child.type === 'element' && child.tagName === tagName,
  )
}

/**
 * Replaces `<Barcode>`, `<barcode input>` and `<code39-barcode input>` in HTML.
 * Every problem becomes a file message; errors are also thrown, together, as one `BarcodeError`.
 */
const rehypeBarcodes: Plugin<[(PluginOptions | null | undefined)?], Root> = function (options) {
  const config = configure(options)
  return (tree, file: File) => {
    const source = sourceOf(file)
    const compilation = new Compilation(inUnifiedHost(config, this, file), HAST, source)
    replaceElements(tree, String(file), compilation)
    finishOn(file, compilation)
    const css = compilation.inlineStyles()
    if (css) (childNamed(childNamed(tree, 'html'), 'head') ?? tree).children.push(styleElement(css))
  }
}

export default rehypeBarcodes

const required: typeof rehypeBarcodes = forRequire(rehypeBarcodes, { schema })
export { required as 'module.exports' }
