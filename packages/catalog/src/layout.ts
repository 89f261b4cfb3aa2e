// What cards and labels have in common: they draw one row at a time, and then gather the rows.
import type { Barcode } from '@quietzone/core'
import type { Filling } from './template/fill.ts'

/** One row, with its barcodes encoded. */
export interface Item extends Omit<Filling, 'barcodes'> {
  barcodes: Barcode[]
  /** Say something about the barcode with this index. */
  warnOf(index: number, message: string): void
  refuse(index: number, error: unknown): void
}

export interface DrawnGroup {
  heading?: string | undefined
  /** The HTML of each card or label, copies included. */
  items: string[]
}

export interface Layout {
  draw(item: Item): string
  assemble(groups: DrawnGroup[]): string
}

/** Unlike `join`, adding strings copies none of them, and a catalog may be tens of megabytes. */
export function concatenate(pieces: readonly string[]): string {
  return pieces.reduce((whole, piece) => whole + piece, '')
}
