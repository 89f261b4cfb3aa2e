// What cards and labels have in common: they draw one row at a time, and then gather the rows.
import type { Barcode, RawOptions } from '@quietzone/core'
import type { CatalogOptions } from '../../../catalog/src/options/all.ts'
import type { Filling } from '../fill.ts'
import type { Placeholders } from '../placeholders.ts'
import type { Template } from '../template.ts'

/** One row, with its barcodes encoded. */
export interface Item extends Omit<Filling, 'barcodes'> {
  /** Its number in the data, as messages give it. */
  row: number
  barcodes: Barcode[]
  /** Say something about the barcode with this index. */
  warnOf(index: number, message: string): void
  refuse(index: number, error: unknown): void
  /** That barcode with other options. Like any encoding, it ends the life of the last pattern. */
  encodeAgain(index: number, changes: RawOptions): Barcode
}

export interface DrawnGroup<Drawn = string> {
  heading?: string | undefined
  /** Each card or label, copies included. */
  items: Drawn[]
}

export interface Layout<Drawn = string, Output = string> {
  draw(item: Item): Drawn
  assemble(groups: DrawnGroup<Drawn>[]): Output
}

export type LayoutMaker<Drawn, Output> = (
  options: CatalogOptions,
  template: Template,
  names: Placeholders,
) => Layout<Drawn, Output>

/** Unlike `join`, adding strings copies none of them, and a catalog may be tens of megabytes. */
export function concatenate(pieces: readonly string[]): string {
  return pieces.reduce((whole, piece) => whole + piece, '')
}
