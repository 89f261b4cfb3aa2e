import { encodeBars } from '../../bridge.ts'
import { hasCheckDigit } from '../../gs1/check-digit.ts'
import { LOOKS } from '../../looks.ts'
import { quote } from '../../wording.ts'
import type { TextSymbology } from '../symbology.ts'
import { mandatoryCheckMode } from './check.ts'
import { explain } from './faults.ts'
import { digitsOf, gtinWording } from './gtin-wording.ts'

export const ean13: TextSymbology = {
  name: 'ean13',
  title: 'EAN-13',
  aliases: ['ean', 'jan', 'gtin13'],
  kind: 'linear',
  options: ['check'],
  encode(value, settings, warn) {
    const result = encodeBars('ean13', value, mandatoryCheckMode(this.title, settings))
    if (result.kind === 'fault') throw explain(result, this.title, value, gtinWording(13, settings))
    const { text } = result
    if (text !== value && !settings.check) {
      const digits = digitsOf(value)
      if (digits.length === 12 && hasCheckDigit(digits)) {
        warn(`${quote(value)} is already a valid UPC-A, but became ${text}. Use the type upca.`)
      }
    }
    return { look: LOOKS.ean13, pattern: result, text }
  },
}
