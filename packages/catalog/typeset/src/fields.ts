// What is drawn behind a stretch of a line: a marker's yellow, code's grey, or a key.
import type { Box, Fonts, Line } from '@quietzone/catalog/drawing'
import type { RunStyle } from './blocks/blocks.ts'
import { GREY, HAIRLINE } from './measures.ts'
import { box } from './piece.ts'

/** In ems: how far a field reaches above the baseline and past its text, and its height. */
const FIELD = { above: 0.92, side: 0.1, height: 1.18 }
const COLORS = { mark: '#fff3a3', code: '#f0f0f0', key: GREY.tint }
const KEY_EDGE = '#a8a8a8'

export function fieldBehind({ x, y, size, spans, rtl }: Line, fonts: Fonts): Box[] {
  return fonts.set(spans, rtl).flatMap((run) => {
    const { field } = run.span as RunStyle
    if (!field) return []
    // A key's edge would touch its neighbours.
    const side = field === 'key' ? -FIELD.side / 4 : FIELD.side
    const [left, top] = [x + (run.x - side) * size, y - FIELD.above * size]
    const [width, height] = [(run.width + 2 * side) * size, FIELD.height * size]
    const face = box(left, top, width, height, COLORS[field])
    if (field !== 'key') return [face]
    const edge = HAIRLINE
    return [box(left - edge, top - edge, width + 2 * edge, height + 3 * edge, KEY_EDGE), face]
  })
}
