// What a shop's export gives a job whose author has not said.
import { count, shopColumn, type Row, type Table } from '@quietzone/catalog/data'
import { findSymbology, type Notify } from '@quietzone/core'
import { endsInCheckDigit } from './barcodes/check-digit.ts'
import type { Job } from './job.ts'
import { listRows } from './rows/ranges.ts'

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
 * A run that uses the columns that shops have in common shows what is sold, with each product's
 * variants together. A row that only stands for others, or adds a picture, is not in the result.
 */
export function soldRows(
  { shop }: Table,
  rows: Row[],
  used: readonly number[],
  notify: Notify,
): Row[] {
  if (!shop || used.every((column) => column < shop.firstAdded)) return rows
  const placeOf = ({ number }: Row): number | undefined => shop.places.get(number)
  const sold = rows.filter((row) => placeOf(row) !== undefined)
  // A condition may ask for the very rows that stand for products.
  if (sold.length === 0) return rows
  const grouped = rows.filter(shop.isGrouped)
  if (grouped.length > 0) {
    const what = `${count(grouped.length, 'row')} of the type grouped, which only lists other products`
    notify('left-out', `Left out ${what}: ${listRows(grouped)}.`)
  }
  return sold.sort((one, other) => placeOf(one)! - placeOf(other)!)
}
