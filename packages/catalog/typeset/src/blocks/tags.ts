// What each HTML tag means to the typesetter.
import type { TextStyle } from '@quietzone/catalog/drawing'
import type { Element } from 'hast'
import type { BoxRole } from './blocks.ts'

function byTag<Value>(groups: Record<string, Value>): Map<string, Value> {
  const entries = Object.entries(groups)
  return new Map(entries.flatMap(([tags, value]) => tags.split(' ').map((tag) => [tag, value])))
}

const ROLES = byTag<BoxRole>({
  p: 'paragraph',
  'h1 h2 h3 h4 h5 h6': 'heading',
  'ul ol dl': 'list',
  li: 'item',
  blockquote: 'quote',
  pre: 'code',
  table: 'table',
  'td th': 'cell',
  'div section header footer figure figcaption address center dt dd': 'group',
  'thead tbody tfoot tr caption': 'group',
})

const STYLES = byTag<TextStyle>({
  'b strong h1 h2 h3 h4 h5 h6 th dt': { bold: true },
  'i em cite': { italic: true },
  'code kbd samp pre': { code: true },
  'del s strike': { struck: true },
  'u ins': { underlined: true },
  sup: { shift: 'raised' },
  sub: { shift: 'lowered' },
  'a abbr span time small big br hr img': {},
})

/** An element that stands in a line has none. */
export const roleOf = ({ tagName }: Element): BoxRole | undefined => ROLES.get(tagName)
export const styleOf = ({ tagName }: Element): TextStyle | undefined => STYLES.get(tagName)
