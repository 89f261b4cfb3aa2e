// What bwip-js throws, as our errors.
import { BarcodeError, refusal, type BarcodeErrorCode } from '@quietzone/core'
import type { RareType } from './rare-types.ts'

/** By the name that bwip-js gives its error. The first that matches holds. */
const KINDS: readonly (readonly [name: RegExp, code: BarcodeErrorCode, fix: string])[] = [
  [/check(digit|sum)?$/i, 'invalid-check-digit', 'Compare it with its source for a typing error.'],
  [/^GS1/, 'invalid-gs1', 'Correct that element, written as (AI)value.'],
  [
    /missingComposite/,
    'invalid-value',
    'Write the linear part, a | and the rest, as in …|(17)271130.',
  ],
  [
    /TooLong|TooMuch|NoValidSymbol|insufficientCapacity/i,
    'too-long',
    'Shorten it, or allow a larger symbol.',
  ],
  [/Length|TooShort/i, 'invalid-length', 'Check that it is complete.'],
  [/Character/i, 'invalid-character', 'Replace what it cannot hold, or use another type.'],
  [
    /Option|Version|Mode$|Rows|Columns|Layers|Segments|Level|Mask|Category|badType/i,
    'invalid-option',
    'Set that with the option bwip, as in bwip="name=value".',
  ],
]

const BWIP_ERROR = /^(?:Error: )?(?:bwipp\.(\w+)(?:#\d+)?|bwip-js): (.*)$/s

/** bwip-js sometimes fails inside on input that it should have refused; that is a refusal too. */
export function toRefusal({ title }: RareType, value: string, error: unknown): BarcodeError {
  if (error instanceof BarcodeError) return error
  const [, name = '', reason] = BWIP_ERROR.exec(String(error)) ?? []
  const [, code = 'invalid-value', fix = 'Correct the value, or use another type.'] =
    KINDS.find(([pattern]) => pattern.test(name)) ?? []
  const cause = (reason ?? 'bwip-js fails on it').replace(/\.$/, '')
  const clause = cause.replace(/^(?:The|An?|Expected|Invalid|Incorrect|Maximum)\b/, (initial) =>
    initial.toLowerCase(),
  )
  return refusal(code, title, value, clause, fix)
}
