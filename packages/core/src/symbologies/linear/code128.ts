import { encodeBars } from '../../bridge.ts'
import { refusal } from '../../errors.ts'
import { looksLikeGs1 } from '../../gs1/elements.ts'
import { LOOKS } from '../../looks.ts'
import { describeCharacter, quote } from '../../wording.ts'
import type { TextSymbology } from '../symbology.ts'
import { impliedOption } from './alias.ts'
import { explain, type Wording } from './faults.ts'
import { visibleText } from './invisible.ts'

const TITLE = 'Code 128'
const SETS_BY_ALIAS = new Map([
  ['code128a', 'A'],
  ['code128b', 'B'],
  ['code128c', 'C'],
] as const)
const SET_NUMBERS = { A: 1, B: 2, C: 3 }
const ANY_SET = 'Use the type code128 without set, and it picks the sets itself.'

const wording: Wording = {
  holds: 'Latin-1 characters',
  highest: 0xff,
  character: () => 'Use qr or datamatrix, which hold any text.',
  length: (_, { actual }) => [`code set C holds pairs of digits, and there are ${actual}`, ANY_SET],
}

export const code128: TextSymbology = {
  name: 'code128',
  title: TITLE,
  aliases: ['code128auto', 'code128a', 'code128b', 'code128c'],
  kind: 'linear',
  options: ['set'],
  encode(value, settings, warn) {
    const canonical = settings.type === undefined || settings.type === 'code128'
    const set = canonical ? settings.set : impliedOption(settings, 'set', SETS_BY_ALIAS)
    const result = encodeBars(
      'code128',
      value,
      set ? SET_NUMBERS[set] : 0,
      settings.escapes ? 1 : 0,
    )
    if (result.kind === 'fault') {
      if (result.status !== 'value') throw explain(result, TITLE, value, wording)
      const cause = `code set ${set} does not hold ${describeCharacter(value, result.position)}`
      throw refusal('invalid-character', TITLE, value, cause, ANY_SET)
    }
    if (looksLikeGs1(value)) {
      warn(
        `${quote(value)} looks like GS1 data, but Code 128 encodes it as typed, brackets and ` +
          'all. For a GS1 barcode, use the type gs1-128.',
      )
    }
    return { look: LOOKS.plain, pattern: result, text: visibleText(result, settings) }
  },
}
