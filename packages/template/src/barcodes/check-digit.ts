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
import { withLostZeros } from '@quietzone/data'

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
