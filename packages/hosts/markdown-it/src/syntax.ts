// Parser rules for tags. They need no `html: true`, and leave what follows a tag as Markdown.
import {
  BROKEN_TAG_FAULT,
  findBrokenTag,
  nextTag,
  startsTag,
  tagAt,
  type TagParts,
} from '@quietzone/core/markup'
import type { StateBlock, StateCore, StateInline } from 'markdown-it'

/** The `meta` of a `barcode_tag` token. */
export interface Found {
  tag: TagParts
  /** Where it begins in the inline token's content. */
  offset: number
}

/** Enough to tell a broken tag from prose, by its first attributes. */
const LOOKAHEAD = 200

/** markdown-it takes the mark for text, which would hide a fence on the first line. */
export function dropByteOrderMark(state: StateCore): void {
  const { src } = state
  if (src.startsWith('\ufeff') && (nextTag(src) >= 0 || /[`~]{3} *barcode/i.test(src))) {
    state.src = src.slice(1)
  }
}

function readAt(state: StateInline): { tag: TagParts; end: number } | undefined {
  const { src, pos, posMax } = state
  const tag = tagAt(src, pos)
  if (tag && tag.end <= posMax) return { tag, end: tag.end }
  if (findBrokenTag(src.slice(pos, pos + LOOKAHEAD)) !== 0) return undefined
  return { tag: { name: 'Barcode', attributes: [], fault: BROKEN_TAG_FAULT }, end: pos + 1 }
}

export function inlineTag(state: StateInline, silent: boolean): boolean {
  const found = startsTag(state.src, state.pos) ? readAt(state) : undefined
  if (!found) return false
  if (!silent) {
    const token = state.push('barcode_tag', '', 0)
    token.content = state.src.slice(state.pos, found.end)
    token.meta = { tag: found.tag, offset: state.pos } satisfies Found
  }
  state.pos = found.end
  return true
}

function lineText(state: StateBlock, line: number): string {
  return state.src.slice(state.bMarks[line]! + state.tShift[line]!, state.eMarks[line]).trimEnd()
}

/** The line after `line` and any pair of tags that it opens, if it holds one tag and no more. */
function skipTagLine(state: StateBlock, line: number, endLine: number): number | undefined {
  const text = lineText(state, line)
  const tag = startsTag(text) ? tagAt(text, 0) : undefined
  if (tag?.end !== text.length) return undefined
  if (tag.form !== 'open') return line + 1
  for (let next = line + 1; next < endLine && !state.isEmpty(next); next++) {
    const later = lineText(state, next)
    const at = nextTag(later)
    if (at >= 0) return later[at + 1] === '/' ? next + 1 : line + 1
  }
  return line + 1
}

/** Makes a paragraph of tags that have their lines to themselves, before `html_block` takes them. */
export function tagLines(state: StateBlock, startLine: number, endLine: number): boolean {
  if (!startsTag(lineText(state, startLine))) return false
  let line = startLine
  while (line < endLine && state.sCount[line]! >= state.blkIndent) {
    const next = skipTagLine(state, line, endLine)
    if (next === undefined) break
    line = next
  }
  if (line === startLine) {
    const paragraph = state.md.block.ruler.getRules('').at(-1)!
    return paragraph(state, startLine, endLine, false)
  }
  state.line = line
  state.push('paragraph_open', 'p', 1).map = [startLine, line]
  const inline = state.push('inline', '', 0)
  inline.content = state.getLines(startLine, line, state.blkIndent, false).trim()
  inline.map = [startLine, line]
  inline.children = []
  state.push('paragraph_close', 'p', -1)
  return true
}
