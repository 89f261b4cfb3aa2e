import { BarcodeError, withCode, type Notice } from '@quietzone/core'

export interface WarningOptions {
  /**
   * Takes each warning and note, such as of short bars or of rows that were skipped. It ends in its
   * code. Default: `process.emitWarning`.
   */
  onWarning?: (message: string) => void
}

/** An error whose message ends in its code, as a warning's does. */
export function codedError(notice: Notice): BarcodeError {
  return new BarcodeError(notice.code, withCode(notice))
}

export function emitWarning(message: string): void {
  process.emitWarning(message, 'QuietzoneWarning')
}
