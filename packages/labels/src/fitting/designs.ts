// The ready layouts. Each gives the ways in which its parts can stand, the best first.
import {
  band,
  beside,
  CLEARANCE,
  GAP_PIECE,
  LEAST_TEXT,
  stack,
  SymbolRow,
  Text,
  type Part,
  type Piece,
  type Room,
} from '@quietzone/layout'
import { captionOf, plain, type Manner } from './arrange.ts'
import { WIDE } from './sizer.ts'

type Design = (texts: Text[], row: SymbolRow, room: Room, manner: Manner) => Piece[]

/** In ems: a price's size on a line of its own, on a cramped label, and its column beside a barcode. */
const PRICE = { alone: 2.9, least: 2, column: 7 }
/** In its own ems: the width of a price of four digits. No shorter one is set larger than that. */
const USUAL_PRICE = 4.1
/** In mm: the lowest asset label that has room for a band. */
const BANDED_HEIGHT = 17

/** A piece whose symbols claim little more than their standard asks, as they are not what is read first. */
function modest(piece: Piece, share = 0): Piece {
  return {
    measure: (width, trial) =>
      piece.measure(width, { ...trial, generosity: trial.generosity * share }),
  }
}

/** A piece that does not shrink with the rest of the label. */
function steady(piece: Piece): Piece {
  return {
    measure: (width, trial) =>
      piece.measure(width, trial.splits ? trial : { ...trial, size: trial.room.text }),
  }
}

/** A piece that is tried only when bars are cut short and text is small already. */
function lastResort(piece: Piece): Piece {
  return {
    measure: (width, trial) =>
      trial.bars !== undefined && trial.size <= Math.max(LEAST_TEXT, trial.room.text * 0.71)
        ? piece.measure(width, trial)
        : undefined,
  }
}

/**
 * The ems that are free beside the barcode, if a price can stand there. It depends on the barcode
 * and not on the price, so that the labels of a sheet look alike.
 */
function roomBeside(row: SymbolRow, room: Room): number | undefined {
  const [fit] = row.fits(room.width, { room, size: room.text, generosity: 0 })
  const rest = room.nominal.width - (fit?.width ?? Infinity)
  const isWide = room.nominal.width > WIDE * room.nominal.height
  return isWide && rest >= PRICE.column * room.text ? rest / room.text : undefined
}

/** The name across the top, and under it the barcode beside a price that is as large as it can be. */
const price: Design = (texts, row, room, manner) => {
  const amount = texts.find(({ isPrice }) => isPrice)
  if (!amount) return plain([...texts, row], room.nominal, manner)
  const symbol = row.symbols[0]!
  const caption = captionOf(row, manner).map((text) => text.with({ scale: 0.7 }))
  const names = texts.filter((text) => text !== amount)
  const lined = amount.with({ scale: PRICE.alone })
  const tag = (line: Text): Piece => stack([...names, line, CLEARANCE, modest(row), ...caption])
  const tags = [tag(lined), lastResort(tag(amount.with({ scale: PRICE.least })))]
  const free = roomBeside(row, room)
  if (free === undefined) return tags
  const large = amount.with({ scale: Math.min(amount.setting.scale, free / USUAL_PRICE) })
  const heads = names.map((text) =>
    text.with({ align: manner.align ?? (text.paragraph.rtl ? 'right' : 'left') }),
  )
  const sides = { side: 'left', align: 'right', share: 0.42, space: 1 } as const
  const foot = beside(symbol, stack([steady(large), ...caption]), sides)
  const shelf = stack([...heads, GAP_PIECE, modest(foot, row.aspect ? 0.7 : 0)], true)
  if (room.nominal.width < 3 * room.nominal.height) return [shelf, ...tags]
  return [modest(beside(symbol, stack([...names, lined, ...caption]), sides)), shelf, ...tags]
}

/** The title on a band, and the number large enough to read out over the telephone. */
const asset: Design = (texts, row, { nominal: room }, manner) => {
  const title = texts.find(({ setting }) => setting.className === 'qz-title')
  const others = texts.filter((text) => text !== title)
  const number = captionOf(row, manner).map((text) => text.with({ scale: 1.6, leastScale: 0.9 }))
  const bare = new SymbolRow(row.symbols, row.align, undefined)
  const body = row.aspect ? [bare, ...number, ...others] : [...others, bare]
  if (!title) return plain(body, room, manner)
  const unbanded = plain([title, ...body], room, manner)
  if (room.height < BANDED_HEIGHT) return unbanded
  const head = band(title.with({ color: '#ffffff' }))
  return [...plain(body, room, manner).map((rest) => stack([head, rest])), ...unbanded]
}

/** A square symbol stands small at the end of the lines, and bars stand under them. */
const address: Design = (texts, row, _, manner) => {
  const caption = captionOf(row, manner)
  const under = stack([...texts, GAP_PIECE, modest(row), ...caption])
  if (!row.aspect) return [under]
  const { align } = manner
  const sides = { side: align === 'right' ? 'left' : 'right', align, share: 0.2 } as const
  return [modest(beside(row.symbols[0]!, stack([...texts, ...caption]), sides)), under]
}

const DESIGNS = { price, asset, address }

export function arrangements(parts: readonly Part[], room: Room, manner: Manner): Piece[] {
  const row = parts.at(-1)
  if (!manner.design || !(row instanceof SymbolRow)) return plain(parts, room.nominal, manner)
  const texts = parts.filter((part) => part instanceof Text)
  return DESIGNS[manner.design](texts, row, room, manner)
}
