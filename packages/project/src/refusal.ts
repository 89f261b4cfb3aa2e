import { BarcodeError } from '@quietzone/core'

export function badFile(message: string): BarcodeError {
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
