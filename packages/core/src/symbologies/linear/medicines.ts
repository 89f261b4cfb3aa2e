// The national numbers of medicines in Germany and Italy. Both are drawn as Code 39.
import { encodeBars } from '../../bridge.ts'
import { LOOKS } from '../../looks.ts'
import type { Settings } from '../../options/types.ts'
import { quote } from '../../wording.ts'
import type { Encoded, TextSymbology } from '../symbology.ts'
import { checkMode } from './check.ts'
import { completeNumber, type Numbering } from './checked-number.ts'
import { accept } from './faults.ts'
import { luhnDigit } from './luhn.ts'

function asCode39(title: string, data: string, text: string, { ratio = 3 }: Settings): Encoded {
  const result = encodeBars('code39', data, checkMode({ check: 'none' }), ratio)
  return { look: LOOKS.plain, pattern: accept(result, title, data, { holds: 'digits' }), text }
}

const PZN: Numbering = {
  title: 'PZN',
  length: 8,
  prefix: /^PZN:?/i,
  leadingZero: true,
  /** Weights 1 to 7, modulo 11. A number that would need a 10 is not issued. */
  checkDigit(digits) {
    const sum = Array.from(digits).reduce(
      (total, digit, index) => total + Number(digit) * (index + 1),
      0,
    )
    return sum % 11 < 10 ? String(sum % 11) : undefined
  },
}

export const pzn: TextSymbology = {
  name: 'pzn',
  title: PZN.title,
  aliases: ['pzn8'],
  kind: 'linear',
  options: ['check', 'ratio'],
  encode(value, settings, notify) {
    const isOld = /^\d{6}$/.test(value) && settings.check !== 'verify'
    const digits = isOld
      ? completeNumber(PZN, `0${value}`, { check: 'add', ...settings }, notify)
      : completeNumber(PZN, value, settings, notify)
    if (isOld) {
      notify(
        'ambiguous-number',
        `${quote(value)} is taken for an older PZN without its check digit, and would become ${digits}. Write all 8 digits.`,
      )
    }
    return asCode39(this.title, `-${digits}`, `PZN - ${digits}`, settings)
  },
}

const AIC: Numbering = {
  title: 'Code 32',
  length: 9,
  prefix: /^A/,
  leadingZero: true,
  // Luhn's sum itself, and not what it lacks to a multiple of ten.
  checkDigit: (digits) => String((10 - Number(luhnDigit(digits))) % 10),
}

/** The digits of base 32, without vowels. */
const BASE_32 = '0123456789BCDFGHJKLMNPQRSTUVWXYZ'

export const code32: TextSymbology = {
  name: 'code32',
  title: AIC.title,
  aliases: ['italianpharmacode'],
  kind: 'linear',
  options: ['check', 'ratio'],
  encode(value, settings, notify) {
    const digits = completeNumber(AIC, value, settings, notify)
    const places = Number(digits).toString(32).padStart(6, '0')
    const data = Array.from(places, (place) => BASE_32[parseInt(place, 32)]).join('')
    return asCode39(this.title, data, `A${digits}`, settings)
  },
}
