// An editor has a document parsed after each keystroke, and MDX's parser is too slow for that. So
// the text is cut at blank lines, and only the blocks that have changed are parsed again.
import type { Root, RootContent } from 'mdast'

/** By its text, the nodes of each block of the last document, or `null` if it cannot stand alone. */
export type BlockCache = Map<string, RootContent[] | null>

/** Before a line that follows a blank one, and that no indentation ties to a list above. */
const BLOCK_START = /(?<=\n\r?\n)(?=\S)/
const FRONTMATTER = /^---[^]*?\n---/

interface Placed {
  position?: RootContent['position']
  children?: Placed[]
}

/** A copy, since plugins change the tree. */
function moved<Node extends Placed>(node: Node, lines: number, offset: number): Node {
  const move = (point: NonNullable<Placed['position']>['start']): typeof point => ({
    line: point.line + lines,
    column: point.column,
    offset: point.offset! + offset,
  })
  const copy = { ...node }
  if (node.position)
    copy.position = { start: move(node.position.start), end: move(node.position.end) }
  if (node.children) copy.children = node.children.map((child) => moved(child, lines, offset))
  return copy
}

/** A block that ends inside an element or an expression is refused. One that ends inside a fence is not. */
function parseAlone(block: string, parse: (text: string) => Root | Error): RootContent[] | null {
  const tree = parse(block)
  if (tree instanceof Error) return null
  const last = tree.children.at(-1)
  const runsOn = last?.type === 'code' && last.position!.end.offset! > block.trimEnd().length
  return runsOn ? null : tree.children
}

/** The same nodes as `parse` gives, but that a loose list is cut between its items. */
export function parseInBlocks(
  text: string,
  parse: (text: string) => Root | Error,
  cache: BlockCache,
): Root | Error {
  const head = FRONTMATTER.exec(text)?.[0] ?? ''
  const blocks = text.slice(head.length).split(BLOCK_START)
  blocks[0] = head + blocks[0]
  const earlier = new Map(cache)
  cache.clear()
  const children: RootContent[] = []
  let [line, offset] = [0, 0]
  // What cannot stand alone is tried with twice as many blocks, until it can.
  for (let first = 0, count = 1; first < blocks.length;) {
    const block = blocks.slice(first, first + count).join('')
    // A line break in front keeps a rule from being read as frontmatter.
    const lead = first === 0 ? '' : '\n'
    const key = lead + block
    const nodes = earlier.has(key) ? earlier.get(key)! : parseAlone(key, parse)
    cache.set(key, nodes)
    if (nodes) {
      for (const node of nodes) children.push(moved(node, line - lead.length, offset - lead.length))
      line += block.split(/\r\n?|\n/).length - 1
      offset += block.length
      first += count
      count = 1
    } else if (first + count < blocks.length) count *= 2
    else return parse(text)
  }
  return { type: 'root', children }
}
