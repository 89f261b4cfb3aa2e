// What an item of a list begins with.
import type { Fonts } from '@quietzone/catalog/drawing'
import type { Block, BoxBlock } from '../blocks/blocks.ts'
import { GREY } from '../measures.ts'
import { Paragraph } from '../paragraph.ts'
import { frameOf } from '../photos.ts'
import { moved, placed, type Strip } from './strip.ts'
import { lineStrips, type LineStyle } from './text.ts'

const TICK = '✓'
/**
 * In ems: the side of a task's box, its tick's size, and the space after a number.
 * The tick's baseline is a share of the side.
 */
const TASK = { side: 0.9, tick: 0.8, space: 0.35, baseline: 0.82 }

/** In ems. */
export function markerWidth(item: Block, fonts: Fonts): number {
  if (item.kind !== 'box' || !item.marker) return 0
  const hasBoth = item.isDone !== undefined && item.marker.endsWith('.')
  return fonts.width(item.marker) + (hasBoth ? TASK.side + TASK.space : 0)
}

/** An item's bullet, number or box, at the right end of `width`. */
export function markerStrip(
  { marker = '', isDone, tag: body }: BoxBlock,
  width: number,
  style: LineStyle,
  fonts: Fonts,
): Strip {
  const { size } = style
  const tag = { role: 'Lbl', parent: body?.parent } as const
  const isTask = isDone !== undefined
  const side = TASK.side * size
  const text = isTask && !marker.endsWith('.') ? '\u00a0' : marker
  const paragraph = new Paragraph([{ text }], fonts)
  const line = lineStrips(paragraph, width, { ...style, align: 'right', tag })[0]!
  if (!isTask) return line
  const items = frameOf({ width: side, height: side }, GREY.text)
  const tick = { text: TICK, bold: true }
  const em = TASK.tick * size
  const x = (side - fonts.width(TICK, tick) * em) / 2
  if (isDone) items.push({ kind: 'line', x, y: side * TASK.baseline, size: em, spans: [tick], tag })
  const number = text === marker ? moved(line.groups, -side - TASK.space * size, 0) : []
  return { ...line, groups: [...number, placed(items, width - side, (line.height - side) / 2)] }
}
