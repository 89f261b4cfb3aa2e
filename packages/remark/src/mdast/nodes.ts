// As much of mdast, with its MDX extensions, as remark's and Sätteri's trees have in common.
import { eachNode, type TreeNode } from '@quietzone/compile'
import type { Point } from '@quietzone/core/markup'
import type { ElementContent, Literal } from 'hast'

export interface JsxAttribute {
  type: string
  name?: string
  value?: string | { value: string } | null
}

export interface Node {
  type: string
  value?: string
  lang?: string | null
  meta?: string | null
  name?: string | null
  url?: string
  attributes?: JsxAttribute[]
  children?: Node[]
  data?: object
  position?: { start: Point & { offset?: number }; end: Point & { offset?: number } }
}

/** A node as it was typed. One that a plugin has made has no source. */
export function sourceOfNode({ position }: Node, source: string): string {
  return source.slice(position?.start.offset, position?.end.offset ?? 0)
}

/** The imports of an MDX page, or the `<script>` of a Svelte one. */
export function scriptOf(root: Node): string {
  const isScript = ({ type, value }: Node): boolean =>
    type === 'mdxjsEsm' || (type === 'html' && /^\s*<script\b/.test(value!))
  const scripts = root.children!.filter(isScript)
  return scripts.map(({ value }) => value).join('\n')
}

/** The nodes that are to take each node's place. Sätteri's tree cannot be changed as it is read. */
export type Edits = Map<Node, Node[]>

export function applyEdits(parent: Node, edits: Edits): void {
  if (!parent.children) return
  for (const child of parent.children) applyEdits(child, edits)
  if (parent.children.some((child) => edits.has(child))) {
    parent.children = parent.children.flatMap((child) => edits.get(child) ?? child)
  }
}

/** A node that becomes `element` in Markdown and in MDX, without raw HTML being allowed. */
export function carrier(element: ElementContent, children: Node[] = []): Node {
  if (element.type !== 'element') return { type: 'html', value: (element as Literal).value }
  const { tagName: hName, properties: hProperties, children: hChildren } = element
  return { type: 'barcode', data: { hName, hProperties, hChildren }, children }
}

/** An `image` node for each picture in the element. They are not drawn, but Astro looks for them. */
export function imageNodes(element: ElementContent): Node[] {
  const urls = new Set<string>()
  eachNode(element as TreeNode, ({ tagName, properties }) => {
    if (tagName === 'img' && typeof properties?.src === 'string') urls.add(properties.src)
  })
  return Array.from(urls, (url) => ({ type: 'image', url }))
}
