// What a printer cannot reach is blank, so it can be the quiet zone of a matrix symbol.
import type { Size } from '@quietzone/catalog/drawing'
import type { Fit } from '@quietzone/catalog/typeset'
import { fullHeight, type Barcode } from '@quietzone/core'
import type { LabelArea } from './area.ts'

/** In mm. A sizer rounds its room down to hundredths. */
const ROUNDING = 0.011

/**
 * Gives what `find` fits in the box, which is made taller if it spans all that can be printed. A
 * symbol that uses the extra height fills the box, so that nothing is set above or below it.
 */
export function withOverhang<Found extends Fit | undefined>(
  { encoded, settings }: Barcode,
  box: Size,
  { inner, blank }: LabelArea,
  find: (box: Size) => Found,
): Found {
  const modules = fullHeight(encoded)
  const isBare = modules > 0 && !settings.text && !settings.rotate && !settings.background
  if (blank === 0 || !isBare || box.height < inner.height - ROUNDING) return find(box)
  const inked = modules - 2 * encoded.look.quiet[0]
  const height = Math.min(box.height + 2 * blank, (box.height * modules) / inked)
  const fit = find({ width: box.width, height })
  if (!fit || fit.height <= box.height) return fit
  return { ...fit, height: box.height, overhang: (fit.height - box.height) / 2 }
}
