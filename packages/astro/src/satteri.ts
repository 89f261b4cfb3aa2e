// The plugin for Sätteri, Astro 7's default Markdown processor.
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import {
  Compilation,
  HAST,
  rewrite,
  type Config,
  type MdastNode,
  type RemarkHost,
} from '@quietzone/compile'

interface Document {
  source: string
  fileURL: URL | undefined
}

interface Context extends Document {
  replaceNode(node: MdastNode, replacement: MdastNode[]): void
  appendChild(node: MdastNode, children: MdastNode[]): void
}

/** Sätteri is Astro's dependency and not ours, so the few lines that a tag swallows go to remark. */
function parse(markdown: string): MdastNode {
  const require = createRequire(import.meta.url)
  const { unified } = require('unified') as typeof import('unified')
  const plugins = ['remark-parse', 'remark-gfm'].map((name) => require(name).default)
  return unified().use(plugins).parse(markdown) as MdastNode
}

export function satteriPlugin(
  configFor: (file: string | undefined) => Config,
  host: RemarkHost,
): (document: Document) => object | undefined {
  function before(root: MdastNode, context: Context): void {
    const file = context.fileURL && fileURLToPath(context.fileURL)
    const compilation = new Compilation(configFor(file), HAST, { file, text: context.source })
    const { edits, appended } = rewrite(root, context.source, compilation, { ...host, parse })
    host.onFiles?.(compilation.files, file)
    compilation.finish()
    for (const [node, replacement] of edits) context.replaceNode(node, replacement)
    if (appended.length > 0) context.appendChild(root, appended)
  }
  const plugin = { name: 'quietzone', options: { position: true }, before }
  return ({ source }) => (/barcode/i.test(source) ? plugin : undefined)
}
