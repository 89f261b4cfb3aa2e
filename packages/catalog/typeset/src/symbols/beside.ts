// Text beside a barcode, or between two.
import type { Align } from '../blocks/blocks.ts'
import { sum, type Measured, type Piece } from '../piece.ts'
import type { Fit } from './fit.ts'
import { drawSymbol, ROUNDING, type RowSymbol } from './row.ts'

/** In ems: the least space between a symbol's ink and text beside it, and the narrowest column. */
const BESIDE = { space: 0.6, column: 2.5 }
/** The most of the width that a symbol grows to beside text, and the steps in which it tries. */
const GROWTH = { share: 0.56, steps: 6 }

/** In mm: text stays out of a quiet zone even when a printer rounds both to its dots. */
const LEAST_SPACE = 0.15

interface Sides {
  left?: RowSymbol
  right?: RowSymbol
  align: Align | undefined
  /** The most of the width that the symbols grow to. */
  share?: number
  /** In ems: the least space between a symbol's ink and the text. */
  space?: number
}

/** The space that the symbol's own quiet zone does not give already. */
function spaceBeside({ barcode }: RowSymbol, { module }: Fit, clear: number): number {
  return Math.max(LEAST_SPACE, clear - Math.min(...barcode.encoded.look.quiet) * module)
}

/** The symbols grow only as long as the text does not wrap or shrink for it. */
export function beside(column: Piece, sides: Sides): Piece {
  const { left, right, align, share = GROWTH.share, space = BESIDE.space } = sides
  const symbols = [left, right].filter((symbol) => symbol !== undefined)
  return {
    measure(width, trial) {
      const withFits = (fits: Fit[]): Measured | undefined => {
        const taken = fits.map(
          (fit, at) => fit.width + spaceBeside(symbols[at]!, fit, space * trial.size),
        )
        const rest = width - sum(taken)
        const text = rest >= BESIDE.column * trial.size && column.measure(rest, trial)
        if (!text) return undefined
        const height = Math.max(text.height, ...fits.map((fit) => fit.height))
        return {
          width: sum(taken) + text.width,
          height,
          penalty: text.penalty,
          draw({ x, y, width: across }, placement) {
            const top = (inner: { height: number }): number => y + (height - inner.height) / 2
            for (const [at, fit] of fits.entries()) {
              const symbol = symbols[at]!
              const edge = symbol === left ? x : x + across - fit.width
              drawSymbol(symbol, fit, edge, top(fit), placement)
            }
            const start = left ? x + taken[0]! : x
            text.draw({ x: start, y: top(text), width: across - sum(taken), align }, placement)
          },
        }
      }
      const least = symbols.map(({ sizer }) => sizer.least(width / symbols.length, trial))
      if (!least.every((fit) => fit !== undefined)) return undefined
      const measured = withFits(least)
      if (!measured) return undefined
      measured.grow = (height) => {
        const grownTo = (at: number, across: number): Fit =>
          symbols[at]!.sizer.grown(least[at]!, { width: across + ROUNDING, height })
        const gains = least.map((fit, at) => {
          const widest = Math.max(fit.width, (width * share) / symbols.length)
          return grownTo(at, widest).width - fit.width
        })
        for (let step = GROWTH.steps; step >= 0; step--) {
          const fits = least.map((fit, at) =>
            grownTo(at, fit.width + (gains[at]! * step) / GROWTH.steps),
          )
          const larger = withFits(fits)
          const isNoWorse = larger && larger.penalty <= measured.penalty + 0.01
          if (isNoWorse && larger.height <= height + 1e-6) return larger
        }
        return measured
      }
      return measured
    },
  }
}
