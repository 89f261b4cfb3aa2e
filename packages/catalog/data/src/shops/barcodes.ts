// What a shop's item is encoded as. Its barcode field may hold any text, which is what its till scans.
import { hasCheckDigit } from '@quietzone/core'
import { faultOf, plainDigits } from '../cells/damage.ts'
import type { Cell } from '../table.ts'
import { NO_CELL, unguarded, type Item } from './export.ts'

/** A GTIN of 12 to 14 digits, also where a spreadsheet has dropped its zero, grouped it or rounded it. */
const LONG_GTIN = /^((\d[-.,'’\s]?){11,14}|\d[.,]?\d*E\+\d+)$/i
const EIGHT_DIGITS = /^\d{8}$/

interface Coding {
  gtin: Cell
  code: Cell
  type: Cell
}

function barcodeOf({ barcode }: Item): string {
  return plainDigits(unguarded(barcode.text))
}

/** A number that should be a GTIN is one even with a wrong check digit, and so is refused later. */
export function barcodeChooser(items: readonly Item[]): (item: Item) => Coding {
  // Shops also number their goods with eight digits that have no check digit.
  const short = items.map(barcodeOf).filter((text) => EIGHT_DIGITS.test(text))
  const hasEan8 = short.filter((text) => hasCheckDigit(text)).length * 2 > short.length
  return (item) => {
    const text = barcodeOf(item)
    const own = { ...item.barcode, text }
    if (faultOf(own) || LONG_GTIN.test(text) || (hasEan8 && EIGHT_DIGITS.test(text))) {
      return { gtin: own, code: own, type: { text: 'gtin' } }
    }
    // "N/A" and "0" say that there is none.
    const code = /(?!0)\p{Nd}/u.test(text) ? own : item.sku
    return { gtin: NO_CELL, code, type: { text: 'code128' } }
  }
}
