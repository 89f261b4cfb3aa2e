// Text as strips: paragraphs, headings and a list of contents.
import type { Line, Role, Span, Tag } from '@quietzone/catalog/drawing'
import type { Align } from '../blocks/blocks.ts'
import { Paragraph } from '../paragraph.ts'
import { box, leftOf } from '../piece.ts'
import { GREY, HAIRLINE, POINT, TEXT } from '../measures.ts'
import { joined, moved, placed, type Entry, type Strip } from './strip.ts'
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
/** In mm: the rule under a heading of level 2. */
const HEADING_RULE = { space: 1.6, thickness: 0.35 }
const DEEPEST_BOOKMARK = 3

/**
 * In mm: the least width of a column, the gutter, the room for a page number, and the space above
 * and below an entry. A column is cut after `rows` entries, so that a page can end there.
 */
const CONTENTS = { column: 50, gutter: 8, number: 10, padding: 1.3, rows: 20, space: 6, indent: 5 }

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
    return { height, keepsWithNext, labels: [placed([...paragraph.fieldsBehind(item), item])] }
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
    const { space, thickness } = HEADING_RULE
    strip.labels.push(placed([box(0, strip.height + space, width, thickness, accent ?? '#000000')]))
    strip.height += space + thickness
  }
  const title = paragraph.text.replaceAll('\n', ' ').trim()
  const bookmark = level <= DEEPEST_BOOKMARK && title ? { level, title } : undefined
  return { ...strip, above, below, bookmark, keepsWithNext: true }
}

/** A heading of plain text. */
export function titleStrip(setter: Typesetter, text: string, level: number): Strip {
  return headingStrip(setter, new Paragraph([{ text, bold: true }], setter.fonts), level)
}

/** In columns that are read from top to bottom. Entries that have a `depth` make one column. */
export function contentsStrips(
  setter: Typesetter,
  targets: readonly { id: string; title: string; depth?: number }[],
): Strip[] {
  const { column, gutter, number, padding, rows, space } = CONTENTS
  const room = setter.area.width
  const isNested = targets[0]?.depth !== undefined
  const across = isNested ? 1 : Math.max(1, Math.floor((room + gutter) / (column + gutter)))
  const width = (room + gutter) / across - gutter
  const list: Tag = { role: 'TOC' }
  const strips: Strip[] = []
  for (let first = 0; first < targets.length; first += across * rows) {
    const some = targets.slice(first, first + across * rows)
    const down = Math.ceil(some.length / across)
    for (let row = 0; row < down; row++) {
      const inRow = some.filter((_, index) => index % down === row)
      const texts = inRow.map(({ title, depth = 0 }) => {
        const tag: Tag = { role: 'TOCI', parent: list }
        const indent = Math.min(depth * CONTENTS.indent, width / 4)
        const style = { size: TEXT.body, leading: 1.25, tag }
        const text = textStrip(setter, { text: title }, width - number - indent, style)
        return { ...text, tag, indent }
      })
      const height = Math.max(...texts.map((text) => text.height)) + 2 * padding
      const entries: Entry[] = []
      const labels = texts.flatMap((text, index) => {
        const x = index * (width + gutter)
        const baseline = padding + (text.labels[0]?.items[0]?.y ?? 0)
        entries.push({ id: inRow[index]!.id, x, y: 0, width, height, baseline, tag: text.tag })
        const rule = placed([box(0, height - HAIRLINE, width, HAIRLINE, GREY.rule)], x)
        return [...moved(text.labels, x + text.indent, padding), rule]
      })
      const isFirst = row === 0 && (first === 0 || !isNested)
      const isLast = row === down - 1 && (some.at(-1) === targets.at(-1) || !isNested)
      const [above, below] = [isFirst ? space / 2 : 0, isLast ? space : 0]
      strips.push({ height, labels, entries, above, below })
    }
  }
  return strips
}
