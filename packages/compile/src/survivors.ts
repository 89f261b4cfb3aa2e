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
  if (node.type === 'text') return
  const children = node.data?.hChildren ?? (node.content ?? node).children ?? []
  for (const child of children) eachNode(child, visit)
}

function addSigns(node: TreeNode, signs: Set<Sign>): void {
  const { type, data } = node
  if (type === 'text') return
  if (type === 'raw') signsInText(node.value!).forEach((sign) => signs.add(sign))
  const properties = node.properties ?? data?.hProperties
  if (!properties) return
  const { dataBars, className } = properties
  if (dataBars) signs.add('glyphs')
  if (!Array.isArray(className)) return
  for (const name of className) {
    if (name === 'qz') signs.add('fontClass')
    else if (name === 'qz-svg') signs.add('svg')
    else if (name === 'qz-png' && SIGNS.png.test(String(properties.src))) signs.add('png')
  }
}

export function signsInTree(tree: TreeNode): Set<Sign> {
  const signs = new Set<Sign>()
  eachNode(tree, (node) => addSigns(node, signs))
  return signs
}
