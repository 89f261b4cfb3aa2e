// Barcodes side by side, and one barcode with text beside it.
import { fullHeight, fullWidth, type Barcode } from '@quietzone/core'
import type { Picture, Size } from '@quietzone/drawing'
import type { Align } from '../blocks/blocks.ts'
import type { Fit } from './fit.ts'
import { leftOf, sum, type Frame, type Measured, type Piece, type Trial } from '../piece.ts'
import type { Text } from '../text.ts'

/** Says how large one barcode is. */
export interface Sizer {
  /** The smallest size that the trial allows, unless the barcode cannot have this width. */
  least(width: number, trial: Trial): Fit | undefined
  /** The largest size in the room, which is never less than `least`. */
  grown(least: Fit, room: Size): Fit
}

/** A barcode of the row that is being laid out. */
export interface RowSymbol {
  /** Its place in the template. */
  index: number
  barcode: Barcode
  sizer: Sizer
  logo: Picture | undefined
}

/** In ems: the least space between a symbol's ink and text beside it, and the narrowest column. */
const BESIDE = { space: 0.6, column: 2.5 }
/** The most of the width that a symbol grows to beside text, and the steps in which it tries. */
const GROWTH = { share: 0.56, steps: 6 }

/** In mm: text stays out of a quiet zone even when a printer rounds both to its dots. */
const LEAST_SPACE = 0.15
/** In mm. A sizer rounds its room down to this. */
const ROUNDING = 0.01

function drawSymbol(symbol: RowSymbol, fit: Fit, x: number, y: number, frame: Frame): void {
  const { barcode, index, logo } = symbol
  const bars = fullHeight(barcode.encoded) > 0 ? undefined : fit.bars
  frame.items.push({
    kind: 'symbol',
    x,
    y: y - (fit.overhang ?? 0),
    barcode,
    module: fit.module,
    bars,
    logo,
  })
  frame.fits[index] = fit
}

export class SymbolRow implements Piece {
  readonly symbols: readonly RowSymbol[]
  readonly align: Align
  /** The text of a matrix symbol that stands alone. It is set like any other text. */
  readonly caption: Text | undefined

  constructor(symbols: readonly RowSymbol[], align: Align, caption: Text | undefined) {
    this.symbols = symbols
    this.align = align
    this.caption = caption
  }

  /** The width over the height, if it is one matrix symbol. */
  get aspect(): number | undefined {
    const { encoded, settings } = this.symbols[0]!.barcode
    if (this.symbols.length > 1 || fullHeight(encoded) === 0) return undefined
    const aspect = fullWidth(encoded) / fullHeight(encoded)
    return (settings.rotate ?? 0) % 180 === 0 ? aspect : 1 / aspect
  }

  /** Each symbol's part of the width: what it needs to scan at all, and then to meet its standard. */
  shares(width: number, { room, size }: Trial): number[] {
    if (this.symbols.length === 1) return [width]
    const needs = (undersized: boolean): number[] =>
      this.symbols.map(({ sizer }) => {
        const fit = sizer.least(width, { room, size, surplus: 0, undersized })
        return (fit?.width ?? width) + ROUNDING
      })
    const [least, proper] = [needs(true), needs(false)]
    const scaled = (claims: number[]): number[] => claims.map((one) => (one * width) / sum(claims))
    if (sum(proper) <= width) return scaled(proper)
    if (sum(least) >= width) return scaled(least)
    const share = (width - sum(least)) / (sum(proper) - sum(least))
    return least.map((one, index) => one + (proper[index]! - one) * share)
  }

  /** The least sizes of its symbols. */
  fits(width: number, trial: Trial): (Fit | undefined)[] {
    return this.shares(width, trial).map((share, index) =>
      this.symbols[index]!.sizer.least(share, trial),
    )
  }

  measure(width: number, trial: Trial): Measured | undefined {
    const shares = this.shares(width, trial)
    const fits = this.fits(width, trial)
    if (!fits.every((fit) => fit !== undefined)) return undefined
    const measured = this.#measured(fits)
    measured.grow = (height) =>
      this.#measured(
        this.symbols.map(({ sizer }, at) => sizer.grown(fits[at]!, { width: shares[at]!, height })),
      )
    return measured
  }

  #measured(fits: readonly Fit[]): Measured {
    const width = sum(fits.map((fit) => fit.width))
    const height = Math.max(...fits.map((fit) => fit.height))
    return {
      width,
      height,
      penalty: 0,
      draw: (place, frame) => {
        let x = leftOf(place, width, this.align)
        for (const [index, fit] of fits.entries()) {
          drawSymbol(this.symbols[index]!, fit, x, place.y + (height - fit.height) / 2, frame)
          x += fit.width
        }
      },
    }
  }
}

interface Sides {
  /** Where the symbol stands. */
  side: 'left' | 'right'
  align: Align | undefined
  /** The most of the width that the symbol grows to. */
  share?: number
  /** In ems: the least space between the symbol's ink and the text. */
  space?: number
}

/** The space that the symbol's own quiet zone does not give already. */
function spaceBeside({ barcode }: RowSymbol, { module }: Fit, clear: number): number {
  return Math.max(LEAST_SPACE, clear - Math.min(...barcode.encoded.look.quiet) * module)
}

function paired(
  symbol: RowSymbol,
  fit: Fit,
  text: Measured,
  space: number,
  sides: Sides,
): Measured {
  const height = Math.max(fit.height, text.height)
  const taken = fit.width + space
  return {
    width: taken + text.width,
    height,
    penalty: text.penalty,
    draw({ x, y, width }, frame) {
      const isLeft = sides.side === 'left'
      const left = isLeft ? x : x + width - fit.width
      drawSymbol(symbol, fit, left, y + (height - fit.height) / 2, frame)
      const column = { x: isLeft ? x + taken : x, width: width - taken, align: sides.align }
      text.draw({ ...column, y: y + (height - text.height) / 2 }, frame)
    },
  }
}

/** The symbol grows only as far as the text is none the worse for it. */
export function beside(symbol: RowSymbol, column: Piece, sides: Sides): Piece {
  return {
    measure(width, trial) {
      const pair = (fit: Fit): Measured | undefined => {
        const space = spaceBeside(symbol, fit, (sides.space ?? BESIDE.space) * trial.size)
        const rest = width - fit.width - space
        const text = rest >= BESIDE.column * trial.size && column.measure(rest, trial)
        return text ? paired(symbol, fit, text, space, sides) : undefined
      }
      const least = symbol.sizer.least(width, trial)
      const measured = least && pair(least)
      if (!measured) return undefined
      measured.grow = (height) => {
        const widest = Math.max(least.width, width * (sides.share ?? GROWTH.share)) + ROUNDING
        const largest = symbol.sizer.grown(least, { width: widest, height })
        for (let step = GROWTH.steps; step >= 0; step--) {
          const across =
            least.width + ((largest.width - least.width) * step) / GROWTH.steps + ROUNDING
          const larger = pair(symbol.sizer.grown(least, { width: across, height }))
          const isNoWorse = larger && larger.penalty <= measured.penalty + 0.01
          if (isNoWorse && larger.height <= height + 1e-6) return larger
        }
        return measured
      }
      return measured
    },
  }
}
