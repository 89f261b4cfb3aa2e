// Each limit is checked before the work that it bounds. docs/data.md states them.
import { BarcodeError } from '@quietzone/core'

export const LIMITS = {
  /** Parsing YAML takes some thirty times the time and memory of CSV. */
  yamlBytes: 4_000_000,
  unpackedBytes: 200_000_000,
  /** Also the most values in a range, and the most cards or labels after copies. */
  rows: 250_000,
  columns: 2000,
  cells: 10_000_000,
  depth: 32,
  copies: 10_000,
  templateLength: 10_000,
  htmlLength: 250_000_000,
} as const

/** `1,000 rows`, or `1 row`. */
export function count(amount: number | bigint, noun: string): string {
  // toLocaleString would load the data of locales, which takes as long as a sheet of labels.
  const digits = String(amount).replace(/\B(?=(\d{3})+$)/g, ',')
  return `${digits} ${noun}${Number(amount) === 1 ? '' : 's'}`
}

export function pastLimit(message: string): BarcodeError {
  return new BarcodeError('limit-exceeded', message)
}

/** Refuses a data file with too many rows, columns or cells. */
export function checkCount(limit: 'rows' | 'columns' | 'cells', amount: number): void {
  if (amount <= LIMITS[limit]) return
  const most = count(LIMITS[limit], limit.slice(0, -1))
  throw pastLimit(`It has more than the limit of ${most}. Split it, or export only what you need.`)
}
