// Text as strips: paragraphs, headings and a list of contents.
import type { Span } from '@quietzone/catalog/drawing'
import type { Align } from '../blocks/blocks.ts'
import { Paragraph } from '../paragraph.ts'
import { box, leftOf } from '../piece.ts'
import { GREY, HAIRLINE, POINT, TEXT } from '../measures.ts'
import { joined, placed, type Entry, type Strip } from './strip.ts'
import { noRoom, type Typesetter } from './typesetter.ts'

export interface LineStyle {
  size: number
  /** From one baseline to the next, in ems. */
  leading: number
  color?: string | undefined
  align?: Align | undefined
  /** Whether its lines are made about equally long. */
  balanced?: boolean | undefined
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
const CONTENTS = { column: 50, gutter: 8, number: 10, padding: 1.3, rows: 20, space: 6 }

/** A strip for each line. The first and the last do not stand alone on a page. */
export function lineStrips(paragraph: Paragraph, width: number, look: LineStyle): Strip[] {
  const { size, leading, color, balanced } = look
  const { above, below, rtl } = paragraph
  const wrapping = paragraph.wrap(width / size, true)
  if (!wrapping) throw noRoom(width)
  const { lines } = balanced ? paragraph.balance(wrapping, width / size) : wrapping
  const height = Math.max(leading, above + below) * size
  const y = (height + (above - below) * size) / 2
  const align = look.align ?? (rtl ? 'right' : 'left')
  return lines.map((line, index) => {
    const x = leftOf({ x: 0, y, width, align }, line.width * size, align)
    const spans = paragraph.spans(line).map((span) => ({ color, ...span }))
    const keepsWithNext = index < lines.length - 1 && (index === 0 || index === lines.length - 2)
    return { height, keepsWithNext, labels: [placed([{ kind: 'line', x, y, size, spans, rtl }])] }
  })
}

/** Text of our own, or one cell, in one piece. */
export function textStrip(setter: Typesetter, span: Span, width: number, look: LineStyle): Strip {
  return joined(lineStrips(new Paragraph([span], setter.fonts), width, look))
}

export function headingStrip(
  { accent, area }: Typesetter,
  paragraph: Paragraph,
  level: number,
  width: number = area.width,
): Strip {
  const { size, above, below } = HEADINGS[Math.min(level, HEADINGS.length) - 1]!
  const look = { size: size * POINT, leading: HEADING_LEADING, color: accent }
  const strip = joined(lineStrips(paragraph, width, look))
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

/** In columns that are read from top to bottom. */
export function contentsStrips(
  setter: Typesetter,
  targets: readonly { id: string; title: string }[],
): Strip[] {
  const { column, gutter, number, padding, rows, space } = CONTENTS
  const across = Math.max(1, Math.floor((setter.area.width + gutter) / (column + gutter)))
  const width = (setter.area.width + gutter) / across - gutter
  const look = { size: TEXT.body, leading: 1.25 }
  const strips: Strip[] = []
  for (let first = 0; first < targets.length; first += across * rows) {
    const some = targets.slice(first, first + across * rows)
    const down = Math.ceil(some.length / across)
    for (let row = 0; row < down; row++) {
      const inRow = some.filter((_, index) => index % down === row)
      const texts = inRow.map(({ title }) =>
        textStrip(setter, { text: title }, width - number, look),
      )
      const height = Math.max(...texts.map((text) => text.height)) + 2 * padding
      const entries: Entry[] = []
      const labels = texts.flatMap((text, index) => {
        const x = index * (width + gutter)
        const baseline = padding + (text.labels[0]?.items[0]?.y ?? 0)
        entries.push({ id: inRow[index]!.id, x, y: 0, width, height, baseline })
        const rule = placed([box(0, height - HAIRLINE, width, HAIRLINE, GREY.rule)], x)
        return [...text.labels.map((label) => ({ ...label, x, y: label.y + padding })), rule]
      })
      const [above, below] = [row === 0 ? space / 2 : 0, row === down - 1 ? space : 0]
      strips.push({ height, labels, entries, above, below })
    }
  }
  return strips
}
