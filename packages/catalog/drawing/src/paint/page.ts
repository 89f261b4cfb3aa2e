// Walks a page, and paints its items on a canvas.
import { MM_PER_INCH } from '@quietzone/core'
import type { Box, Drawing, Item, Label, Line, Page } from '../drawing.ts'
import {
  ellipse,
  IDENTITY,
  multiply,
  placing,
  rectangle,
  turning,
  type Matrix,
  type Path,
} from '../geometry.ts'
import { shiftOf, STROKES } from '../text/style.ts'
import { BLACK, type Canvas } from './canvas.ts'
import { paintPicture } from './picture.ts'
import { paintSymbol, type Painter } from './symbol.ts'

/** A label's edge on a test print. */
const OUTLINE = { width: 0.13, color: '#555555' }

function paintLine(painter: Painter, line: Line, toPage: Matrix): void {
  for (const run of painter.fonts.set(line.spans, line.rtl)) {
    const { span } = run
    const { scale, rise } = shiftOf(span)
    const x = line.x + run.x * line.size
    const y = line.y - rise * line.size
    const size = scale * line.size
    const color = span.color ?? BLACK
    painter.canvas.text(run, multiply(toPage, placing(x, y, size, -size)), color)
    if (!span.struck && !span.underlined) continue
    for (const stroke of ['struck', 'underlined'] as const) {
      const height = STROKES.thickness * size
      const top = y - STROKES[stroke] * size - height / 2
      const box = { kind: 'box', x, y: top, width: run.width * size, height, color } as const
      if (span[stroke]) paintBox(painter, box, toPage)
    }
  }
}

/** On a printer's dots, rules of one thickness come out alike, and none vanishes. */
function paintBox({ canvas, dot }: Painter, box: Box, toPage: Matrix): void {
  const side = (length: number): number =>
    dot ? Math.max(1, Math.round(length / dot)) * dot : length
  const [across, , , down, left, top] = toPage
  if (canvas.box && across === 1 && down === 1) {
    return canvas.box(
      left + box.x,
      top + box.y,
      side(box.width),
      side(box.height),
      box.color ?? BLACK,
    )
  }
  const path = rectangle(box.x, box.y, side(box.width), side(box.height))
  canvas.fill({ path, paint: box.color ?? BLACK, crisp: true }, toPage)
}

function paintItem(painter: Painter, item: Item, toPage: Matrix): void {
  if (item.kind === 'symbol') paintSymbol(painter, item, toPage)
  else if (item.kind === 'line') paintLine(painter, item, toPage)
  else if (item.kind === 'box') paintBox(painter, item, toPage)
  else if (item.kind === 'flow') throw new TypeError('Only a browser lays out a flow of HTML.')
  else {
    const box = multiply(toPage, placing(item.x, item.y, item.width, item.height))
    paintPicture(painter.canvas, item.picture, box)
  }
}

function paintOutline({ canvas, dot = 0 }: Painter, { x, y, width, height, round }: Label): void {
  const edge = (inset: number): Path =>
    round
      ? ellipse(x + width / 2, y + height / 2, width / 2 - inset, height / 2 - inset)
      : rectangle(x + inset, y + inset, width - 2 * inset, height - 2 * inset)
  const path = [...edge(0), ...edge(Math.max(OUTLINE.width, dot))]
  canvas.fill({ path, evenOdd: true, paint: OUTLINE.color }, IDENTITY)
}

/** Takes a label, as it is read, to the page. */
export function labelToPage({ x, y, width, height, turn = 0 }: Label): Matrix {
  if (turn === 0) return placing(x, y)
  const turned = turn % 180 ? turning(turn, height, width) : turning(turn, width, height)
  return multiply(placing(x, y), turned)
}

function paintLabel(painter: Painter, label: Label): void {
  const toPage = labelToPage(label)
  for (const item of label.items) paintItem(painter, item, toPage)
}

export function paintPage(
  canvas: Canvas,
  page: Page,
  { fonts, dpi }: Pick<Drawing, 'fonts' | 'dpi'>,
): void {
  const painter = { canvas, fonts, dot: dpi ? MM_PER_INCH / dpi : undefined }
  for (const label of page.labels) {
    const own = label.fonts ? { ...painter, fonts: label.fonts } : painter
    if (label.clips && canvas.clip) {
      const edge = rectangle(label.x, label.y, label.width, label.height)
      canvas.clip(edge, () => paintLabel(own, label))
    } else paintLabel(own, label)
    if (label.outline) paintOutline(painter, label)
  }
  for (const mark of page.marks ?? []) paintItem(painter, mark, IDENTITY)
}
