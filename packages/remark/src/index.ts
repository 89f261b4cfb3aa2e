// What the hosts that are built on remark use. Users get only api.ts.
import { onDemand } from '@quietzone/core/assets'
import type * as Mdx from './check-mdx.ts'

export { readCode } from './mdast/code.ts'
export { scriptOf, type Node as MdastNode } from './mdast/nodes.ts'
export { rewrite, type MdastHost } from './mdast/rewrite.ts'
export {
  MDX_PLUGIN,
  runMdxLoader,
  wrapMdxLoaders,
  type LoaderContext,
  type LoaderItem,
} from './mdx-loader.ts'
export { parseMarkdown } from './parse.ts'
export { RAW_CATALOGS, rawFormat } from './raw.ts'
export { remarkPlugin, type RemarkHost } from './plugin.ts'

/** MDX's parser is loaded on first use. */
export const checkMdx: typeof Mdx.checkMdx = (...input) =>
  onDemand(import('./check-mdx.ts')).checkMdx(...input)
