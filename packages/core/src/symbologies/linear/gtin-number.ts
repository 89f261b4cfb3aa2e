// What the types that carry a GTIN share: EAN, UPC, ITF-14 and DataBar.
import { encodeBars, type Bars } from '../../bridge.ts'
import { hasCheckDigit } from '../../gs1/check-digit.ts'
import type { Notify } from '../../notice.ts'
import type { Settings } from '../../options/types.ts'
import { quote } from '../../wording.ts'
import { mandatoryCheckMode } from './check.ts'
import { explain, type Advice, type Wording } from './faults.ts'

/** A symbology for GTINs of one length. */
export interface Carrier {
  title: string
  /** The wasm export. */
  encoder: string
  /** Digits, with the check digit. */
  length: number
  wording?: Partial<Wording>
}

/** The usual type for a GTIN of each length. */
const USUAL_TYPES: Readonly<Record<number, readonly [type: string, title: string]>> = {
  8: ['ean8', 'EAN-8'],
  12: ['upca', 'UPC-A'],
  13: ['ean13', 'EAN-13'],
  14: ['itf14', 'ITF-14'],
}

export function digitsOf(value: string): string {
  return value.replace(/\D/g, '')
}

/** If the digits are a complete GTIN: what it is, and how a type for `length` digits can take it. */
function completeGtin(digits: string, length: number): [title: string, fix: string] | undefined {
  const usual = USUAL_TYPES[digits.length]
  if (!usual || digits.length === length || !hasCheckDigit(digits)) return undefined
  const canPad = digits.length < length && length > 12
  const padded = canPad ? `, or write it as ${digits.padStart(length, '0')}` : ''
  return [usual[1], `use the type ${usual[0]}${padded}`]
}

/** The fix for a character that is no digit, where the value shows how it came about. */
export function numberFix(value: string): string | undefined {
  if (/^\d[.,]\d+e\+?\d+$/i.test(value)) {
    return 'A spreadsheet has rounded the number: format its column as text and enter it again.'
  }
  const addon = /^[\d -]+\+(\d{2}|\d{5})$/.exec(value)?.[1]
  return addon && `Give an add-on as an option: addon=${addon}.`
}

export const COUNT_DIGITS = 'Look for a missing or extra digit, or use code128 for any number.'
export const ADD_CHECK = 'If the check digit is what is missing, use check=add.'

/** What to say of digits that should number `length` with their check digit. */
export function lengthAdvice(
  digits: string,
  length: number,
  { check }: Settings,
  isGtin = true,
): Advice {
  const actual = digits.length
  const other = isGtin ? completeGtin(digits, length) : undefined
  const otherFix = other && `It is a valid ${other[0]}: ${other[1]}.`
  const fix = otherFix ?? COUNT_DIGITS
  if (check === 'add') {
    const cause = `check=add needs ${length - 1} digits, without the check digit, not ${actual}`
    return [cause, actual === length ? 'If the last is the check digit, remove check=add.' : fix]
  }
  if (check === 'verify') {
    const cause = `it needs ${length} digits with the check digit, not ${actual}`
    if (actual !== length - 1) return [cause, fix]
    return [cause, otherFix ? `${otherFix} ${ADD_CHECK}` : ADD_CHECK]
  }
  return [`it needs ${length} digits, or ${length - 1} without the check digit, not ${actual}`, fix]
}

/** Why a value that was given its check digit to make `whole` may have had one already. */
function otherReading(value: string, whole: string): string | undefined {
  const digits = digitsOf(value)
  if (digits.length === whole.length || !hasCheckDigit(digits)) return undefined
  const typed = quote(value.trim())
  const other = completeGtin(digits, whole.length)
  if (other) {
    return (
      `${typed} is already a valid ${other[0]}, and with another check digit it would become ` +
      `${whole}, a different product. To keep the number, ${other[1]}. If the new one is meant, ` +
      'write it in full.'
    )
  }
  // Whatever drops one leading zero drops them all.
  if (digits.startsWith('0')) return undefined
  return (
    `${typed} would become ${whole}, but could also be 0${digits} without its leading zero, a ` +
    `different product. Write all ${whole.length} digits.`
  )
}

/** Encodes a GTIN, adding or verifying its check digit as the settings say. */
export function encodeGtin(
  carrier: Carrier,
  value: string,
  settings: Settings,
  notify: Notify,
): Bars {
  const { title, encoder, length } = carrier
  const result = encodeBars(
    encoder,
    value,
    mandatoryCheckMode(title, settings),
    settings.ratio ?? 3,
  )
  if (result.kind === 'fault') {
    throw explain(result, title, value, {
      holds: 'digits',
      character: numberFix,
      length: () => lengthAdvice(digitsOf(value), length, settings),
      ...carrier.wording,
    })
  }
  const doubt = !settings.check && result.text !== value && otherReading(value, result.text)
  if (doubt) notify('ambiguous-number', doubt)
  return result
}
