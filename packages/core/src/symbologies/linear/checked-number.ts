// A number of fixed length that ends in a check digit, for the types that ride on another's bars.
import { refusal } from '../../errors.ts'
import type { Notify } from '../../notice.ts'
import type { Settings } from '../../options/types.ts'
import { describeCharacter, lookAlikeFix, quote } from '../../wording.ts'
import { mandatoryCheckMode } from './check.ts'
import { digitsOf, lengthAdvice, numberFix } from './gtin-number.ts'

export interface Numbering {
  title: string
  /** Digits, with the check digit. */
  length: number
  /** What may stand before the digits. */
  prefix?: RegExp
  /** The check digit for the other digits, unless no such number is issued. */
  checkDigit(digits: string): string | undefined
  /** Set if many numbers begin with a zero, which spreadsheets and older lists leave out. */
  leadingZero?: true
}

function readDigits({ title, prefix }: Numbering, value: string): string {
  const start = prefix?.exec(value)?.[0].length ?? 0
  const stray = value.slice(start).search(/[^\d -]/)
  if (stray < 0) return digitsOf(value.slice(start))
  const cause = `it holds only digits, not ${describeCharacter(value, start + stray)}`
  const fix = lookAlikeFix(value, start + stray) ?? numberFix(value) ?? 'Correct the value.'
  throw refusal('invalid-character', title, value, cause, fix)
}

/** All the digits, with the check digit added or verified as the settings say. */
export function completeNumber(
  numbering: Numbering,
  value: string,
  settings: Settings,
  notify: Notify,
): string {
  const { title, length, checkDigit, leadingZero } = numbering
  const { check } = settings
  mandatoryCheckMode(title, settings)
  const digits = readDigits(numbering, value)
  const padded = digits.padStart(length, '0')
  const hasLostZeros =
    leadingZero && padded !== digits && padded.at(-1) === checkDigit(padded.slice(0, -1))
  const isShort = digits.length === length - 1 && check !== 'verify'
  if (!isShort && (digits.length !== length || check === 'add')) {
    const [cause, fix] = lengthAdvice(digits, length, settings, false)
    const zeros = `With leading zeros it is valid: write ${padded}.`
    throw refusal('invalid-length', title, value, cause, hasLostZeros ? zeros : fix)
  }
  const body = digits.slice(0, length - 1)
  const expected = checkDigit(body)
  const compare = 'Compare the value with its source: any of its digits may be mistyped.'
  if (!expected) {
    const cause = `no ${title} begins with ${body}, since no check digit completes that`
    const fix = hasLostZeros ? `With a leading zero it is valid: write ${padded}.` : compare
    throw refusal('invalid-check-digit', title, value, cause, fix)
  }
  if (!isShort && !digits.endsWith(expected)) {
    const cause = `the last digit, a check digit, should be ${expected}, not ${digits.at(-1)}`
    throw refusal('invalid-check-digit', title, value, cause, compare)
  }
  if (hasLostZeros && !check) {
    notify(
      'ambiguous-number',
      `${quote(value)} would become ${body}${expected}, but could also be ${padded} without its leading ` +
        `zero, a different number. Write all ${length} digits.`,
    )
  }
  return body + expected
}
