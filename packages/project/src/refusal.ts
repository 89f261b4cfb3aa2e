import { BarcodeError } from '@quietzone/core'

/** A refusal of a whole file. The message follows the file's name. */
export function dataError(message: string): BarcodeError {
  return new BarcodeError('invalid-data', message)
}

/** Gives a refusal as a value, for callers to whom one bad file among many is no surprise. */
export function orRefusal<Result>(work: () => Result): Result | BarcodeError {
  try {
    return work()
  } catch (error) {
    if (error instanceof BarcodeError) return error
    throw error
  }
}
