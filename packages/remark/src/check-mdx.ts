// Checks MDX without its host.
import { Compilation, HTML, type Config, type Source } from '@quietzone/compile'
import type { Root } from 'mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import { unified, type Plugin } from 'unified'
import { parseInBlocks, type BlockCache } from './block-cache.ts'
import type { Node } from './mdast/nodes.ts'
import { remarkPlugin } from './plugin.ts'

const parser = unified().use(remarkParse).use(remarkFrontmatter).use(remarkGfm).use(remarkMdx)

/** A tag with an expression is left to the host, which may have a component for it. */
const component = {
  module: 'quietzone/astro/components',
  importNode: (): Node => ({ type: 'text', value: '' }),
}

/** Docusaurus takes these, though MDX does not. Spaces in their place keep every position true. */
function withoutHostSyntax(text: string): string {
  return text.replace(/(?<=^#+ .*)\{#[^\s}]+\}$|^<!--[^]*?-->/gm, (found) =>
    found.replace(/./g, ' '),
  )
}

type SyntaxFault = Error & { line?: number; column?: number }

function parse(text: string): Root | SyntaxFault {
  try {
    return parser.parse(text)
  } catch (error) {
    const plain = withoutHostSyntax(text)
    return plain === text ? (error as SyntaxFault) : parse(plain)
  }
}

/** Reports the faults in a document's barcodes. An editor keeps a `cache` from call to call. */
export function checkMdx(
  { file, text, page = {} }: Source,
  config: Config,
  cache?: BlockCache,
): void {
  const tree: Root | SyntaxFault = cache ? parseInBlocks(text, parse, cache) : parse(text)
  if (tree instanceof Error) {
    const { line = 1, column = 1 } = tree
    const message = `This cannot be read as MDX, so its barcodes are not checked: ${tree.message}.`
    const compilation = new Compilation(config, HTML, { file, text })
    compilation.notify('unreadable-mdx', message, { line, column })
    return compilation.finish()
  }
  const barcodes: Plugin = remarkPlugin(config, { component, page: () => page })
  parser().use(barcodes).runSync(tree, { path: file, value: text })
}
