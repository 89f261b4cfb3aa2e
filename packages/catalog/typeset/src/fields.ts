// What is drawn behind a stretch of a line: a marker's yellow, code's grey, or a key.
import type { Box, Fonts, Line, Span } from '@quietzone/catalog/drawing'
import type { RunStyle } from './blocks/blocks.ts'
import { GREY, HAIRLINE } from './measures.ts'
import { box } from './piece.ts'

/** In ems: how far a field reaches above the baseline and past its text, and its height. */
const FIELD = { above: 0.92, side: 0.1, height: 1.18 }
const COLORS = { mark: '#fff3a3', code: '#f0f0f0', key: GREY.tint }
const KEY_EDGE = '#a8a8a8'

/** Stands at both ends of a key's text. The key's edge runs through its middle. */
export const KEY_SPACE = '\u00a0'

interface Field {
  span: Span & RunStyle
  start: number
  end: number
}

/** A span has several runs where it needs several fonts. */
function fieldsIn({ spans, rtl }: Line, fonts: Fonts): Field[] {
  const fields: Field[] = []
  for (const { span, x, width } of fonts.set(spans, rtl)) {
    const last = fields.at(-1)
    if (last && last.span === span) last.end = x + width
    else fields.push({ span: span as Field['span'], start: x, end: x + width })
  }
  return fields
}

export function fieldBehind(line: Line, fonts: Fonts): Box[] {
  const { x, y, size } = line
  return fieldsIn(line, fonts).flatMap(({ span, start, end }) => {
    const { field, text } = span
    if (!field) return []
    const side = (isSpaced: boolean): number =>
      field === 'key' && isSpaced ? -fonts.width(KEY_SPACE, span) / 2 : FIELD.side
    const [before, after] = [side(text.startsWith(KEY_SPACE)), side(text.endsWith(KEY_SPACE))]
    const [left, top] = [x + (start - before) * size, y - FIELD.above * size]
    const [width, height] = [(end - start + before + after) * size, FIELD.height * size]
    const face = box(left, top, width, height, COLORS[field])
    if (field !== 'key') return [face]
    const edge = HAIRLINE
    return [box(left - edge, top - edge, width + 2 * edge, height + 3 * edge, KEY_EDGE), face]
  })
}
