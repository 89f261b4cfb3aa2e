// The HTML that a document has among its Markdown, as elements for the typesetter.
import { onDemand } from '@quietzone/core/assets'
import type { Nodes, Root } from 'hast'
import rehypeSlug from 'rehype-slug'
import { unified } from 'unified'

function hasRawHtml(node: Nodes): boolean {
  return node.type === 'raw' || ('children' in node && node.children.some(hasRawHtml))
}

/** Comments and positions are kept. Most documents have no HTML, and do not load its parser. */
export function withParsedHtml(tree: Root, source: string): Root {
  if (!hasRawHtml(tree)) return tree
  const parser = unified()
    .use(onDemand(import('rehype-raw')).default)
    .use(rehypeSlug)
  return parser.runSync(tree, source) as Root
}
