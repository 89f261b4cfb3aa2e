// Content of a given width and a free height, as on a page: a paragraph, a card, a table's row.
import type { Barcode } from '@quietzone/core'
import type { Size } from '@quietzone/drawing'
import type { Align } from './blocks/blocks.ts'
import { emptyFrame, sum, type Frame, type Measured, type Piece, type Trial } from './piece.ts'
import { smallestFit } from './symbols/fit.ts'
import type { Sizer } from './symbols/row.ts'

export interface Column {
  width: number
  /** The size of ordinary text. */
  size: number
  align?: Align | undefined
}

/** In mm. No symbol or picture is higher, so this is as good as no limit. */
const FREE_HEIGHT = 1e4

export function trialIn({ width, size }: Column): Trial {
  const room = { width, height: FREE_HEIGHT, nominal: { width, height: width }, text: size }
  return { room, size, surplus: 1 }
}

/** Words are broken only if they must be. Gives nothing if a symbol cannot have the width. */
export function measureIn(column: Column, piece: Piece): Measured | undefined {
  const { width, size } = column
  const trial = trialIn(column)
  return (
    piece.measure(width, trial) ?? piece.measure(width, { ...trial, splits: true, leastSize: size })
  )
}

/** The piece, drawn from the top left corner of the column. */
export function setIn(column: Column, piece: Piece): (Frame & Size) | undefined {
  const measured = measureIn(column, piece)
  if (!measured) return undefined
  const frame = emptyFrame()
  measured.draw({ x: 0, y: 0, width: column.width, align: column.align }, frame)
  return { ...frame, width: column.width, height: measured.height }
}

/** Gives a barcode this module and bar height, or less where there is less room. It never grows. */
export function fixedSizer(barcode: Barcode, module: number, bars: number): Sizer {
  return {
    least: (width, { room }) => smallestFit(barcode, { width, height: room.height }, module, bars),
    grown: (least) => least,
  }
}

/** Pieces side by side, each in its own width, with `gap` mm between them. */
export function sideBySide(
  cells: readonly { piece: Piece; width: number; align?: Align | undefined }[],
  gap: number,
  stand: 'top' | 'middle' = 'top',
): Piece {
  return {
    measure(_, trial) {
      const parts = cells.map(({ piece, width }) => piece.measure(width, trial))
      if (!parts.every((part) => part !== undefined)) return undefined
      const height = Math.max(0, ...parts.map((part) => part.height))
      return {
        width: sum(cells.map(({ width }) => width + gap)) - gap,
        height,
        penalty: sum(parts.map(({ penalty }) => penalty)),
        draw({ x, y, align }, frame) {
          for (const [index, part] of parts.entries()) {
            const cell = cells[index]!
            const top = stand === 'top' ? y : y + (height - part.height) / 2
            part.draw({ x, y: top, width: cell.width, align: cell.align ?? align }, frame)
            x += cell.width + gap
          }
        },
      }
    },
  }
}
