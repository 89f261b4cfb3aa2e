// Which symbols a tree or a finished page has, to tell whether a sanitiser has stripped them.

/** A node of mdast or of hast. */
export interface TreeNode {
  type: string
  tagName?: string
  value?: string
  properties?: Record<string, unknown>
  data?: { hName?: string; hProperties?: Record<string, unknown>; hChildren?: TreeNode[] }
  children?: TreeNode[]
  content?: TreeNode
}

/** What a symbol cannot scan without, as HTML or compiled MDX writes it. */
const SIGNS: Record<Sign, RegExp> = {
  glyphs: /\bdata-bars\b/,
  fontClass: /\bqz["' ]/,
  svg: /\bqz-svg\b/,
  png: /data:image\/png/,
}

export type Sign = 'glyphs' | 'fontClass' | 'svg' | 'png'

export function signsInText(text: string): Set<Sign> {
  return new Set((Object.keys(SIGNS) as Sign[]).filter((sign) => SIGNS[sign].test(text)))
}

export function eachNode(node: TreeNode, visit: (node: TreeNode) => void): void {
  visit(node)
  const children = node.data?.hChildren ?? (node.content ?? node).children ?? []
  for (const child of children) eachNode(child, visit)
}

export function signsInTree(tree: TreeNode): Set<Sign> {
  const signs = new Set<Sign>()
  eachNode(tree, ({ type, value, properties, data }) => {
    if (type === 'raw') signsInText(value!).forEach((sign) => signs.add(sign))
    const { dataBars, className, src } = properties ?? data?.hProperties ?? {}
    const names: unknown[] = Array.isArray(className) ? className : []
    if (dataBars) signs.add('glyphs')
    if (names.includes('qz')) signs.add('fontClass')
    if (names.includes('qz-svg')) signs.add('svg')
    if (names.includes('qz-png') && SIGNS.png.test(String(src))) signs.add('png')
  })
  return signs
}
