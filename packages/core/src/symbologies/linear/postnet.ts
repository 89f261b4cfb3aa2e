import { encodeGrid } from '../../bridge.ts'
import { LOOKS } from '../../looks.ts'
import type { TextSymbology } from '../symbology.ts'
import { mandatoryCheckMode } from './check.ts'
import { explain } from './faults.ts'

export const postnet: TextSymbology = {
  name: 'postnet',
  title: 'POSTNET',
  kind: 'linear',
  options: ['check'],
  encode(value, settings) {
    const pattern = encodeGrid('postnet', value, mandatoryCheckMode(this.title, settings))
    if (pattern.kind === 'grid') return { look: LOOKS.postnet, pattern, text: value }
    const verifies = settings.check === 'verify'
    throw explain(pattern, this.title, value, {
      holds: 'digits',
      length: (_, { actual }) => [
        `it needs ${verifies ? '6, 10 or 12 digits with the check digit' : '5, 9 or 11 digits'}, not ${actual}`,
        'Give a ZIP code, a ZIP+4 or a delivery point, with any leading zero. ' +
          (verifies
            ? 'Use check=add if it has no check digit.'
            : 'Use check=verify if it has its check digit.'),
      ],
    })
  },
}
