import { BarcodeError } from '@quietzone/core'

export const EXIT = { success: 0, badInput: 1, wrongCall: 2 } as const

/** Ends a command with a summary, after its errors have been printed. A single error is a `BarcodeError`. */
export class Failure extends Error {
  readonly exitCode: number

  constructor(message: string, exitCode: number = EXIT.badInput) {
    super(message)
    this.exitCode = exitCode
  }
}

export function wrongCall(message: string): BarcodeError {
  return new BarcodeError('wrong-call', message)
}

/** Whether a refusal with this code is about a flag, rather than about a value or a file. */
export function isAboutFlags(code: string): boolean {
  return ['wrong-call', 'unknown-type', 'unknown-option', 'invalid-option'].includes(code)
}
