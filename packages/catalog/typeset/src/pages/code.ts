// A block of code: its lines as typed, on a grey field.
import type { Item } from '@quietzone/catalog/drawing'
import { GREY, HAIRLINE, POINT, TEXT } from '../measures.ts'
import { box } from '../piece.ts'
import type { Text } from '../text.ts'
import { placed, type Strip } from './strip.ts'
import { lineStrips } from './text.ts'

/** In mm. */
const PADDING = 2.5
/** Code shrinks this far before a line wraps. A4 then holds about 115 characters. */
const LEAST_SIZE = 7 * POINT
const LEADING = 1.35
/** In ems: how far the rest of a wrapped line is indented, which is two characters. */
const HANGING = 1.2
/** A block of up to this many lines stays on one page. A longer one leaves two on each. */
const MOST_WHOLE = 12

/** The spaces that a paragraph had to keep are plain ones again, for whoever copies the code. */
function asTyped(item: Item): Item {
  if (item.kind !== 'line') return item
  const spans = item.spans.map((span) => ({ ...span, text: span.text.replaceAll('\u00a0', ' ') }))
  return { ...item, spans }
}

export function codeStrips(texts: readonly Text[], width: number): Strip[] {
  const room = width - 2 * PADDING
  const longest = texts.reduce((most, { paragraph }) => Math.max(most, paragraph.longestLine), 0)
  const size = room / longest < LEAST_SIZE ? LEAST_SIZE : Math.min(TEXT.compact, room / longest)
  const lines = texts.flatMap(({ paragraph, setting: { tag } }) => {
    const indent = paragraph.longestLine * size > room + 1e-6 ? HANGING * size : 0
    const own = lineStrips(paragraph, room - indent, { size, leading: LEADING, align: 'left', tag })
    return own.map(({ height, groups }, index) => ({
      height,
      groups: [placed(groups[0]!.items.map(asTyped), PADDING + (index > 0 ? indent : 0))],
    }))
  })
  const padding = { height: PADDING, groups: [] }
  return [padding, ...lines, padding].map(({ height, groups }, index) => ({
    height,
    // The fields overlap, or a reader shows a seam between them.
    groups: [placed([box(0, 0, width, height + HAIRLINE, GREY.tint)]), ...groups],
    keepsWithNext:
      index <= lines.length &&
      (lines.length <= MOST_WHOLE || index < 2 || index >= lines.length - 1),
  }))
}
