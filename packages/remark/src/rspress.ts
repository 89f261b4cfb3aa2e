// Rspress compiles a page once more for "Copy Markdown", with none of the site's plugins. A
// <Barcode> is then a missing component, and the build passes with an error page as the Markdown.
import { join } from 'node:path'
import { Compilation, finishOn, HAST, sourceOf, type Config, type File } from '@quietzone/compile'
import { bindingOf } from '@quietzone/core/markup'
import { savedText } from '@quietzone/project'
import type { Node } from './mdast/nodes.ts'

const EXTENSIONS = ['ts', 'js', 'mts', 'mjs']
const COPIES_MARKDOWN = /^[^/\n]*\bllms\s*:\s*(?:true|\{)/m
const KNOWS_TAG = /['"/]Barcode['".]/
const FAULT =
  'With this tag, Rspress\'s "Copy Markdown" would give an error page. In rspress.config.ts, set ' +
  "llms: { remarkSplitMdxOptions: { excludes: [[['Barcode'], 'quietzone']] } }."

function firstTag(node: Node): Node | undefined {
  if (node.name === 'Barcode') return node
  return node.children?.map(firstTag).find(Boolean)
}

/** No plugin is shown Rspress's settings, so they are read from its file. */
export function checkCopiedMarkdown(tree: Node, file: File, config: Config): void {
  const tag = firstTag(tree)
  const imports = tree.children!.filter(({ type }) => type === 'mdxjsEsm').map(({ value }) => value)
  if (!tag || bindingOf('Barcode', imports.join('\n')) !== undefined) return
  const paths = EXTENSIONS.map((extension) => join(process.cwd(), `rspress.config.${extension}`))
  const settings = paths.map((path) => savedText(path)).join('\n')
  if (!COPIES_MARKDOWN.test(settings) || KNOWS_TAG.test(settings)) return
  const { line = 1, column = 1 } = tag.position?.start ?? {}
  const compilation = new Compilation(config, HAST, sourceOf(file))
  compilation.notify('not-drawn', FAULT, { line, column })
  finishOn(file, compilation)
}
