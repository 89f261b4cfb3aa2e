// Barcodes on a page: at their usual size, or less where it has no room.
import type { Size } from '@quietzone/catalog/drawing'
import { figureSize, MM_PER_INCH, type Barcode } from '@quietzone/core'
import { rotated, standardModule, type Fit } from './fit.ts'
import type { Sizer } from './row.ts'

/** In mm. No barcode is shrunk to a smaller module. The stylesheet has the same limit. */
export const LEAST_SHRUNK = 0.19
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
