// Messages for the types that carry a GTIN: EAN, UPC, ITF-14 and DataBar.
import { hasCheckDigit } from '../../gs1/check-digit.ts'
import type { Settings } from '../../options/types.ts'
import type { Advice, Wording } from './faults.ts'

/** The type and the title of a GTIN of each length. */
export const GTIN_NAMES: Readonly<Record<number, readonly [type: string, title: string]>> = {
  8: ['ean8', 'EAN-8'],
  12: ['upca', 'UPC-A'],
  13: ['ean13', 'EAN-13'],
  14: ['itf14', 'ITF-14'],
}

export const digitsOf = (value: string): string => value.replace(/\D/g, '')

/** Says so if the digits are a complete GTIN of some length. */
export function otherGtin(digits: string): string | undefined {
  const names = GTIN_NAMES[digits.length]
  if (!names || !hasCheckDigit(digits)) return undefined
  return `It is a valid ${names[1]}: use the type ${names[0]}, or gtin, which picks by length.`
}

/** The fix for a character that is no digit, where the value shows how it came about. */
export function numberFix(value: string): string | undefined {
  if (/^\d[.,]\d+e\+?\d+$/i.test(value)) {
    return 'A spreadsheet has rounded the number: format its column as text and enter it again.'
  }
  const addon = /^[\d -]+\+(\d{2}|\d{5})$/.exec(value)?.[1]
  return addon && `Give an add-on as an option: addon=${addon}.`
}

/** The advice for `actual` digits, where a complete number has `length`. */
export function lengthAdvice(
  length: number,
  actual: number,
  { check }: Settings,
  otherFix?: string,
): Advice {
  const fix = otherFix ?? 'Look for a missing or extra digit, or use code128 for any number.'
  if (check === 'add') {
    const cause = `check=add needs ${length - 1} digits, without the check digit, not ${actual}`
    return [cause, actual === length ? 'If the last is the check digit, remove check=add.' : fix]
  }
  if (check === 'verify') {
    const add = 'If the check digit is what is missing, use check=add.'
    const cause = `it needs ${length} digits, the last a check digit, not ${actual}`
    return [cause, actual === length - 1 ? `${add} ${otherFix ?? ''}`.trimEnd() : fix]
  }
  return [`it needs ${length} digits, or ${length - 1} without the check digit, not ${actual}`, fix]
}

/** The wording of a type that takes a GTIN of `length` digits. */
export function gtinWording(length: number, settings: Settings): Wording {
  return {
    holds: 'digits',
    character: numberFix,
    length: (value, { actual }) =>
      lengthAdvice(length, actual, settings, otherGtin(digitsOf(value))),
  }
}
