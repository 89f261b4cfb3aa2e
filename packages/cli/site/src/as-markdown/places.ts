// Where a fence or a tag stands in a document's text, and how a picture takes its place such that
// the Markdown around it is read as before.
import {
  findTags,
  nextTag,
  startsTag,
  type Fence,
  type Point,
  type Tag,
  type TagParts,
} from '@quietzone/core/markup'
import type { MdastNode } from '@quietzone/remark'
import type { Edit } from '../edits.ts'

/** A block that holds no other block, with what is around it. */
interface Leaf {
  node: MdastNode
  start: number
  end: number
  quoteDepth: number
  /** Whether another block follows it in the same list item, quote or document. */
  isFollowed: boolean
}

const LEAVES = new Set(['code', 'html', 'paragraph', 'heading', 'tableCell'])
const LINE_END = /\r\n?|\n/g
/** What lists and quotes put before a line's content. */
const MARGIN = /^(?:[ \t>]|(?:[-+*]|\d+[.)]|\[\^[^\]]+\]:)(?=[ \t]))*/

function leavesOf(parent: MdastNode, quoteDepth = 0): Leaf[] {
  const children = parent.children ?? []
  return children.flatMap((node) => {
    if (!LEAVES.has(node.type))
      return leavesOf(node, quoteDepth + Number(node.type === 'blockquote'))
    const { start, end } = node.position!
    const isFollowed = node !== children.at(-1)
    return { node, start: start.offset!, end: end.offset!, quoteDepth, isFollowed }
  })
}

/** A tag's attributes, without the indentation and escapes that lists and tables add. */
function signature({ attributes }: TagParts): string {
  return attributes.join().replace(/[\s\\]/g, '')
}

export class Places {
  readonly #text: string
  readonly #leaves: Leaf[]
  readonly #lineStarts: number[]
  /** The end of the last edit. They are asked for in the document's order. */
  #done = 0

  constructor(text: string, root: MdastNode) {
    this.#text = text
    this.#leaves = leavesOf(root)
    this.#lineStarts = [0, ...Array.from(text.matchAll(LINE_END), (at) => at.index + at[0].length)]
  }

  /** `html` is one `<p>`, which may follow a paragraph's line, but runs on to the next blank one. */
  fence(fence: Fence, html: string): Edit {
    const first = this.#lineStarts[fence.line - 1]!
    const start = first + this.#line(first).search(/```|~~~/)
    const leaf = this.#leafAt(start)
    const lines = fence.typed?.match(LINE_END)?.length ?? 0
    const last = this.#lineStarts[fence.line - 1 + lines]!
    const end = Math.min(leaf.end, last + this.#line(last).length)
    const runsOn = end < leaf.end || leaf.isFollowed
    this.#done = end
    return { start, end, html: html + (runsOn ? this.#blankLine(start, end) : '') }
  }

  /** Nothing, if the tag is not found whole on its line. */
  tag(given: TagParts, at: Point, drawn: string): Edit | undefined {
    const found = this.#find(given, at)
    if (!found) return undefined
    const { start, end } = found
    const leaf = this.#leafAt(start)
    this.#done = end
    // A bar would end a table's cell, and a backtick might close a span of code.
    const html = drawn.replace(/[|`]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    const after = this.#unquoted(end, leaf)
    const isForeign = leaf.node.type === 'html' && !startsTag(leaf.node.value!.trimStart())
    if (isForeign || !/^[ \t]*[\r\n]/.test(after)) return { start, end, html }
    // Alone on a line, an <img> would make HTML of the Markdown below it.
    const beginsBlock = leaf.node.type === 'html' && !startsTag(after.trimStart())
    const gap = beginsBlock ? this.#blankLine(start, end) : ''
    return { start, end, html: `<span>${html}</span>${gap}` }
  }

  /** On the later lines of a block of HTML in a list or a quote, the column is only near. */
  #find(given: TagParts, { line, column }: Point): Tag | undefined {
    const first = this.#lineStarts[line - 1]!
    const last = first + this.#line(first).length
    const alike: Tag[] = []
    let start = nextTag(this.#text, Math.max(first, this.#done))
    for (; start >= 0 && start < last; start = nextTag(this.#text, start + 1)) {
      const [tag] = findTags(this.#unquoted(start, this.#leafAt(start)))
      if (tag?.start !== 0 || signature(tag) !== signature(given)) continue
      alike.push({ ...tag, start, end: start + tag.end })
    }
    return alike.find((tag) => tag.start === first + column - 1) ?? alike[0]
  }

  /** The rest of a block, with spaces for the marks of the quotes that it is in. */
  #unquoted(from: number, { end, quoteDepth }: Leaf): string {
    const marks = new RegExp(String.raw`(?<=[\r\n])(?:[ \t]*>){0,${quoteDepth}}`, 'g')
    return this.#text.slice(from, end).replace(marks, (all) => ' '.repeat(all.length))
  }

  #leafAt(offset: number): Leaf {
    return this.#leaves.find(({ end }) => offset < end)!
  }

  #line(from: number): string {
    const rest = /[^\r\n]*/y
    rest.lastIndex = from
    return rest.exec(this.#text)![0]
  }

  /** What leaves a blank line after `end`, in the quotes that `start` is in, unless one is there. */
  #blankLine(start: number, end: number): string {
    const next = this.#lineStarts.find((offset) => offset > end)
    if (next === undefined || /^[ \t>]*$/.test(this.#line(next))) return ''
    const first = this.#lineStarts.findLast((offset) => offset <= start)!
    const margin = MARGIN.exec(this.#line(first))![0].replace(/[^\t>]/g, ' ')
    return this.#text.slice(end + this.#line(end).length, next) + margin.trimEnd()
  }
}
