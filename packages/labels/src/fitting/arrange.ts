// The ways in which a label's parts can stand to each other, the best first.
import type { Size } from '@quietzone/drawing'
import {
  beside,
  CLEARANCE,
  GAP_PIECE,
  piecesOf,
  stack,
  SymbolRow,
  TableRow,
  Text,
  type Align,
  type Part,
  type Piece,
} from '@quietzone/layout'
import { WIDE } from './sizer.ts'
import type { LabelOptions } from '../options.ts'

export interface Manner {
  design: LabelOptions['design']
  /** What the option `align` says. */
  align: Align | undefined
  /** Whether it has rules or tables, and so is set like a form. */
  isForm: boolean
  /** Whether a symbol's caption is shown though nobody asked for it. */
  adds: boolean
}

export function captionOf({ caption }: SymbolRow, { adds }: Manner): Text[] {
  return caption && (adds || caption.role !== 'automatic') ? [caption] : []
}

function stacked(parts: readonly Part[], manner: Manner): Piece {
  const all = parts.flatMap((part, index) => {
    if (!(part instanceof SymbolRow)) return part
    const caption = captionOf(part, manner).map((text) => text.with({ align: part.align }))
    return [...(index > 0 && !part.aspect ? [CLEARANCE] : []), part, ...caption]
  })
  return stack(piecesOf(all), manner.isForm)
}

function next(row: SymbolRow, column: readonly Part[], { align }: Manner): Piece {
  const side = align === 'right' ? 'right' : 'left'
  return beside(row.symbols[0]!, stack(piecesOf(column)), { side, align })
}

const isSquare = (part: Part): part is SymbolRow => part instanceof SymbolRow && !!part.aspect
const isText = (part: Part | undefined): boolean =>
  part instanceof Text || part instanceof TableRow || part === GAP_PIECE

/** Puts beside each square symbol the text around it, as far as a rule or another symbol. */
function flanked(parts: readonly Part[], manner: Manner, takes: 'all' | 'caption'): Piece[] {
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
    column.push(...captionOf(part, manner))
    const hasText = column.some((one) => one !== GAP_PIECE)
    done.push(hasText ? next(part, column, manner) : part)
    isChanged ||= hasText
  }
  return isChanged ? [stacked(done, manner)] : []
}

export function plain(parts: readonly Part[], room: Size, manner: Manner): Piece[] {
  const square = parts.find(isSquare)
  if (!square) return [stacked(parts, manner)]
  const sideways = flanked(parts, manner, 'all')
  if (square.caption?.role === 'caption') sideways.push(...flanked(parts, manner, 'caption'))
  const rows = parts.filter((part) => part instanceof SymbolRow).length
  const hasList = (square.caption?.paragraph.leastLines ?? 0) > 1
  const isWide =
    (room.width / room.height) * Math.sqrt(rows) >= (hasList ? 1 : WIDE) * square.aspect!
  return isWide ? [...sideways, stacked(parts, manner)] : [stacked(parts, manner), ...sideways]
}
