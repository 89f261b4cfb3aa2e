// Barcodes side by side. On a label they share the width, and on a page they wrap.
import type { Picture, Size, Tag } from '@quietzone/catalog/drawing'
import { fullHeight, fullWidth, type Barcode } from '@quietzone/core'
import type { Align, CellPlace } from '../blocks/blocks.ts'
import type { Fit } from './fit.ts'
import {
  leftOf,
  shareWidth,
  sum,
  type Placement,
  type Measured,
  type Piece,
  type Trial,
} from '../piece.ts'
import { piled, space } from '../stack.ts'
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
  link?: string | undefined
  tag?: Tag | undefined
  cell?: CellPlace | undefined
}

/** In mm. A sizer rounds its room down to this. */
export const ROUNDING = 0.01

/** In mm, on a page: the space between barcodes, besides their quiet zones. */
const GAP = 3
/** In mm: how far a quiet zone may reach into a margin or gutter, so that the bars line up with text. */
const OVERHANG = 2.8

type Fitted = { symbol: RowSymbol; fit: Fit }

const widthOf = (line: Fitted[], gap: number): number =>
  sum(line.map(({ fit }) => fit.width + gap)) - gap

/** The blank mm at one side of a symbol. A digit, a frame or a background there leaves none. */
function overhang(
  { symbol: { barcode }, fit: { module } }: Fitted,
  side: 'left' | 'right',
): number {
  const { settings, encoded } = barcode
  const { groups, bearer, quiet } = encoded.look
  if (settings.background || settings.rotate || bearer || encoded.addon) return 0
  const hasDigit = groups && (side === 'left' ? groups[0]!.at < 0 : groups.at(-1)!.small)
  return hasDigit ? 0 : Math.min(OVERHANG, quiet[side === 'left' ? 0 : 1] * module)
}

export function drawSymbol(
  symbol: RowSymbol,
  fit: Fit,
  x: number,
  y: number,
  placement: Placement,
): void {
  const { barcode, index, logo, link, tag } = symbol
  const bars = fullHeight(barcode.encoded) > 0 ? undefined : fit.bars
  const top = y - (fit.overhang ?? 0)
  const { module } = fit
  placement.items.push({ kind: 'symbol', x, y: top, barcode, module, bars, logo, link, tag })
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
    if (sum(proper) > width) return shareWidth(least, proper, width)
    return proper.map((one) => (one * width) / sum(proper))
  }

  /** The least sizes of its symbols. */
  fits(width: number, trial: Trial): (Fit | undefined)[] {
    return this.shares(width, trial).map((share, index) =>
      this.symbols[index]!.sizer.least(share, trial),
    )
  }

  widths(trial: Trial): [least: number, most: number] {
    const widths = this.symbols.map(({ sizer }) => sizer.least(Infinity, trial)?.width ?? 0)
    const all = sum(widths) + (widths.length - 1) * GAP
    return [trial.isOpen ? Math.max(...widths) : all, all]
  }

  /** On as many lines as they need. Each is by itself, so that a page may end between two. */
  lines(width: number, trial: Trial): Measured[] | undefined {
    const lines: Fitted[][] = []
    for (const symbol of this.symbols) {
      const fit = symbol.sizer.least(width, trial)
      if (!fit) return undefined
      const last = lines.at(-1)
      if (last && widthOf(last, GAP) + GAP + fit.width <= width + 1e-6) last.push({ symbol, fit })
      else lines.push([{ symbol, fit }])
    }
    return lines.map((line) => this.#measured(line, true))
  }

  measure(width: number, trial: Trial): Measured | undefined {
    if (trial.isOpen) {
      const lines = this.lines(width, trial)
      if (!lines || lines.length === 1) return lines?.[0]
      return piled(lines.flatMap((line) => [space(GAP), line]).slice(1))
    }
    const shares = this.shares(width, trial)
    const fits = this.fits(width, trial)
    if (!fits.every((fit) => fit !== undefined)) return undefined
    const withFits = (fitOf: (symbol: RowSymbol, at: number) => Fit): Measured =>
      this.#measured(this.symbols.map((symbol, at) => ({ symbol, fit: fitOf(symbol, at) })))
    const measured = withFits((_, at) => fits[at]!)
    measured.grow = (height) =>
      withFits(({ sizer }, at) => sizer.grown(fits[at]!, { width: shares[at]!, height }))
    return measured
  }

  /** On a page they hang from one line, and on a label they are centred on one. */
  #measured(line: Fitted[], isOpen = false): Measured {
    const { align } = this
    const gap = isOpen ? GAP : 0
    const width = widthOf(line, gap)
    const height = Math.max(...line.map(({ fit }) => fit.height))
    return {
      width,
      height,
      penalty: 0,
      draw(place, placement) {
        let x = leftOf(place, width, align)
        if (isOpen && align === 'left') x -= overhang(line[0]!, align)
        if (isOpen && align === 'right') x += overhang(line.at(-1)!, align)
        for (const { symbol, fit } of line) {
          drawSymbol(symbol, fit, x, place.y + (isOpen ? 0 : (height - fit.height) / 2), placement)
          x += fit.width + gap
        }
      },
    }
  }
}
