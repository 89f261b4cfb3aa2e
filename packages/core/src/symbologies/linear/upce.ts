import { encodeBars } from '../../bridge.ts'
import { LOOKS } from '../../looks.ts'
import type { Settings } from '../../options/types.ts'
import { quote } from '../../wording.ts'
import type { TextSymbology } from '../symbology.ts'
import { withAddon } from './addon.ts'
import { checkMode, mandatoryCheckMode } from './check.ts'
import { accept, type Advice } from './faults.ts'
import { ADD_CHECK, COUNT_DIGITS, digitsOf, numberFix } from './gtin-number.ts'

/** Eight digits that spell a UPC-A in another way than the one that GS1 prescribes. */
const IRREGULAR = /^(...[0-2]..3|....0.4|.....0[5-9]).$/

function lengthAdvice(actual: number, { check }: Settings): Advice {
  if (check === 'verify') {
    const cause = `it needs 8 digits with the check digit, or a UPC-A of 12, not ${actual}`
    return [cause, [6, 7, 11].includes(actual) ? ADD_CHECK : COUNT_DIGITS]
  }
  const lengths =
    check === 'add' ? '6 or 7 digits with check=add, or 11' : '6 to 8 digits, or 11 or 12'
  return [`it needs ${lengths} of a UPC-A, not ${actual}`, COUNT_DIGITS]
}

/** Seven digits are read as lacking the check digit, but might lack the number system instead. */
function alsoReadsAs(digits: string): string | undefined {
  if (digits.length !== 7) return undefined
  const other = encodeBars('upce', `0${digits}`, checkMode({ check: 'verify' }))
  return other.kind === 'bars' ? other.text : undefined
}

export const upce: TextSymbology = {
  name: 'upce',
  title: 'UPC-E',
  kind: 'linear',
  options: ['check', 'addon'],
  encode(value, settings, notify) {
    const other = settings.check ? undefined : alsoReadsAs(digitsOf(value))
    const result = encodeBars('upce', value, mandatoryCheckMode(this.title, settings))
    const pattern = accept(result, this.title, value, {
      holds: 'digits',
      character: numberFix,
      length: (_, { actual }) => lengthAdvice(actual, settings),
      value: (_, { position }) =>
        position === 0
          ? [
              'its first digit, the number system, must be 0 or 1',
              other ? `With a leading zero it is valid: write ${other}.` : 'Use upca or ean8.',
            ]
          : ['this UPC-A does not have the run of zeros that UPC-E leaves out', 'Use upca.'],
    })
    const { text } = pattern
    if (other && other !== text) {
      notify(
        'ambiguous-number',
        `${quote(value)} would become ${text}, but could also be ${other} without its leading zero. Write all eight digits.`,
      )
    }
    if (IRREGULAR.test(text)) {
      notify(
        'scanner-support',
        `${text} is not the UPC-E that GS1 prescribes for its number, and some scanners refuse it. Give the 12 digits of the UPC-A instead.`,
      )
    }
    return withAddon({ look: LOOKS.upce, pattern, text }, settings)
  },
}

/** Whether eight digits are a UPC-E as GS1 issues them: in number system 0, and in its one spelling. */
export function isUpce(digits: string): boolean {
  if (digits.length !== 8 || digits[0] !== '0' || IRREGULAR.test(digits)) return false
  return encodeBars('upce', digits, checkMode({ check: 'verify' })).kind === 'bars'
}
