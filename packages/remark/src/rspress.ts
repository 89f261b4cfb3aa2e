// Rspress compiles a page once more for "Copy Markdown", with none of the site's plugins. A
// <Barcode> is then a missing component, and the build passes with an error page as the Markdown.
import { join } from 'node:path'
import { Compilation, finishOn, HAST, sourceOf, type Config, type File } from '@quietzone/compile'
import { bindingOf, START } from '@quietzone/core/markup'
import { savedText } from '@quietzone/project'
import { scriptOf, type Node } from './mdast/nodes.ts'

const EXTENSIONS = ['ts', 'js', 'mts', 'mjs']
const COPIES_MARKDOWN = /^[^/\n]*\bllms\s*:\s*(?:true|\{)/m
const KNOWS_TAG = /['"/]Barcode['".]/
const FAULT =
  'With this tag, Rspress\'s "Copy Markdown" would give an error page. In rspress.config.ts, set ' +
  "llms: { remarkSplitMdxOptions: { excludes: [[['Barcode'], 'quietzone']] } }."

/** Only a sound configuration is remembered, since the dev server outlives the fix to a faulty one. */
let isConfigSound = false

/** No plugin is shown Rspress's settings, so they are read from its file. */
function copiesTagsSafely(): boolean {
  const paths = EXTENSIONS.map((extension) => join(process.cwd(), `rspress.config.${extension}`))
  const settings = paths.map((path) => savedText(path)).join('\n')
  return !COPIES_MARKDOWN.test(settings) || KNOWS_TAG.test(settings)
}

function firstTag(node: Node): Node | undefined {
  if (node.name === 'Barcode') return node
  return node.children?.map(firstTag).find(Boolean)
}

export function checkCopiedMarkdown(tree: Node, file: File, config: Config): void {
  isConfigSound ||= copiesTagsSafely()
  const tag = isConfigSound ? undefined : firstTag(tree)
  if (!tag || bindingOf('Barcode', scriptOf(tree)) !== undefined) return
  const compilation = new Compilation(config, HAST, sourceOf(file))
  compilation.notify('not-drawn', FAULT, tag.position?.start ?? START)
  finishOn(file, compilation)
}
