// Walks a page, and paints its items on a canvas.
import { MM_PER_INCH } from '@quietzone/core'
import type { Box, Drawing, Item, Label, Line, Page, PlacedPicture, Tag } from '../drawing.ts'
import {
  ellipse,
  IDENTITY,
  multiply,
  placing,
  rectangle,
  turnedSize,
  turning,
  type Matrix,
  type Path,
} from '../geometry.ts'
import { shiftOf, STROKES } from '../text/style.ts'
import { BLACK, type Canvas } from './canvas.ts'
import { paintPicture } from './picture.ts'
import { paintSymbol, type Painter } from './symbol.ts'
import type { Tagger } from './tagger.ts'

/** A label's edge on a test print. */
const OUTLINE = { width: 0.13, color: '#555555' }

function paintLine(painter: Painter, line: Line, toPage: Matrix): void {
  const runs = painter.fonts.set(line.spans, line.rtl)
  for (const run of runs) {
    const { span } = run
    const { scale, rise } = shiftOf(span)
    const x = line.x + run.x * line.size
    const y = line.y - rise * line.size
    const size = scale * line.size
    const color = span.color ?? BLACK
    const matrix = multiply(toPage, placing(x, y, size, -size))
    painter.tagger?.text(run, matrix)
    painter.canvas.text(run, matrix, color, run === runs.at(-1))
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
  const [width, height, color] = [side(box.width), side(box.height), box.color ?? BLACK]
  const [across, , , down, left, top] = toPage
  if (canvas.box && across === 1 && down === 1) {
    return canvas.box(left + box.x, top + box.y, width, height, color)
  }
  const path = rectangle(box.x, box.y, width, height)
  canvas.fill({ path, paint: color, crisp: true }, toPage)
}

/** A picture without alt text is named after its file. */
function nameOf({ alt, address }: PlacedPicture): string {
  const file = address.startsWith('data:')
    ? undefined
    : /([^/\\]+)$/.exec(address.split(/[?#]/)[0]!)
  return alt?.trim() || file?.[1] || 'Picture'
}

/** `tag` is that of the item's label. */
function paintItem(painter: Painter, item: Item, toPage: Matrix, tag?: Tag): void {
  if (item.kind === 'box' || item.kind === 'flow') painter.tagger?.item()
  else painter.tagger?.item(item.tag, tag)
  if (item.kind === 'symbol') paintSymbol(painter, item, toPage)
  else if (item.kind === 'line') paintLine(painter, item, toPage)
  else if (item.kind === 'box') paintBox(painter, item, toPage)
  else if (item.kind === 'flow') throw new TypeError('Only a browser lays out a flow of HTML.')
  else {
    const box = multiply(toPage, placing(item.x, item.y, item.width, item.height))
    painter.tagger?.figure(nameOf(item), box)
    paintPicture(painter.canvas, item.picture, box)
  }
}

function paintOutline(painter: Painter, { x, y, width, height, round }: Label): void {
  const { canvas, dot = 0, tagger } = painter
  tagger?.item()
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
  const face = turnedSize({ width, height }, turn)
  return multiply(placing(x, y), turning(turn, face.width, face.height))
}

function paintLabel(painter: Painter, label: Label): void {
  const toPage = labelToPage(label)
  // An empty row of a form is still a row.
  if (label.tag && label.items.length === 0) painter.tagger?.item(label.tag)
  for (const item of label.items) paintItem(painter, item, toPage, label.tag)
}

export function paintPage(
  canvas: Canvas,
  page: Page,
  { fonts, dpi }: Pick<Drawing, 'fonts' | 'dpi'>,
  tagger?: Tagger,
): void {
  const painter = { canvas, fonts, tagger, dot: dpi ? MM_PER_INCH / dpi : undefined }
  for (const label of page.labels) {
    const own = label.fonts ? { ...painter, fonts: label.fonts } : painter
    if (label.clips && canvas.clip) {
      const edge = rectangle(label.x, label.y, label.width, label.height)
      tagger?.end()
      canvas.clip(edge, () => {
        paintLabel(own, label)
        tagger?.end()
      })
    } else paintLabel(own, label)
    if (label.outline) paintOutline(painter, label)
  }
  for (const mark of page.marks ?? []) paintItem(painter, mark, IDENTITY)
  tagger?.end()
}
