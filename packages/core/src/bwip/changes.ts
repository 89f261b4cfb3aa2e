// Values that bwip-js takes without a word, but that do not scan as they were written.
import { quote, refusal, type Settings, type Notify } from '@quietzone/core'
import type { BwipOptions } from './library.ts'
import type { RareType } from './rare-types.ts'

/** These hold a number, so a scanner gives it back without its leading zeros. */
function checkNumber({ name, title }: RareType, value: string, { version }: BwipOptions): void {
  const isNumber =
    /^(aztecrune|pharmacode2)$/.test(name) ||
    (name === 'codeone' && String(version).startsWith('S'))
  if (!isNumber || !/^0\d/.test(value)) return
  const cause = 'it holds a number, and would drop the leading zeros'
  throw refusal('invalid-value', title, value, cause, 'Remove them, or use another type.')
}

/** USPS-B-3200 stores the second digit in base 5, so a larger one would carry into the first. */
function checkIdentifier({ name, title }: RareType, value: string): void {
  if (name !== 'onecode' || !/^\d[5-9]/.test(value)) return
  const cause = `the second digit must be 0 to 4, not ${value[1]}`
  throw refusal(
    'invalid-value',
    title,
    value,
    cause,
    'Check the barcode identifier, its first two digits.',
  )
}

/** bwip-js counts a space as a digit, and then takes the rest for a number without its check digit. */
function checkDigits({ name, title }: RareType, value: string): void {
  if (name !== 'mands' || !/\s/.test(value)) return
  throw refusal('invalid-character', title, value, 'it holds only digits', 'Remove the spaces.')
}

/** A carrier's postcode and country, after any header of ISO/IEC 15434. */
const DESTINATION = /^(?:\[\)>\x1e01\x1d\d\d)?([^\x1d]+)\x1d(\d{3})\x1d/
const UNITED_STATES = '840'

/** The postcode of a carrier's MaxiCode as it scans: a ZIP code has nine digits, and any other six characters. */
function paddedPostcode(postcode: string, country: string, mode: string): string {
  if (mode === '3') return postcode.padEnd(6)
  const isShortZip = mode === '2' && country === UNITED_STATES && postcode.length === 5
  return isShortZip ? `${postcode}0000` : postcode
}

function checkPostcode(value: string, { mode, parse }: BwipOptions, notify: Notify): void {
  const text = parse ? value.replace(/\^(029|GS)/g, '\x1d').replace(/\^(030|RS)/g, '\x1e') : value
  const [, postcode, country = ''] = DESTINATION.exec(text) ?? []
  const padded = postcode && paddedPostcode(postcode, country, String(mode))
  if (!padded || padded === postcode) return
  notify(
    'padded-postcode',
    `MaxiCode pads the postcode ${quote(postcode)}, which scans as ${quote(padded)}. Write it so.`,
  )
}

export function checkChanges(
  type: RareType,
  value: string,
  options: BwipOptions,
  { literal }: Settings,
  notify: Notify,
): void {
  checkNumber(type, value, options)
  checkIdentifier(type, value)
  checkDigits(type, value)
  if (type.name === 'maxicode' && !literal) checkPostcode(value, options, notify)
}
