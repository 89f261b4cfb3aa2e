// The ways in which a label's parts can stand to each other, the best first.
import type { Size } from '@quietzone/catalog/drawing'
import {
  beside,
  CLEARANCE,
  GAP_PIECE,
  inCells,
  piecesOf,
  tablesFit,
  stack,
  SymbolRow,
  TableRow,
  Text,
  type Align,
  type Part,
  type Piece,
  type Trial,
} from '@quietzone/catalog/typeset'
import { WIDE } from './sizer.ts'
import type { LabelOptions } from '../options.ts'

export interface LabelStyle {
  design: LabelOptions['design']
  /** What the option `align` says. */
  align: Align | undefined
  /** Whether it has rules or tables, and so is set like a form. */
  isForm: boolean
  isAlongTape: boolean
  /** Whether a symbol's caption is shown though nobody asked for it. */
  showsValues: boolean
}

/** A label this many times as wide as high has room for two squares, and text between them. */
const LONG = 2.5

export function isPrice(part: Part): boolean {
  return part instanceof Text && part.setting.className.endsWith('qz-price')
}

export function captionOf({ caption }: SymbolRow, { showsValues }: LabelStyle): Text[] {
  return caption && (showsValues || caption.role !== 'automatic') ? [caption] : []
}

/** The piece, for only those trials that pass the test. */
export function onlyIf(piece: Piece, test: (trial: Trial, width: number) => boolean): Piece {
  return {
    measure: (width, trial) => (test(trial, width) ? piece.measure(width, trial) : undefined),
  }
}

function stacked(parts: readonly Part[], style: LabelStyle): Piece {
  const all = parts.flatMap((part, index) => {
    if (!(part instanceof SymbolRow)) return part
    const caption = captionOf(part, style).map((text) => text.with({ align: part.align }))
    return [...(index > 0 && !part.aspect ? [CLEARANCE] : []), part, ...caption]
  })
  return stack(piecesOf(all), style.isForm)
}

function besideSymbol(row: SymbolRow, column: readonly Part[], { align }: LabelStyle): Piece {
  const side = align === 'right' ? 'right' : 'left'
  return beside(stack(piecesOf(column)), { [side]: row.symbols[0]!, align })
}

const isSquare = (part: Part): part is SymbolRow => part instanceof SymbolRow && !!part.aspect
const isText = (part: Part | undefined): boolean =>
  part instanceof Text || part instanceof TableRow || part === GAP_PIECE

/** Puts beside each square symbol the text around it, as far as a rule or another symbol. */
function withTextBeside(
  parts: readonly Part[],
  style: LabelStyle,
  takes: 'all' | 'caption',
): Piece[] {
  const squares = parts.filter(isSquare)
  const leads = isSquare(parts[0]!)
  const done: Part[] = []
  let isChanged = false
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index]!
    if (!isSquare(part)) {
      done.push(part)
      continue
    }
    const column: Part[] = []
    if (takes === 'all') {
      while (isText(done.at(-1))) column.unshift(done.pop()!)
      const takesNext = leads || part === squares.at(-1)
      while (takesNext && isText(parts[index + 1])) column.push(parts[++index]!)
    }
    column.push(...captionOf(part, style))
    const hasText = column.some((one) => one !== GAP_PIECE)
    done.push(hasText ? besideSymbol(part, column, style) : part)
    isChanged ||= hasText
  }
  return isChanged ? [stacked(done, style)] : []
}

/** Two symbols with only text between them stand at the two ends of a long label, as on a cable flag. */
function atBothEnds(parts: readonly Part[], room: Size, style: LabelStyle): Piece[] {
  const [first, ...column] = parts.filter((part) => part !== GAP_PIECE)
  const ends = [first, column.pop()].filter((part) => part instanceof SymbolRow)
  const [left, right, ...more] = ends.flatMap(({ symbols }) => symbols)
  const isBetween =
    ends.length === 2 && more.length === 0 && column.length > 0 && column.every(isText)
  if (!isBetween || room.width < LONG * room.height) return []
  column.push(...ends.flatMap((row) => captionOf(row, style)))
  const sides = { left: left!, right: right!, align: style.align ?? 'center' }
  const meetStandard = (trial: Trial, width: number): boolean =>
    ends.every((row) => row.fits(width / 2, trial)[0]?.verdict !== 'narrow')
  return [onlyIf(beside(stack(piecesOf(column)), sides), meetStandard)]
}

/** A table has its barcodes in their cells, if they meet their standard there. */
function asTable(parts: readonly Part[], style: LabelStyle): Piece[] {
  const joined = inCells(parts)
  if (!joined) return []
  const hasRoom = (trial: Trial, width: number): boolean => {
    const isCramped = trial.splits || trial.undersized || trial.bars !== undefined
    return !isCramped && tablesFit(joined, width, trial)
  }
  return [onlyIf(stacked(joined, style), hasRoom)]
}

export function plain(parts: readonly Part[], room: Size, style: LabelStyle): Piece[] {
  return [
    ...asTable(parts, style),
    ...atBothEnds(parts, room, style),
    ...inOneColumn(parts, room, style),
  ]
}

/** Along tape, length is free, so text that has no room above the bars stands beside them. */
function besideBars(parts: readonly Part[], style: LabelStyle): Piece[] {
  const [row, ...more] = parts.filter((part) => part instanceof SymbolRow)
  const column = parts.filter((part) => part !== row)
  const isPair = row?.symbols.length === 1 && more.length === 0 && column.length > 0
  return isPair && column.every(isText) ? [besideSymbol(row, column, style)] : []
}

function inOneColumn(parts: readonly Part[], room: Size, style: LabelStyle): Piece[] {
  const square = parts.find(isSquare)
  if (!square)
    return [stacked(parts, style), ...(style.isAlongTape ? besideBars(parts, style) : [])]
  const sideways = withTextBeside(parts, style, 'all')
  if (square.caption?.role === 'caption') sideways.push(...withTextBeside(parts, style, 'caption'))
  const rows = parts.filter((part) => part instanceof SymbolRow).length
  const hasList = (square.caption?.paragraph.leastLines ?? 0) > 1
  const isWide =
    (room.width / room.height) * Math.sqrt(rows) >= (hasList ? 1 : WIDE) * square.aspect!
  return isWide ? [...sideways, stacked(parts, style)] : [stacked(parts, style), ...sideways]
}
