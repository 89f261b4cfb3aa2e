// Shares a label's room between its barcodes and text that a browser will set. Text gives way.
import type { Size } from '@quietzone/catalog/drawing'
import { fitBarcode, sum, type Fit, type Paragraph } from '@quietzone/catalog/typeset'
import { captionHeight, fullHeight, fullWidth, type Barcode } from '@quietzone/core'
import { LOWEST_BARS } from '../fitting/solve.ts'
import { isText, type BarcodeLine, type Line, type TextLine } from './lines.ts'

/** The room inside a label, and the size of its text, in mm. */
export interface FlowRoom extends Size {
  font: number
  /** Over how many rows a line may run before it is cut short. */
  wraps: number
  paragraphs: ReadonlyMap<TextLine, Paragraph>
}

export interface FlowPlan {
  /** By the barcode's index in the template. */
  places: { fit: Fit; room: Size }[]
  /** The lines of text that there is room for. */
  kept: TextLine[]
  /** Whether the text stands beside a square symbol, with that symbol's caption. */
  beside: boolean
}

/** In ems. */
export const LINE_HEIGHT: number = 1.25
/** In ems: a little more than that of Menlo, Consolas and Liberation Mono. */
const MONOSPACE_ADVANCE = 0.61
/** The least share of the width for text that stands beside a symbol. */
const TEXT_SHARE = 0.4

/** Our font is wider than a browser's usual ones, so this errs toward more rows. */
function textHeight(lines: readonly TextLine[], room: FlowRoom): number {
  const heights = lines.map((line) => {
    const usual = line.scale * room.font
    const size = line.sizes.length > 0 ? Math.max(...line.sizes.map((of) => of(usual))) : usual
    const rows = room.paragraphs.get(line)!.wrap(room.width / size, true)?.lines.length ?? Infinity
    return Math.min(Math.max(rows, Number(line.hasPicture)), room.wraps) * size * LINE_HEIGHT
  })
  return sum(heights)
}

/** The size of a barcode at its usual module, which weighs its claim against another's. */
function usualSize(barcode: Barcode): Size {
  const { encoded } = barcode
  const { target } = encoded.look.module
  const bars = (fullHeight(encoded) || encoded.look.height) * target
  return { width: fullWidth(encoded) * target, height: bars + captionHeight(barcode, target) }
}

function sharedOut(
  rows: BarcodeLine[],
  kept: TextLine[],
  barcodes: Barcode[],
  inner: FlowRoom,
): FlowPlan {
  const sizes = barcodes.map(usualSize)
  const claims = rows.map((row) => Math.max(...row.map((index) => sizes[index]!.height)))
  const free = Math.max(0, inner.height - textHeight(kept, inner))
  const places: FlowPlan['places'] = []
  for (const [place, row] of rows.entries()) {
    const width = sum(row.map((index) => sizes[index]!.width))
    for (const index of row) {
      const room = {
        width: (inner.width * sizes[index]!.width) / width,
        height: (free * claims[place]!) / sum(claims),
      }
      places[index] = { fit: fitBarcode(barcodes[index]!, room), room }
    }
  }
  return { places, kept, beside: false }
}

function stacked(lines: readonly Line[], barcodes: Barcode[], inner: FlowRoom): FlowPlan {
  const text = lines.filter(isText)
  const rows = lines.filter((line) => Array.isArray(line))
  const bare = sharedOut(rows, [], barcodes, inner)
  const suffers = ({ fit }: FlowPlan['places'][number], index: number): boolean => {
    const alone = bare.places[index]!.fit
    if (fit.verdict === 'too-small') return true
    if (fit.verdict === 'narrow' && fit.module < alone.module) return true
    return fit.bars < Math.min(LOWEST_BARS, alone.bars)
  }
  for (let count = text.length; count > 0; count--) {
    const kept = text.slice(0, count)
    if (textHeight(kept, inner) > inner.height) continue
    const plan = sharedOut(rows, kept, barcodes, inner)
    if (!plan.places.some(suffers)) return plan
  }
  return bare
}

/** The human-readable line of a matrix symbol, if it shows one. */
export function captionOf({ settings: { text }, encoded }: Barcode): string {
  return text === true ? encoded.text : text || ''
}

export function withoutCaption(barcode: Barcode): Barcode {
  return { ...barcode, settings: { ...barcode.settings, text: false } }
}

function beside(text: TextLine[], barcode: Barcode, inner: FlowRoom): FlowPlan | undefined {
  const room = { width: inner.width * (1 - TEXT_SHARE), height: inner.height }
  const fit = fitBarcode(withoutCaption(barcode), room)
  if (fit.verdict === 'too-small') return undefined
  const width = inner.width - fullWidth(barcode.encoded) * fit.module
  const perRow = Math.floor(width / (inner.font * MONOSPACE_ADVANCE))
  const captionRows = Math.ceil(captionOf(barcode).length / perRow)
  const free = inner.height - captionRows * inner.font * LINE_HEIGHT
  if (!(free >= 0)) return undefined
  const kept = text.filter(
    (_, index) => textHeight(text.slice(0, index + 1), { ...inner, width }) <= free,
  )
  return { places: [{ fit, room }], kept, beside: true }
}

export function planLabel(lines: readonly Line[], barcodes: Barcode[], inner: FlowRoom): FlowPlan {
  const plan = stacked(lines, barcodes, inner)
  const [only] = barcodes
  if (barcodes.length !== 1 || only!.encoded.look.rowHeight !== 1) return plan
  const text = lines.filter(isText)
  if (text.length === 0 && captionOf(only!) === '') return plan
  const other = beside(text, only!, inner)
  if (!other) return plan
  const { fit } = plan.places[0]!
  const isLarger = fit.verdict === 'too-small' || other.places[0]!.fit.module > fit.module
  return isLarger || other.kept.length > plan.kept.length ? other : plan
}
