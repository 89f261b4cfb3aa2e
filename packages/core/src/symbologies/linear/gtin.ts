import { BarcodeError, refusal } from '../../errors.ts'
import { hasCheckDigit } from '../../gs1/check-digit.ts'
import type { Notify } from '../../notice.ts'
import { quote } from '../../wording.ts'
import type { TextSymbology } from '../symbology.ts'
import { mandatoryCheckMode } from './check.ts'
import { ean13, ean8, upca } from './ean.ts'
import { ADD_CHECK, COUNT_DIGITS, digitsOf } from './gtin-number.ts'
import { itf14 } from './two-of-five.ts'
import { isUpce, upce } from './upce.ts'

const BY_LENGTH = new Map([
  [8, ean8],
  [12, upca],
  [13, ean13],
  [14, itf14],
])

/** Lists of products hold UPC-E as its eight digits, which only the check digit tells from EAN-8. */
function eightDigitCarrier(digits: string, notify: Notify): TextSymbology {
  if (!isUpce(digits)) return ean8
  const isEan8 = hasCheckDigit(digits)
  notify(
    isEan8 ? 'ambiguous-number' : 'read-as-upce',
    isEan8
      ? `${quote(digits)} would be drawn as EAN-8, but is also a valid UPC-E, of a different product. Use the type ean8 or upce to say which it is.`
      : `${quote(digits)} is no valid EAN-8, and is drawn as the UPC-E that it validly is.`,
  )
  return isEan8 ? ean8 : upce
}

export const gtin: TextSymbology = {
  name: 'gtin',
  title: 'GTIN',
  kind: 'linear',
  options: ['check', 'addon'],
  encode(value, settings, notify) {
    mandatoryCheckMode(this.title, settings)
    const check = settings.check ?? 'verify'
    const digits = digitsOf(value)
    const { length } = digits
    // Whichever type takes a value with a stray character will name it.
    const carrier =
      (length === 8 && check === 'verify' ? eightDigitCarrier(digits, notify) : undefined) ??
      BY_LENGTH.get(check === 'add' ? length + 1 : length) ??
      (/[^\d -]/.test(value) ? ean13 : undefined)
    const mayLackCheck = check === 'verify' && BY_LENGTH.has(length + 1)
    if (!carrier) {
      const lengths =
        check === 'add'
          ? '7, 11, 12 or 13 digits with check=add'
          : '8, 12, 13 or 14 digits with the check digit'
      const fix = mayLackCheck ? `Look for a lost leading zero. ${ADD_CHECK}` : COUNT_DIGITS
      throw refusal('invalid-length', this.title, value, `it needs ${lengths}, not ${length}`, fix)
    }
    if (carrier === itf14 && settings.addon) {
      const cause = 'a GTIN of 14 digits is drawn as ITF-14, which has no add-on'
      throw refusal('invalid-option', this.title, value, cause, 'Remove addon.')
    }
    try {
      return carrier.encode(value, { ...settings, check }, notify)
    } catch (error) {
      const wrongCheck = error instanceof BarcodeError && error.code === 'invalid-check-digit'
      // Thirteen digits are far more often a mistyped EAN than the start of a carton's number.
      throw wrongCheck && mayLackCheck && carrier !== ean13
        ? new BarcodeError(error.code, `${error.message} ${ADD_CHECK}`)
        : error
    }
  },
}
