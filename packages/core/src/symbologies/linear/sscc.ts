import { checkDigit } from '../../gs1/check-digit.ts'
import type { TextSymbology } from '../symbology.ts'
import { completeNumber, type Numbering } from './checked-number.ts'
import { gs1128 } from './gs1-128.ts'

const SSCC: Numbering = {
  title: 'SSCC',
  length: 18,
  // A scanner gives the AI without its brackets.
  prefix: /^(\(00\)|\[00\]|00(?=\d{18}$))/,
  checkDigit,
  leadingZero: true,
}

/** The number of a pallet or a parcel: a GS1-128 with the one AI (00). */
export const sscc: TextSymbology = {
  name: 'sscc',
  title: SSCC.title,
  aliases: ['sscc18', 'nve'],
  kind: 'linear',
  options: ['check'],
  encode(value, settings, notify) {
    return gs1128.encode(`(00)${completeNumber(SSCC, value, settings, notify)}`, settings, notify)
  },
}
