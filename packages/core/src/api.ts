// The `quietzone` entry.
import { toModules, type EncodedBarcode } from './modules.ts'
import type { BarcodeOptions, BarcodeValue } from './options/types.ts'
import { prepare } from './prepare.ts'

export { BarcodeError, type BarcodeErrorCode } from './errors.ts'
export type { BarcodeOptions, BarcodeValue, EncodedBarcode }

/**
 * Validates and encodes a value, without drawing it.
 * @throws {BarcodeError} If the value or an option is refused.
 */
export function encode(value: BarcodeValue, options?: BarcodeOptions): EncodedBarcode {
  return toModules(prepare(value, options))
}
