import { encodeBars, type Fault } from '../../bridge.ts'
import { refusal, type BarcodeError } from '../../errors.ts'
import {
  FNC1,
  FNC3,
  FNC4,
  functionNumber,
  FUNCTIONS,
  spellFunctions,
} from '../../function-characters.ts'
import { looksLikeGs1 } from '../../gs1/identifiers.ts'
import { LOOKS } from '../../looks.ts'
import type { Notify } from '../../notice.ts'
import type { Settings } from '../../options/types.ts'
import { describeCharacter, quote } from '../../wording.ts'
import type { Encoded, TextSymbology } from '../symbology.ts'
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

function refuse(fault: Fault, value: string, set: Settings['set']): BarcodeError {
  if (fault.status !== 'value') return explain(fault, TITLE, value, wording)
  const cause = `code set ${set} does not hold ${describeCharacter(value, fault.position)}`
  return refusal('invalid-character', TITLE, value, cause, ANY_SET)
}

/** Refuses function characters that would not reach the scanner as they are written. */
function checkFunctions(
  value: string,
  set: Settings['set'],
  readerInit: boolean | undefined,
): void {
  if (set === 'C' && (readerInit || /[\ufdd2-\ufdd4]/.test(value))) {
    const cause = 'code set C has no function character but FNC1'
    throw refusal('invalid-character', TITLE, value, cause, ANY_SET)
  }
  if (value.includes(FNC4) && /[\x80-\xff]/.test(value)) {
    const cause = 'its characters outside ASCII are written with FNC4, and yours would change them'
    throw refusal('invalid-value', TITLE, value, cause, 'Use either those characters or \\F4.')
  }
}

/** For a value that has function characters, or a symbol that programs the scanner. */
function encodeWithFunctions(
  value: string,
  set: Settings['set'],
  settings: Settings,
  notify: Notify,
): Encoded {
  const { readerInit, escapes, literal } = settings
  checkFunctions(value, set, readerInit)
  const lead = readerInit && !value.includes(FNC3) ? FNC3 : ''
  const data = (lead + value).replace(FUNCTIONS, ' ')
  const places = (lead + value).replace(/[^]/g, (character) => {
    return String.fromCharCode(character.search(FUNCTIONS) === 0 ? functionNumber(character) : 0)
  })
  const result = encodeBars(
    'code128',
    data + places,
    set ? SET_NUMBERS[set] : 0,
    escapes ? 1 : 0,
    1,
  )
  if (result.kind === 'fault') {
    const fault = { ...result, position: result.position - lead.length }
    throw refuse(fault, value, set)
  }
  if (value.startsWith(FNC1) && !lead && !literal) {
    notify(
      'unchecked-gs1',
      `${quote(value)} begins with FNC1, so scanners take it for GS1 data, and nothing has checked ` +
        'that. Use the type gs1-128.',
    )
  }
  const text = spellFunctions(visibleText({ ...result, text: value }, settings))
  return { look: LOOKS.plain, pattern: result, text }
}

export const code128: TextSymbology = {
  name: 'code128',
  title: TITLE,
  aliases: ['code128auto', 'code128a', 'code128b', 'code128c'],
  kind: 'linear',
  options: ['set', 'readerInit'],
  encode(value, settings, notify) {
    const { type, escapes, readerInit } = settings
    const canonical = type === undefined || type === 'code128'
    const set = canonical ? settings.set : impliedOption(settings, 'set', SETS_BY_ALIAS)
    const hasFunctions = (escapes || readerInit) && value.search(FUNCTIONS) >= 0
    if (hasFunctions ? escapes : readerInit)
      return encodeWithFunctions(value, set, settings, notify)
    const result = encodeBars('code128', value, set ? SET_NUMBERS[set] : 0, escapes ? 1 : 0)
    if (result.kind === 'fault') throw refuse(result, value, set)
    if (looksLikeGs1(value) && !settings.literal) {
      notify(
        'unchecked-gs1',
        `${quote(value)} looks like GS1 data, but Code 128 encodes it as typed, brackets and ` +
          'all. For a GS1 barcode, use the type gs1-128.',
      )
    }
    return { look: LOOKS.plain, pattern: result, text: visibleText(result, settings) }
  },
}
