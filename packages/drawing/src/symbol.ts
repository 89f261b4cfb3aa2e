import type { Barcode } from '@quietzone/core'
import type { PlacedSymbol } from './drawing.ts'
import type { Picture } from './pictures/picture.ts'

export interface Placement {
  x: number
  y: number
  module: number
  bars?: number | undefined
  logo?: Picture | undefined
}

export function placeSymbol(
  barcode: Barcode,
  { x, y, module, bars, logo }: Placement,
): PlacedSymbol {
  return { kind: 'symbol', x, y, barcode, module, bars, logo }
}
