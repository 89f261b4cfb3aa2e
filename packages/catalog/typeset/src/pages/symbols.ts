// Barcodes on a page: at their usual size, in lines that wrap.
import type { Size } from '@quietzone/catalog/drawing'
import { figureSize, MM_PER_INCH, type Barcode } from '@quietzone/core'
import { leftOf, sum, type Measured, type Piece, type Trial } from '../piece.ts'
import { rotated, standardModule, type Fit } from '../symbols/fit.ts'
import type { RowSymbol, Sizer, SymbolRow } from '../symbols/row.ts'

/** In mm. No barcode is shrunk to a smaller module. The stylesheet has the same limit. */
export const LEAST_SHRUNK = 0.19
/** In mm: the space between barcodes, besides their quiet zones. */
const GAP = 3
/** In mm: how far a quiet zone may reach into a margin or gutter, so that the bars line up with text. */
const OVERHANG = 2.8
/** Each step scales the module by what is too much. Captions do not scale, so it takes a few. */
const SHRINK_STEPS = 6

/** How large barcodes are, unless their options say. */
export interface SymbolSizes {
  /** Of the type's usual module. It never goes below the standard's least. */
  share: number
  /** The bar height in mm. Default: the type's own. */
  bars?: number | undefined
}

function fitOf(barcode: Barcode, module: number, usualBars: number | undefined): Fit {
  const { settings, encoded } = barcode
  const wanted = settings.height ?? (encoded.look.shortBars ? undefined : usualBars)
  const { width, height, bars } = figureSize(barcode, module, wanted)
  const size = rotated(barcode, { width: width * module, height: height * module })
  return { module, bars: bars * module, width: size.width, height: size.height, verdict: 'good' }
}

function onDots({ settings: { dpi } }: Barcode, module: number): number {
  return dpi ? (Math.floor((module * dpi) / MM_PER_INCH + 1e-6) * MM_PER_INCH) / dpi : module
}

function shrunk(barcode: Barcode, usual: Fit, room: Size, look: SymbolSizes): Fit | undefined {
  let fit = usual
  for (let step = 0; step <= SHRINK_STEPS; step++) {
    const share = Math.min(room.width / fit.width, room.height / fit.height)
    if (share >= 1 - 1e-6) {
      const isNarrow = fit !== usual && fit.module < barcode.encoded.look.module.least - 1e-6
      return isNarrow ? { ...fit, verdict: 'narrow' } : fit
    }
    const module = onDots(barcode, fit.module * share)
    if (module < LEAST_SHRUNK - 1e-6) return undefined
    fit = fitOf(barcode, module, look.bars)
  }
  return undefined
}

/** Gives a barcode its usual size, or less where the page has less room. */
export function pageSizer(barcode: Barcode, look: SymbolSizes): Sizer {
  const { target } = barcode.encoded.look.module
  const module = barcode.module ?? Math.max(standardModule(barcode), target * look.share)
  const usual = fitOf(barcode, module, look.bars)
  return {
    least: (width, { room }) => shrunk(barcode, usual, { width, height: room.height }, look),
    grown: (least) => least,
  }
}

/** The blank mm at one side of a symbol. A digit, a frame or a background there leaves none. */
function overhang({ barcode }: RowSymbol, { module }: Fit, side: 'left' | 'right'): number {
  const { settings, encoded } = barcode
  const { groups, bearer, quiet } = encoded.look
  if (settings.background || settings.rotate || bearer || encoded.addon) return 0
  const hasDigit = groups && (side === 'left' ? groups[0]!.at < 0 : groups.at(-1)!.small)
  return hasDigit ? 0 : Math.min(OVERHANG, quiet[side === 'left' ? 0 : 1] * module)
}

type Line = { symbol: RowSymbol; fit: Fit }[]

const widthOf = (line: Line): number => sum(line.map(({ fit }) => fit.width + GAP)) - GAP
const heightOf = (line: Line): number => Math.max(...line.map(({ fit }) => fit.height))

/** The barcodes of a line of the template, on as many lines as they need. */
export class Symbols implements Piece {
  readonly #row: SymbolRow

  constructor(row: SymbolRow) {
    this.#row = row
  }

  /** That of the widest barcode, and that of all on one line. */
  widths(trial: Trial): [least: number, most: number] {
    const widths = this.#row.symbols.map(({ sizer }) => sizer.least(Infinity, trial)?.width ?? 0)
    return [Math.max(...widths), sum(widths) + (widths.length - 1) * GAP]
  }

  /** Each line by itself, so that a page may end between two. */
  lines(width: number, trial: Trial): Measured[] | undefined {
    const lines: Line[] = []
    for (const symbol of this.#row.symbols) {
      const fit = symbol.sizer.least(width, trial)
      if (!fit) return undefined
      const last = lines.at(-1)
      if (last && widthOf(last) + GAP + fit.width <= width + 1e-6) last.push({ symbol, fit })
      else lines.push([{ symbol, fit }])
    }
    return lines.map((line) => this.#measured(line))
  }

  measure(width: number, trial: Trial): Measured | undefined {
    const lines = this.lines(width, trial)
    if (!lines || lines.length === 1) return lines?.[0]
    return {
      width: Math.max(...lines.map((line) => line.width)),
      height: sum(lines.map((line) => line.height + GAP)) - GAP,
      penalty: 0,
      draw(place, placement) {
        let { y } = place
        for (const line of lines) {
          line.draw({ ...place, y }, placement)
          y += line.height + GAP
        }
      },
    }
  }

  #measured(line: Line): Measured {
    const { align } = this.#row
    const width = widthOf(line)
    return {
      width,
      height: heightOf(line),
      penalty: 0,
      draw(place, placement) {
        const [first, last] = [line[0]!, line.at(-1)!]
        let x = leftOf(place, width, align)
        if (align === 'left') x -= overhang(first.symbol, first.fit, align)
        if (align === 'right') x += overhang(last.symbol, last.fit, align)
        for (const { symbol, fit } of line) {
          const { barcode, logo, index } = symbol
          const { module, bars } = fit
          placement.items.push({ kind: 'symbol', x, y: place.y, barcode, module, bars, logo })
          placement.fits[index] = fit
          x += fit.width + GAP
        }
      },
    }
  }
}
