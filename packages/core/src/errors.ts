import type { Code } from './codes.ts'
import { quote } from './wording.ts'

/** A stable name for the reason of a refusal. */
export type BarcodeErrorCode = Code

/** A refusal. The message names the value, the rule and the fix. */
export class BarcodeError extends Error {
  override readonly name = 'BarcodeError'
  /** The reason, for programs. Codes are stable; messages are not. */
  readonly code: BarcodeErrorCode

  constructor(code: BarcodeErrorCode, message: string) {
    super(message)
    this.code = code
  }

  /** A bundler or a test runner may load this file once, and Node once more for code on demand. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== BarcodeError)
      return Object.prototype.isPrototypeOf.call(this.prototype, Object(value))
    return value instanceof Error && value.name === 'BarcodeError'
  }
}

/** Refuses `value` for the type titled `title`. `cause` is a clause, `fix` a whole sentence. */
export function refusal(
  code: BarcodeErrorCode,
  title: string,
  value: string,
  cause: string,
  fix: string,
): BarcodeError {
  return new BarcodeError(code, `${title} cannot encode ${quote(value)}: ${cause}. ${fix}`)
}

/** Several refusals as one, with the code of the first, so that one build shows them all. */
export function together(errors: readonly BarcodeError[]): BarcodeError {
  if (errors.length === 1) return errors[0]!
  const messages = new Set(errors.map(({ message }) => message))
  return new BarcodeError(errors[0]!.code, [...messages].join(' '))
}

/** The result of every reader, or the refusals of all that fail. */
export function readAll<Results extends object>(readers: {
  [Name in keyof Results]: () => Results[Name]
}): Results {
  const results = {} as Results
  const errors: BarcodeError[] = []
  for (const name in readers) {
    try {
      results[name] = readers[name]()
    } catch (error) {
      if (!(error instanceof BarcodeError)) throw error
      errors.push(error)
    }
  }
  if (errors.length > 0) throw together(errors)
  return results
}

export function badOption(message: string): BarcodeError {
  return new BarcodeError('invalid-option', message)
}
