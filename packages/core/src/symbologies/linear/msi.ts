import { encodeBars } from '../../bridge.ts'
import { badOption } from '../../errors.ts'
import { LOOKS } from '../../looks.ts'
import { either, quote } from '../../wording.ts'
import type { TextSymbology } from '../symbology.ts'
import { impliedOption } from './alias.ts'
import { checkMode } from './check.ts'
import { accept } from './faults.ts'

/** In the order of `Checksum` in wasm/src/linear/msi.cpp. */
const CHECKSUMS = ['mod10', 'mod11', 'mod1010', 'mod1110'] as const
const CHECKSUMS_BY_ALIAS = new Map(CHECKSUMS.map((name) => [name.replace('mod', 'msi'), name]))

export const msi: TextSymbology = {
  name: 'msi',
  title: 'MSI',
  aliases: ['msiplessey', ...CHECKSUMS_BY_ALIAS.keys()],
  kind: 'linear',
  options: ['check', 'checksum', 'ratio'],
  encode(value, settings, notify) {
    const checksum = impliedOption(settings, 'checksum', CHECKSUMS_BY_ALIAS)
    if (checksum === 'mod16') {
      const message = `The checksum mod16 is Codabar's. For MSI, use ${either(CHECKSUMS)}.`
      throw badOption(message)
    }
    if (checksum && settings.check === 'none') {
      throw badOption(`The checksum ${checksum} contradicts check=none. Remove one.`)
    }
    const check = settings.check ?? (checksum ? 'add' : 'none')
    // Unlike the other two-width types, MSI is defined with a ratio of 2.
    const options = [
      checkMode({ check }),
      settings.ratio ?? 2,
      CHECKSUMS.indexOf(checksum ?? 'mod10'),
    ]
    const pattern = accept(encodeBars('msi', value, ...options), this.title, value, {
      holds: 'digits',
      value: () => [
        'its modulo 11 check should be 10, in two digits',
        'Compare it with its source.',
      ],
    })
    const { text } = pattern
    if (text.length - value.length > (checksum === 'mod11' ? 1 : 2)) {
      notify(
        'scanner-support',
        `The modulo 11 check of ${quote(value)} is 10, which takes two digits, and some scanners ` +
          'refuse that. Use another number, or checksum=mod10.',
      )
    }
    return { look: LOOKS.plain, pattern, text }
  },
}
