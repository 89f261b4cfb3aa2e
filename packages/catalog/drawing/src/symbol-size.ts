import { figureSize, type Barcode } from '@quietzone/core'
import { turnedSize } from './geometry.ts'
import type { Size } from './paper.ts'

/** The mm that a symbol takes on its label, with its quiet zones and text, after its `rotate`. */
export function symbolSize(
  barcode: Barcode,
  module: number,
  bars: number | undefined = barcode.settings.height,
): Size {
  const { width, height } = figureSize(barcode, module, bars)
  return turnedSize({ width: width * module, height: height * module }, barcode.settings.rotate)
}
