// The plugin for most Markdown. Sätteri's tree lives in Rust: reading all of it and sending elements
// back costs several times as much as the barcodes. Visitors see only their nodes, and send text.
import { Compilation, HTML, replaceTags, type Config, type Source } from '@quietzone/compile'
import { locator, nextTag, startsTag } from '@quietzone/core/markup'
import { readCode, type MdastNode } from '@quietzone/remark'

const NEEDS_CONTEXT = /barcode-catalog|<!--\s*pagebreak|<(?:code|pre|samp|kbd)[\s>]/i
const PLAIN_TAG = /<[\w-]+(?: +[a-z][\w-]*(?:="[^"|`\r\n]*")?)* *\/>/iy
/** Looks back from a tag's `<`, and on from its `>`. */
const AFTER_BLANK_LINE = /(?<=^|^\r?\n|\n\r?\n)/y
const BEFORE_BLANK_LINE = /\s*$|\r?\n\r?\n/y
const AFTER_TEXT = /(?<=[\p{L}|][^\r\n]{0,80})/uy
const BEFORE_TEXT = /[ \t]*\S/y
/** Other plugins read a heading's text, and would take HTML for it. */
const HEADING_WITH_TAG = /^[ \t>]*#.*<(?:code39-)?barcode|\/>.{0,200}\r?\n[ \t>]*(?:=+|-+)\r?$/im

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset
  return pattern.test(text)
}

function standsAlone(text: string, start: number, end: number): boolean {
  return matchesAt(AFTER_BLANK_LINE, text, start) && matchesAt(BEFORE_BLANK_LINE, text, end)
}

/** Whether each tag is self-closing, on one line, and either a whole block or plainly inline. */
export function suitsVisitors(text: string): boolean {
  if (NEEDS_CONTEXT.test(text) || HEADING_WITH_TAG.test(text)) return false
  for (let start = nextTag(text); start >= 0; start = nextTag(text, start + 1)) {
    if (!matchesAt(PLAIN_TAG, text, start)) return false
    const end = PLAIN_TAG.lastIndex
    const inline = matchesAt(BEFORE_TEXT, text, end) || matchesAt(AFTER_TEXT, text, start)
    if (!inline && !standsAlone(text, start, end)) return false
  }
  return true
}

export function visitors(source: Source, config: Config): object {
  const compilation = new Compilation(config, HTML, source)
  return {
    code(node: MdastNode): MdastNode | undefined {
      const found = readCode(node, source.text, node.position!.start, compilation)
      return found && { type: 'html', value: compilation.fence(found.fence) }
    },
    html({ value, position }: MdastNode): MdastNode | undefined {
      const { start, end } = position!
      const locate = locator(value!, start, start.column)
      compilation.htmlBlock(value!, locate)
      const pieces = replaceTags(value!, locate, String, (tag, at) => compilation.tag(tag, at))
      if (!pieces) return undefined
      const isBlock = startsTag(value!) && standsAlone(source.text, start.offset!, end.offset!)
      return { type: 'html', value: isBlock ? `<p>${pieces.join('')}</p>` : pieces.join('') }
    },
    after: () => compilation.finish(),
  }
}
