export const EXIT = { success: 0, badInput: 1, wrongCall: 2 } as const

/** Ends a command with a message, and without a stack trace. */
export class Failure extends Error {
  readonly exitCode: number

  constructor(message: string, exitCode: number = EXIT.badInput) {
    super(message)
    this.exitCode = exitCode
  }
}

/** Whether a refusal with this code is about a flag, rather than about a value or a file. */
export function isAboutFlags(code: string): boolean {
  return ['unknown-type', 'unknown-option', 'invalid-option'].includes(code)
}
