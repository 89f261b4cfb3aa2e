import type { Barcode } from '@quietzone/core'
import type { DrawnGroup, Fill, FilledRow } from '@quietzone/template'

/** What sets a grid of cards apart from a price list. */
export interface Arrangement {
  /** A row's HTML. */
  fill: Fill
  /** @throws {BarcodeError} If this barcode of the row would not fit a printed page. */
  makeRoom(barcode: Barcode, index: number, row: FilledRow): void
  /** The whole element, which begins with `top`. */
  assemble(groups: DrawnGroup[], top: string): string
}
