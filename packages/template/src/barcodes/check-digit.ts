// Data never gets a check digit unasked: with one more digit it can name another product.
import {
  BarcodeError,
  prepare,
  quote,
  type Barcode,
  type RawOptions,
  type Settings,
  type Symbology,
} from '@quietzone/core'

/** Types whose values end in a check digit, with the lengths that lost zeros may be restored to. */
const CHECKED_LENGTHS = new Map([
  ['gtin', [8, 12]],
  ['ean13', [13]],
  ['ean8', [8]],
  ['upca', [12]],
  ['upce', [8]],
  ['itf14', [14]],
  ['isbn', [10]],
  ['issn', [8]],
  ['ismn', [13]],
  ['sscc', [18]],
  ['pzn', [8]],
  ['code32', [9]],
  ['databar', [14]],
  ['databar-stacked', [14]],
  ['databar-stacked-omni', [14]],
  ['databar-limited', [14]],
])
/** With more, a short number of any kind would pass for a product's one time in ten. */
const MOST_LOST_ZEROS = 3

export function endsInCheckDigit(type: string): boolean {
  return CHECKED_LENGTHS.has(type)
}

/** The barcode of `digits` with leading zeros put back, if its check digit then holds. */
function withLostZeros(
  type: string,
  digits: string,
  encode: (value: string) => Barcode,
): { barcode: Barcode; value: string } | undefined {
  const length = CHECKED_LENGTHS.get(type)!.find((full) => full > digits.length)
  if (!length || length - digits.length > MOST_LOST_ZEROS || !/^\d+$/.test(digits)) return undefined
  const value = digits.padStart(length, '0')
  try {
    return { barcode: encode(value), value }
  } catch (error) {
    if (error instanceof BarcodeError) return undefined
    throw error
  }
}

function withCheckOffer(error: BarcodeError, type: Symbology): BarcodeError {
  const mayLackIt = ['invalid-length', 'invalid-check-digit'].includes(error.code)
  if (!mayLackIt || error.message.includes('check=add')) return error
  const how = type.options.includes('check')
    ? 'check=add'
    : 'their type, as in type=ean13 check=add'
  const offer = `If the column holds numbers without their check digit, set ${how}.`
  return new BarcodeError(error.code, `${error.message} ${offer}`)
}

/**
 * Gives the value too, which for a whole cell may have its leading zeros back.
 * @throws {BarcodeError}
 */
export function encodeVerified(
  type: Symbology,
  value: string,
  isWholeCell: boolean,
  options: RawOptions,
  defaults: Settings,
): { barcode: Barcode; value: string } {
  const strict = type.options.includes('check') ? { ...options, check: 'verify' } : options
  const encode = (digits: string): Barcode => prepare(digits, strict, defaults)
  try {
    return { barcode: encode(value), value }
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    const padded = isWholeCell ? withLostZeros(type.name, value, encode) : undefined
    if (!padded) throw withCheckOffer(error, type)
    return padded
  }
}

export function lostZeros(cell: string, value: string): string {
  return (
    `${quote(cell)} has lost its leading zeros and is read as ${quote(value)}, since its check ` +
    'digit then holds. Format the column as text to keep them.'
  )
}
