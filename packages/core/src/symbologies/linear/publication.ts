// Books, serials and printed music: an EAN-13 with the publication's own number above it.
import { encodeBars, type Bars } from '../../bridge.ts'
import { refusal } from '../../errors.ts'
import { checkDigit } from '../../gs1/check-digit.ts'
import { LOOKS } from '../../looks.ts'
import type { Notify } from '../../notice.ts'
import type { Settings } from '../../options/types.ts'
import { quote } from '../../wording.ts'
import type { TextSymbology } from '../symbology.ts'
import { withAddon } from './addon.ts'
import { checkMode, mandatoryCheckMode } from './check.ts'
import { completeNumber } from './checked-number.ts'
import { accept } from './faults.ts'
import { ADD_CHECK, numberFix } from './gtin-number.ts'

interface Numbering {
  title: 'ISBN' | 'ISSN'
  /** Its lengths with the check digit. */
  lengths: readonly [number, number]
  /** How its 13 digits begin. */
  prefix: string
}

const ISBN: Numbering = { title: 'ISBN', lengths: [10, 13], prefix: '978 or 979' }
const ISSN: Numbering = { title: 'ISSN', lengths: [8, 13], prefix: '977' }

function encodeNumber(
  { title, lengths, prefix }: Numbering,
  number: string,
  settings: Settings,
): Bars {
  const result = encodeBars(title.toLowerCase(), number, mandatoryCheckMode(title, settings))
  return accept(result, title, number, {
    holds: `digits, hyphens, and an X as the last of ${lengths[0]}`,
    character: numberFix,
    length(_, { actual }) {
      const [, main = '', addon] = /^(.*) (\d{2}|\d{5})$/.exec(number) ?? []
      if (lengths.includes(main.replace(/[ -]/g, '').length)) {
        return [`it ends in the add-on ${addon}`, `Give that as an option: addon=${addon}.`]
      }
      const count = 'Look for a missing or extra digit, such as a leading zero.'
      if (settings.check === 'add') {
        const cause = `check=add needs ${lengths[0] - 1} or ${lengths[1] - 1} digits, not ${actual}`
        return [cause, lengths.includes(actual) ? 'Remove check=add.' : count]
      }
      const fix = lengths.includes(actual + 1) ? `${count} ${ADD_CHECK}` : count
      return [`it needs ${lengths.join(' or ')} digits, not ${actual}`, fix]
    },
    value: () => [`its 13 digits must begin with ${prefix}`, 'For other products, use ean13.'],
  })
}

/** The 13 digits, hyphenated as the ISBN was typed. Where hyphens belong depends on the publisher. */
function hyphenate(number: string, digits: string): string {
  const groups = number.split(/[ -]+/).filter(Boolean)
  if (groups.length < 2) return digits
  const typed = groups.join('').length
  const sizes = [...(typed <= 10 ? [3] : []), ...groups.map((group) => group.length)]
  if (typed === 9 || typed === 12) sizes.push(1)
  let end = 0
  return sizes.map((size) => digits.slice(end, (end += size))).join('-')
}

export const isbn: TextSymbology = {
  name: 'isbn',
  title: ISBN.title,
  aliases: ['isbn10', 'isbn13', 'bookland'],
  kind: 'linear',
  options: ['check', 'addon'],
  encode(value, settings) {
    const number = value.replace(/^ISBN(-1[03](?=[: ]))?:? *(?=.)/i, '')
    const pattern = encodeNumber(ISBN, number, settings)
    const heading = `ISBN ${hyphenate(number, pattern.text)}`
    return withAddon({ look: LOOKS.ean13, pattern, text: pattern.text, heading }, settings)
  },
}

/** Seven digits are read as lacking the check digit, but might lack a leading zero instead. */
function checkLostZero(number: string, notify: Notify): void {
  if (!/^[1-9]\d{6}$/.test(number)) return
  if (encodeBars('issn', `0${number}`, checkMode({ check: 'verify' })).kind !== 'bars') return
  notify(
    'ambiguous-number',
    `${quote(number)} would get a check digit, but could also be 0${number} without its leading ` +
      'zero, a different serial. Write all 8 digits.',
  )
}

export const issn: TextSymbology = {
  name: 'issn',
  title: ISSN.title,
  kind: 'linear',
  options: ['check', 'addon'],
  encode(value, settings, notify) {
    const number = value.replace(/^ISSN:? *(?=.)/i, '')
    if (!settings.check) checkLostZero(number, notify)
    const pattern = encodeNumber(ISSN, number, settings)
    // The encoder puts the ISSN's own check character after the 13 digits.
    const { text } = pattern
    const heading = `ISSN ${text.slice(3, 7)}-${text.slice(7, 10)}${text[13]}`
    return withAddon({ look: LOOKS.ean13, pattern, text: text.slice(0, 13), heading }, settings)
  },
}

const MUSIC = '9790'

export const ismn: TextSymbology = {
  name: 'ismn',
  title: 'ISMN',
  kind: 'linear',
  options: ['check', 'addon'],
  encode(value, settings, notify) {
    const typed = value.replace(/^ISMN:? *(?=.)/i, '')
    // The older form has an M for the prefix, and the same check digit.
    const number = typed.replace(/^M(?=[ -])/, '979-0').replace(/^M/, MUSIC)
    const numbering = { title: this.title, length: 13, checkDigit }
    const digits = completeNumber(numbering, number, settings, notify)
    if (!digits.startsWith(MUSIC)) {
      const cause = 'its 13 digits must begin with 979-0'
      throw refusal('invalid-value', this.title, value, cause, 'For a book, use isbn.')
    }
    const pattern = accept(encodeBars('ean13', digits), this.title, value, { holds: 'digits' })
    const heading = `ISMN ${hyphenate(number, digits)}`
    return withAddon({ look: LOOKS.ean13, pattern, text: digits, heading }, settings)
  },
}
