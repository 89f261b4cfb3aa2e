// The numbers that a text could mean.
import { plainDigits } from './damage.ts'
import { inPlainSigns } from './locale.ts'
import { isCurrencyCode, isMeasure, isUnit } from './units.ts'

export interface Amount {
  /** Its value with a decimal point, and with a decimal comma. NaN where it is not so written. */
  byMark: number[]
  unit?: string | undefined
}

export const DECIMAL_MARKS: readonly string[] = ['.', ',']
/** A spreadsheet keeps 15 digits of a number, and turns the rest to zeros. */
export const KEPT_DIGITS = 15

const LONGEST = 60
/** No unit is this long, so longer text is ruled out at once. */
const BEGINS_WITH_WORD = /^[a-z]{4}/i
const PLAIN = /^-?\d+(\.\d\d?)?$/
/** From 10¹¹ on, this notation is a spreadsheet's way to round a long number. */
const SCIENTIFIC = /^-?\d(?:[.,]\d+)?E(?:-\d\d?|\+?(?:0?\d|10))$/i
/** A sign may stand on either side of a currency, or last, as accounts have it. */
const DRESSED =
  /^([-+]?)((?:[^-+\d.,]|(?<=\p{L})\.)*)([-+]?)([.,]?\d(?:[\d.,'’\s]*\d)?)(?:[.,][-–])?(-?)([^-\d]*)(-?)$/u
/** In `RS40-B`, `12-M` and `040L`, the letters are no unit. */
const CODE = /^\p{L}+[\d.-]+\p{L}+$|\d-\p{L}|^\p{L}*0\d+\p{L}*$(?<=\p{L}.*)/u
/** By the decimal mark. Groups are of three digits, or of two before the last, as in India. */
const NOTATIONS = [
  /^(\d*|[1-9]\d{0,2}([,'’\s])(?:\d{3}\2)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+))?$/,
  /^(\d*|[1-9]\d{0,2}([.'’\s])(?:\d{3}\2)*\d{3})(?:,(\d+))?$/,
]

/** `TEA-01`, `PEN12` and `BIN 10` have capitals where a currency could stand, but name things. */
function isName(before: string, digits: string, after: string): boolean {
  const word = (before + after).trim()
  if (!/^[A-Z]+$/.test(word)) return false
  if (after) return after === word && !isCurrencyCode(word) && !isMeasure(word)
  return (before === word && /^\d+$/.test(digits)) || (word.length === 3 && !isCurrencyCode(word))
}

/** Nothing for a text that is no number in any notation. */
export function parseAmount(text: string): Amount | undefined {
  if (text.length > LONGEST || BEGINS_WITH_WORD.test(text)) return undefined
  const [plain, cents] = PLAIN.exec(text) ?? []
  if (plain) return { byMark: [Number(text), cents ? NaN : Number(text)] }
  if (SCIENTIFIC.test(text)) return { byMark: Array(2).fill(Number(text.replace(',', '.'))) }
  const bare = inPlainSigns(/E\+/i.test(text) ? plainDigits(text) : text)
  if (CODE.test(bare)) return undefined
  const parts = DRESSED.exec(bare.replace(/^(\p{Sc}? ?)\((.*)\)$/u, '-$1$2'))
  if (!parts) return undefined
  const [, first, before = '', second, digits = '', third, after = '', last] = parts
  const sign = first! + second + third + last
  const unit = (before + after).trim() || undefined
  if (sign.length > 1 || (unit && !isUnit(unit))) return undefined
  if (unit && (isMeasure(before.trim()) || isName(before, digits, after))) return undefined
  const byMark = NOTATIONS.map((notation) => {
    const [matched, whole = '', , fraction = '0'] = notation.exec(digits) ?? []
    const exponent = unit === '%' ? 'e-2' : ''
    return matched ? Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}${exponent}`) : NaN
  })
  return byMark.every(Number.isNaN) ? undefined : { byMark, unit }
}

/** Without the noise in a float's last digits. */
export function keptDigits(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(KEPT_DIGITS))
}

/** A spreadsheet's General format shows this many digits, in a column of the usual width. */
const GENERAL_DIGITS = 10

/** About as a sheet shows a number without a format, but with all whole digits and the cents. */
export function generalText(number: number, decimal = '.'): string {
  const wholeDigits = Math.abs(number).toFixed().length
  const digits = Math.min(KEPT_DIGITS, Math.max(GENERAL_DIGITS, wholeDigits + 2))
  return String(Number(number.toPrecision(digits))).replace('.', decimal)
}
