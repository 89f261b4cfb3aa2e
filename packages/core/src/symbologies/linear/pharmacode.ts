import { encodeBars } from '../../bridge.ts'
import { LOOKS } from '../../looks.ts'
import type { TextSymbology } from '../symbology.ts'
import { accept } from './faults.ts'

export const pharmacode: TextSymbology = {
  name: 'pharmacode',
  title: 'Pharmacode',
  kind: 'linear',
  options: [],
  encode(value) {
    const pattern = accept(encodeBars('pharmacode', value), this.title, value, {
      holds: 'digits',
      value: () =>
        /^0+[1-9]/.test(value)
          ? ['it holds a number, so leading zeros would be lost', 'Remove them, or use code128.']
          : ['it holds only the numbers from 3 to 131070', 'Use one of those, or code128.'],
    })
    return { look: LOOKS.pharmacode, pattern, text: pattern.text }
  },
}
