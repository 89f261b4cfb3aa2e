// A value as the bytes that bwip-js is to encode. Left to itself, it writes UTF-8 with no marker,
// which scanners take for Latin-1.
import { describeCharacter, lookAlikeFix, refusal, type Settings } from '@quietzone/core'
import type { BwipOptions } from './library.ts'
import type { RareType } from './rare-types.ts'

export interface Message {
  /** One character for each byte. */
  text: string
  options: BwipOptions
}

const BEYOND_ASCII = /[^\0-\x7f]/
const BEYOND_LATIN_1 = /[^\0-\xff]/
const LONE_SURROGATE = /\p{Cs}/u
const UTF8_MARKER = '^ECI000026'

function checkCharacters({ title }: RareType, value: string, beyond: RegExp, set: string): void {
  const index = value.search(beyond)
  if (index < 0) return
  const cause = `${describeCharacter(value, index)} is not ${set}`
  const fix = lookAlikeFix(value, index) ?? 'Replace it, or use qr or datamatrix.'
  throw refusal('invalid-character', title, value, cause, fix)
}

function utf8(value: string): string {
  return Array.from(new TextEncoder().encode(value), (byte) => String.fromCharCode(byte)).join('')
}

export function toMessage(
  type: RareType,
  value: string,
  { charset, eci }: Settings,
  given: BwipOptions,
): Message {
  const options = { ...given, binarytext: true }
  if (!type.charset) checkCharacters(type, value, BEYOND_ASCII, 'ASCII')
  // As in our own HIBC types, data with its + has its check character too. bwip-js adds the +.
  if (type.name.startsWith('hibc') && value.startsWith('+')) {
    return { text: value.slice(1), options: { ...options, validatecheck: true } }
  }
  if (!BEYOND_ASCII.test(value)) return { text: value, options }
  // A carrier's MaxiCode must begin with its postcode, which leaves no place for a marker.
  const isCarrier = type.form === 'hexagons' && /^[23]$/.test(String(given.mode))
  if (type.charset === 'latin-1' || isCarrier || charset === 'latin-1' || charset === 'bytes') {
    checkCharacters(type, value, BEYOND_LATIN_1, 'in Latin-1')
    return { text: value, options }
  }
  checkCharacters(type, value, LONE_SURROGATE, 'a whole character')
  if (eci === false) return { text: utf8(value), options }
  // The marker is an escape, so the user's own carets are doubled unless they are escapes too.
  const text = given.parsefnc || given.parse ? value : value.replaceAll('^', '^^')
  return { text: UTF8_MARKER + utf8(text), options: { ...options, parsefnc: true } }
}
