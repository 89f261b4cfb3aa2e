// Text as strips: paragraphs and headings.
import type { Line, Role, Span, Tag } from '@quietzone/catalog/drawing'
import type { Align } from '../blocks/blocks.ts'
import { Paragraph } from '../paragraph.ts'
import { box, leftOf } from '../piece.ts'
import { HEAD_RULE, POINT } from '../measures.ts'
import { joined, placed, type Strip } from './strip.ts'
import { noRoom, type Typesetter } from './typesetter.ts'

export interface LineStyle {
  size: number
  /** From one baseline to the next, in ems. */
  leading: number
  color?: string | undefined
  align?: Align | undefined
  /** Whether its lines are made about equally long. */
  balanced?: boolean | undefined
  tag?: Tag | undefined
}

/** By level. Sizes are in points, and spaces in mm. */
const HEADINGS = [
  { size: 25, above: 10, below: 4.5 },
  { size: 15, above: 9, below: 4.5 },
  { size: 11.5, above: 6, below: 2 },
  { size: 9.5, above: 5, below: 1.5 },
]
const HEADING_LEADING = 1.2
/** In mm, between a heading of level 2 and its rule. */
const ABOVE_RULE = 1.6
const DEEPEST_BOOKMARK = 3

/** A strip for each line. The first and the last do not stand alone on a page. */
export function lineStrips(paragraph: Paragraph, width: number, style: LineStyle): Strip[] {
  const { size, leading, color, balanced, tag } = style
  const { above, below, rtl } = paragraph
  const wrapping = paragraph.wrap(width / size, 'hyphen')
  if (!wrapping) throw noRoom(width)
  const { lines } = balanced ? paragraph.balance(wrapping, width / size) : wrapping
  const height = Math.max(leading, above + below) * size
  const y = (height + (above - below) * size) / 2
  const align = style.align ?? (rtl ? 'right' : 'left')
  return lines.map((line, index) => {
    const x = leftOf({ x: 0, y, width, align }, line.width * size, align)
    const spans = paragraph.spans(line).map((span) => ({ color, ...span }))
    const keepsWithNext = index < lines.length - 1 && (index === 0 || index === lines.length - 2)
    const item: Line = { kind: 'line', x, y, size, spans, rtl, tag }
    return { height, keepsWithNext, groups: [placed([...paragraph.fieldsBehind(item), item])] }
  })
}

/** Text of our own, or one cell, in one piece. */
export function textStrip(setter: Typesetter, span: Span, width: number, style: LineStyle): Strip {
  return joined(lineStrips(new Paragraph([span], setter.fonts), width, style))
}

export function headingStrip(
  { accent, area }: Typesetter,
  paragraph: Paragraph,
  level: number,
  width: number = area.width,
  { align, tag = { role: `H${level}` as Role } }: Pick<LineStyle, 'align' | 'tag'> = {},
): Strip {
  const { size, above, below } = HEADINGS[Math.min(level, HEADINGS.length) - 1]!
  const style = { size: size * POINT, leading: HEADING_LEADING, color: accent, align, tag }
  const strip = joined(lineStrips(paragraph, width, style))
  if (level === 2) {
    strip.groups.push(
      placed([box(0, strip.height + ABOVE_RULE, width, HEAD_RULE, accent ?? '#000000')]),
    )
    strip.height += ABOVE_RULE + HEAD_RULE
  }
  const title = paragraph.text.replaceAll('\n', ' ').trim()
  const bookmark = level <= DEEPEST_BOOKMARK && title ? { level, title } : undefined
  return { ...strip, above, below, bookmark, keepsWithNext: true }
}

/** A heading of plain text. */
export function titleStrip(setter: Typesetter, text: string, level: number): Strip {
  return headingStrip(setter, new Paragraph([{ text, bold: true }], setter.fonts), level)
}
