// What a shop's export gives a job whose author has not said.
import { shopColumn, type Row, type Table } from '@quietzone/catalog/data'
import { findSymbology } from '@quietzone/core'
import { endsInCheckDigit } from './barcodes/check-digit.ts'
import type { Job } from './job.ts'

/** Each row's GTIN, or else its SKU, or else no barcode. */
export function withShopBarcodes(job: Job): Job {
  const { type } = job.barcodeOptions
  const takesOnlyNumbers = endsInCheckDigit(findSymbology(String(type))?.name ?? '')
  const value = shopColumn(takesOnlyNumbers ? 'gtin' : 'code')
  return {
    ...job,
    options: { empty: 'blank', ...job.options, value },
    barcodeOptions: { ...job.barcodeOptions, type: type ?? `{${shopColumn('type')}}` },
  }
}

/**
 * A run that uses the columns that shops have in common shows what is sold: no row that only stands
 * for its variants or adds a picture, and each product's variants together.
 */
export function soldRows({ shop }: Table, rows: Row[], used: readonly number[]): Row[] {
  if (!shop || used.every((column) => column < shop.firstAdded)) return rows
  const placeOf = ({ number }: Row): number | undefined => shop.places.get(number)
  const sold = rows.filter((row) => placeOf(row) !== undefined)
  // A condition may ask for the very rows that stand for products.
  return sold.length === 0 ? rows : sold.sort((one, other) => placeOf(one)! - placeOf(other)!)
}
