import { onDemand } from '@quietzone/core/assets'
import type { PluggableList } from 'unified'
import type { Node } from './mdast/nodes.ts'

/** For a host whose own parser is out of reach. remark is loaded on first use. */
export function parseMarkdown(markdown: string, more: PluggableList = []): Node {
  const { unified } = onDemand(import('unified'))
  const plugins = [onDemand(import('remark-parse')).default, onDemand(import('remark-gfm')).default]
  return unified().use(plugins).use(more).parse(markdown) as Node
}
