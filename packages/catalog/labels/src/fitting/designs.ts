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
  type Trial,
} from '@quietzone/catalog/typeset'
import { captionOf, isPrice, onlyIf, plain, type LabelStyle } from './arrange.ts'
import { WIDE } from './sizer.ts'

type Design = (texts: Text[], row: SymbolRow, room: Room, style: LabelStyle) => Piece[]

/** In ems: a price's size on a line of its own, on a cramped label, and its column beside a barcode. */
const PRICE = { alone: 2.9, least: 2, column: 7 }
const SHELF = {
  /** A matrix symbol's value is for the staff, and so is small. */
  caption: 0.7,
  /** The most of the width that the symbol takes, which leaves the larger part to the price. */
  symbol: 0.42,
  /** A matrix symbol of its standard's least size would look lost beside the price. */
  matrixSurplus: 0.7,
  /** A label this many times as wide as high has no room for a name above the rest. */
  strip: 3,
}
/** Just under the share of its size at which the solver's roomier stages end. */
const SMALL_TEXT = 0.71
/** An asset's number is its largest text, and shrinks by itself sooner than the rest. */
const ASSET_NUMBER = { scale: 1.6, leastScale: 0.9 }
/** The most of the width that a symbol takes from an address. */
const ADDRESS_SYMBOL = 0.2
/** In mm: the lowest asset label that has room for a band. */
const BANDED_HEIGHT = 17

/** A piece whose symbols claim little more than their standard asks, as they are not what is read first. */
function withSmallSymbols(piece: Piece, share = 0): Piece {
  return {
    measure: (width, trial) => piece.measure(width, { ...trial, surplus: trial.surplus * share }),
  }
}

/** A piece that does not shrink with the rest of the label. */
function withFixedText(piece: Piece): Piece {
  return {
    measure: (width, trial) =>
      piece.measure(width, trial.splits ? trial : { ...trial, size: trial.room.text }),
  }
}

/** Whether bars are cut short, and text is small already. */
function isCramped({ bars, size, room }: Trial): boolean {
  return bars !== undefined && size <= Math.max(LEAST_TEXT, room.text * SMALL_TEXT)
}

/** Whether a price can stand beside the barcode. */
function hasRoomBeside(row: SymbolRow, room: Room): boolean {
  const [fit] = row.fits(room.width, { room, size: room.text, surplus: 0 })
  const rest = room.nominal.width - (fit?.width ?? Infinity)
  const isWide = room.nominal.width > WIDE * room.nominal.height
  return isWide && rest >= PRICE.column * room.text
}

/** The name across the top, and under it the barcode beside a price that is as large as it can be. */
const price: Design = (texts, row, room, style) => {
  const amount = texts.find(isPrice)
  if (!amount) return plain([...texts, row], room.nominal, style)
  const symbol = row.symbols[0]!
  const caption = captionOf(row, style).map((text) => text.with({ scale: SHELF.caption }))
  const was = texts.filter(({ setting }) => setting.className === 'qz-was')
  const names = texts.filter((text) => text !== amount && !was.includes(text))
  const lined = amount.with({ scale: PRICE.alone })
  const tag = (...line: Piece[]): Piece =>
    stack([...names, ...was, ...line, CLEARANCE, withSmallSymbols(row), ...caption])
  const tags = [tag(GAP_PIECE, lined), onlyIf(tag(amount.with({ scale: PRICE.least })), isCramped)]
  if (!hasRoomBeside(row, room)) return tags
  const heads = names.map((text) => text.with({ align: style.align, isRanged: true }))
  const sides = { left: symbol, align: 'right', share: SHELF.symbol, space: 1 } as const
  const foot = beside(stack([...was, withFixedText(amount), ...caption]), sides)
  const shelf = stack(
    [...heads, GAP_PIECE, withSmallSymbols(foot, row.aspect ? SHELF.matrixSurplus : 0)],
    true,
  )
  if (room.nominal.width < SHELF.strip * room.nominal.height) return [shelf, ...tags]
  return [
    withSmallSymbols(beside(stack([...names, ...was, lined, ...caption]), sides)),
    shelf,
    ...tags,
  ]
}

/** The title on a band, and the number large enough to read out over the telephone. */
const asset: Design = (texts, row, { nominal: room }, style) => {
  const title = texts.find(({ setting }) => setting.className === 'qz-title')
  const others = texts.filter((text) => text !== title)
  const number = captionOf(row, style).map((text) => text.with(ASSET_NUMBER))
  const bare = new SymbolRow(row.symbols, row.align, undefined)
  const body = row.aspect ? [bare, ...number, ...others] : [...others, bare]
  if (!title) return plain(body, room, style)
  const unbanded = plain([title, ...body], room, style)
  if (room.height < BANDED_HEIGHT) return unbanded
  const head = band(title.with({ color: '#ffffff' }))
  return [...plain(body, room, style).map((rest) => stack([head, rest])), ...unbanded]
}

/** A square symbol stands small at the end of the lines, and bars stand under them. */
const address: Design = (texts, row, _, style) => {
  const caption = captionOf(row, style)
  const under = stack([...texts, GAP_PIECE, withSmallSymbols(row), ...caption])
  if (!row.aspect) return [under]
  const { align } = style
  const side = align === 'right' ? 'left' : 'right'
  const sides = { [side]: row.symbols[0]!, align, share: ADDRESS_SYMBOL }
  return [withSmallSymbols(beside(stack([...texts, ...caption]), sides)), under]
}

const DESIGNS = { price, asset, address }

export function arrangements(parts: readonly Part[], room: Room, style: LabelStyle): Piece[] {
  const row = parts.at(-1)
  if (!style.design || !(row instanceof SymbolRow)) return plain(parts, room.nominal, style)
  const texts = parts.filter((part) => part instanceof Text)
  return DESIGNS[style.design](texts, row, room, style)
}
