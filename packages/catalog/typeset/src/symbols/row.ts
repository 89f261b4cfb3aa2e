// Barcodes side by side, and one barcode with text beside it.
import type { Picture, Size } from '@quietzone/catalog/drawing'
import { fullHeight, fullWidth, type Barcode } from '@quietzone/core'
import type { Align } from '../blocks/blocks.ts'
import type { Fit } from './fit.ts'
import { leftOf, sum, type Placement, type Measured, type Piece, type Trial } from '../piece.ts'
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

/** In mm. A sizer rounds its room down to this. */
export const ROUNDING = 0.01

export function drawSymbol(
  symbol: RowSymbol,
  fit: Fit,
  x: number,
  y: number,
  placement: Placement,
): void {
  const { barcode, index, logo } = symbol
  const bars = fullHeight(barcode.encoded) > 0 ? undefined : fit.bars
  placement.items.push({
    kind: 'symbol',
    x,
    y: y - (fit.overhang ?? 0),
    barcode,
    module: fit.module,
    bars,
    logo,
  })
  placement.fits[index] = fit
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
      draw: (place, placement) => {
        let x = leftOf(place, width, this.align)
        for (const [index, fit] of fits.entries()) {
          drawSymbol(this.symbols[index]!, fit, x, place.y + (height - fit.height) / 2, placement)
          x += fit.width
        }
      },
    }
  }
}
