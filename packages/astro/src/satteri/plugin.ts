import { fileURLToPath } from 'node:url'
import { Compilation, HAST, mentionsBarcodes, type Config, type Source } from '@quietzone/compile'
import { parseMarkdown, rewrite, type MdastNode, type RemarkHost } from '@quietzone/remark'
import { suitsVisitors, visitors } from './visitors.ts'

interface Document {
  source: string
  sourceFormat: 'markdown' | 'mdx'
  fileURL: URL | undefined
  data?: object
}

interface Context {
  replaceNode(node: MdastNode, replacement: MdastNode[]): void
  appendChild(node: MdastNode, children: MdastNode[]): void
}

/** The steps that can handle any document, with the walk that the remark plugin uses. */
function treeWalk(source: Source, config: Config, host: RemarkHost): object {
  return {
    before(root: MdastNode, context: Context): void {
      const compilation = new Compilation(config, HAST, source)
      // Sätteri is Astro's dependency and not ours, so the lines that a tag swallows go to remark.
      const { edits, appended } = rewrite(root, source.text, compilation, {
        ...host,
        parse: parseMarkdown,
      })
      compilation.finish()
      for (const [node, replacement] of edits) context.replaceNode(node, replacement)
      if (appended.length > 0) context.appendChild(root, appended)
    },
  }
}

/** Makes each document's plugin for Sätteri, Astro 7's default Markdown processor. */
export function satteriPlugin(
  configFor: (file: string | undefined) => Config,
  host: RemarkHost,
): (document: Document) => object | undefined {
  return ({ source: text, sourceFormat, fileURL, data = {} }) => {
    if (!mentionsBarcodes(text)) return undefined
    const file = fileURL && fileURLToPath(fileURL)
    const source = { file, text, page: host.page?.({ path: file, data }, text) }
    const config = configFor(file)
    const isPlain = sourceFormat === 'markdown' && suitsVisitors(text)
    const steps = isPlain ? visitors(source, config) : treeWalk(source, config, host)
    return { name: 'quietzone', options: { position: true }, ...steps }
  }
}
