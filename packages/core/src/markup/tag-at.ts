// Reads one tag where a host's parser stands, without looking further than the next tag.
import { nextTag } from './tag-names.ts'
import { findTags, withContent, type Tag, type TagSyntax } from './tags.ts'

const ATTRIBUTE = String.raw`\s+[a-z_:@][\w:.-]*(?:\s*=\s*(?:[^\s"'=<>\x60]+|'[^']*'|"[^"]*"))?`
/** An opening or closing tag as CommonMark has it, with Vue's `@` in names. */
const WELL_FORMED = new RegExp(String.raw`<[\w-]+(?:${ATTRIBUTE})*\s*/?>|</[\w-]+\s*>`, 'iy')

function matchAt(text: string, offset: number, syntax?: TagSyntax): Tag | undefined {
  WELL_FORMED.lastIndex = offset
  const [tag] = findTags(WELL_FORMED.exec(text)?.[0] ?? '', syntax)
  return tag?.start === 0 ? { ...tag, start: offset, end: offset + tag.end } : undefined
}

/** The well-formed barcode tag that begins at `offset`, with its content and closing tag if any. */
export function tagAt(text: string, offset: number, syntax?: TagSyntax): Tag | undefined {
  const tag = matchAt(text, offset, syntax)
  if (tag?.form !== 'open') return tag
  const next = nextTag(text, tag.end)
  const closing = text[next + 1] === '/' ? matchAt(text, next) : undefined
  if (!closing) return tag
  return { ...withContent(tag, text.slice(tag.end, next)), form: 'paired', end: closing.end }
}
