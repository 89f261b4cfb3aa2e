// Puts the faults of linear encoders into words.
import type { Bars, Fault } from '../../bridge.ts'
import { refusal, type BarcodeError } from '../../errors.ts'
import { describeCharacter, lookAlikeFix, quote } from '../../wording.ts'
import { escapeFor, isInvisible } from './invisible.ts'

/** What is wrong, as a clause, and what to do about it, as a sentence. */
export type Advice = readonly [cause: string, fix: string]

/** How a type words its refusals. Only `holds` is needed; the rest replace general wording. */
export interface Wording {
  /** Its characters, to follow "it holds only". */
  holds: string
  /** The highest code that it takes as an escape, if it takes any. */
  highest?: number
  /** A better fix for the character at `position`, if the type knows one. */
  character?(value: string, position: number): string | undefined
  length?(value: string, fault: Fault): Advice
  value?(value: string, fault: Fault): Advice
}

/** The general-purpose types that hold all of `value`. */
function fittingTypes(value: string): string {
  return /[\u0100-\uffff]/.test(value) ? 'qr or datamatrix' : 'code128'
}

function characterAdvice(value: string, position: number, wording: Wording): Advice {
  const character = describeCharacter(value, position)
  const code = value.charCodeAt(position)
  const lookAlike = lookAlikeFix(value, position)
  if (isInvisible(code)) {
    const escape = ` If it is meant, turn on escapes and write it as ${escapeFor(code)}.`
    const isHeld = code <= (wording.highest ?? -1)
    return [`it has ${character}`, (lookAlike ?? 'Delete it.') + (isHeld ? escape : '')]
  }
  const fix =
    lookAlike ??
    wording.character?.(value, position) ??
    `Correct the value, or use ${fittingTypes(value)}.`
  return [`it holds only ${wording.holds}, not ${character}`, fix]
}

function checkAdvice(fault: Fault): Advice {
  const expected = String.fromCharCode(fault.expected)
  const actual = String.fromCharCode(fault.actual)
  const which = fault.position === 0 ? 'last digit' : 'last digit but one'
  const cause = /^\d\d$/.test(expected + actual)
    ? `the ${which}, a check digit, should be ${expected}, not ${actual}`
    : `the check character should be ${quote(expected)}, not ${quote(actual)}`
  return [cause, 'Compare the value with its source: any of its characters may be mistyped.']
}

const NOTHING_TO_CHECK: Advice = [
  'check=verify needs data before the check character',
  'Use check=add to have it worked out.',
]

/** The error for an encoder's fault. */
export function explain(
  fault: Fault,
  title: string,
  value: string,
  wording: Wording,
): BarcodeError {
  switch (fault.status) {
    case 'character': {
      const advice = characterAdvice(value, fault.position, wording)
      return refusal('invalid-character', title, value, ...advice)
    }
    case 'length': {
      const advice = wording.length?.(value, fault) ?? NOTHING_TO_CHECK
      return refusal('invalid-length', title, value, ...advice)
    }
    case 'check':
      return refusal('invalid-check-digit', title, value, ...checkAdvice(fault))
    case 'value':
      return refusal('invalid-value', title, value, ...wording.value!(value, fault))
    case 'too-long': {
      const cause = `it has ${value.length} characters, and a linear barcode holds at most 256`
      return refusal('too-long', title, value, cause, 'Shorten it, or use qr or datamatrix.')
    }
  }
}

/** The bars that an encoder gave, or else its fault as a `BarcodeError`. */
export function accept(result: Bars | Fault, title: string, value: string, wording: Wording): Bars {
  if (result.kind === 'fault') throw explain(result, title, value, wording)
  return result
}
