// The room that a label has for its content.
import { turnedSize, type Size } from '@quietzone/catalog/drawing'
import { LEAST_TEXT, type Room } from '@quietzone/catalog/typeset'
import { badOption } from '@quietzone/core'
import { clearanceOf } from '../stock/clearance.ts'
import type { Stock } from '../stock/stock.ts'
import type { LabelOptions } from '../options.ts'

/** A label as it is read, after any turn. */
export interface LabelArea {
  label: Size
  /** The part of it where ink may go. */
  inner: Size
  /** From the label's middle to that part's, since a printer's margins are uneven. */
  shift: { x: number; y: number }
  /** How much label lies above and below that part, out of the printer's reach and so blank. */
  blank: number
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

/** @throws {BarcodeError} */
export function areaOf(stock: Stock, options: LabelOptions): LabelArea {
  const { turn = 0, padding } = options
  const [[left, right], [top, bottom]] = clearanceOf(stock, options)
  // Clockwise from the top. A turn brings a later edge of the page to the top of what is read.
  const edges = [top, right, bottom, left]
  const [above = 0, after = 0, below = 0, before = 0] = edges.map(
    (_, at) => edges[(at + turn / 90) % 4],
  )
  const label = turnedSize(stock.label, turn)
  const inner = { width: label.width - (before + after), height: label.height - (above + below) }
  if (Math.min(inner.width, inner.height) <= 0) {
    throw badOption('The padding or the offset leaves no room on this label. Lower it.')
  }
  const other = stock.endless === 'width' ? 'height' : 'width'
  return {
    label,
    inner,
    shift: { x: (before - after) / 2, y: (above - below) / 2 },
    blank: stock.printer && padding === undefined ? Math.min(above, below) : 0,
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
  const { label, inner, shift, round, endless } = area
  if (endless) return [tapeRoom(inner, endless)]
  if (round) {
    return IN_CIRCLE[hasBars ? 'bars' : 'other'].map((aspect) => {
      const diagonal = Math.hypot(aspect, 1)
      return room({ width: (inner.width * aspect) / diagonal, height: inner.height / diagonal })
    })
  }
  if (margin === 0) return [room(inner)]
  const clear = 2 * Math.min(MOST_MARGIN, margin * Math.min(label.width, label.height))
  const width = Math.min(inner.width, label.width - clear - 2 * Math.abs(shift.x))
  const height = Math.min(inner.height, label.height - clear - 2 * Math.abs(shift.y))
  const isInset = width < inner.width || height < inner.height
  return isInset ? [room({ width, height }, inner), room(inner)] : [room(inner)]
}
