// The room that a label has for its content.
import type { Size } from '@quietzone/drawing'
import { LEAST_TEXT, type Room } from '@quietzone/layout'
import { badOption } from '@quietzone/template'
import type { Stock } from '../stock/stock.ts'
import type { LabelOptions } from '../options.ts'

/** A label as it is read, after any turn. */
export interface LabelArea {
  label: Size
  /** The middle of it, where ink may go. */
  inner: Size
  round: boolean
  /** On tape, the side that follows the content. */
  endless: keyof Size | undefined
}

/** Widths over heights of the rectangles that are tried in a circle, for bars and for the rest. */
const IN_CIRCLE = { bars: [1.3, 1.7, 1, 2.4], other: [1, 0.75, 1.4, 2] }
/** In mm: the widest margin that content is given for its looks. */
const MOST_MARGIN = 5
/**
 * Text grows as the fourth root of the area, since a larger label is there to hold more: 3.6 mm
 * (10 pt) on an address label, and 5.8 mm on a shipping label. On a low label it leaves room for
 * bars, and on the smallest it can still shrink a little.
 */
const TEXT = { factor: 0.53, exponent: 0.25, mostOfHeight: 0.3, headroom: 1.15 }
/** Along tape, where length is free, text is a third of the width, up to this many mm. */
const TAPE_TEXT = { lines: 3, most: 4.5 }
/** The length that tape is taken to have for its proportions, as a multiple of its width. */
const NOMINAL_TAPE = { width: 3.5, height: 0.6 }

/** The room inside a label. An offset takes room away where it would push a label off its page. */
export function innerSize(stock: Stock, { padding, offset = [0, 0] }: LabelOptions): Size {
  const { label, printable, page, grid, margin, pitch } = stock
  const usual = Math.min(label.width, label.height) < 15 ? 0.75 : 1.5
  const [width = 0, height = 0] = (['width', 'height'] as const).map((side, axis) => {
    const edge = padding ?? (printable ? (label[side] - printable[side]) / 2 : usual)
    const last = page[side] - margin[axis]! - (grid[axis]! - 1) * pitch[axis]! - label[side]
    const overhang = Math.max(-offset[axis]! - margin[axis]!, offset[axis]! - last)
    return label[side] - 2 * Math.max(edge, overhang + 0.3)
  })
  if (Math.min(width, height) > 0) return { width, height }
  throw badOption('The padding or the offset leaves no room on this label. Lower it.')
}

export function turned({ width, height }: Size, turn: number = 0): Size {
  return turn % 180 === 0 ? { width, height } : { width: height, height: width }
}

/** @throws {BarcodeError} */
export function areaOf(stock: Stock, options: LabelOptions): LabelArea {
  const { turn = 0 } = options
  const other = stock.endless === 'width' ? 'height' : 'width'
  return {
    label: turned(stock.label, turn),
    inner: turned(innerSize(stock, options), turn),
    round: Boolean(stock.round),
    endless: stock.endless && turn % 180 !== 0 ? other : stock.endless,
  }
}

function room(size: Size, nominal: Size = size, least = 0): Room {
  const text = Math.min(
    TEXT.factor * (nominal.width * nominal.height) ** TEXT.exponent,
    nominal.height * TEXT.mostOfHeight,
  )
  return { ...size, nominal, text: Math.max(LEAST_TEXT * TEXT.headroom, least, text) }
}

function tapeRoom(inner: Size, endless: keyof Size): Room {
  const across = endless === 'width' ? inner.height : inner.width
  const nominal = { ...inner, [endless]: across * NOMINAL_TAPE[endless] }
  return room(
    inner,
    nominal,
    endless === 'width' ? Math.min(across / TAPE_TEXT.lines, TAPE_TEXT.most) : 0,
  )
}

/**
 * The rectangles that content may fill, the best first. `margin` is the share of the label's
 * shorter side that content stays from its edges, if it can.
 */
export function roomsOf(area: LabelArea, hasBars: boolean, margin = 0): Room[] {
  const { label, inner, round, endless } = area
  if (endless) return [tapeRoom(inner, endless)]
  if (round) {
    return IN_CIRCLE[hasBars ? 'bars' : 'other'].map((aspect) => {
      const diagonal = Math.hypot(aspect, 1)
      return room({ width: (inner.width * aspect) / diagonal, height: inner.height / diagonal })
    })
  }
  const clear = 2 * Math.min(MOST_MARGIN, margin * Math.min(label.width, label.height))
  const width = Math.min(inner.width, label.width - clear)
  const height = Math.min(inner.height, label.height - clear)
  const isInset = width < inner.width || height < inner.height
  return isInset ? [room({ width, height }, inner), room(inner)] : [room(inner)]
}
