// The plugin that can handle any document, with the walk that the remark plugin uses.
import { Compilation, HAST, type Config, type Source } from '@quietzone/compile'
import { parseMarkdown, rewrite, type MdastNode, type RemarkHost } from '@quietzone/remark'

interface Context {
  replaceNode(node: MdastNode, replacement: MdastNode[]): void
  appendChild(node: MdastNode, children: MdastNode[]): void
}

export function treeWalk(source: Source, config: Config, host: RemarkHost): object {
  return {
    before(root: MdastNode, context: Context): void {
      const compilation = new Compilation(config, HAST, source)
      // Sätteri is Astro's dependency and not ours, so the lines that a tag swallows go to remark.
      const { edits, appended } = rewrite(root, source.text, compilation, {
        ...host,
        parse: parseMarkdown,
      })
      host.onFiles?.(compilation.files, source.file)
      compilation.finish()
      for (const [node, replacement] of edits) context.replaceNode(node, replacement)
      if (appended.length > 0) context.appendChild(root, appended)
    },
  }
}
