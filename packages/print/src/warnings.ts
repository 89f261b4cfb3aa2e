export interface WarningOptions {
  /**
   * Takes each warning and note, such as of short bars or of rows that were skipped. It ends in its
   * code. Default: `process.emitWarning`.
   */
  onWarning?: (message: string) => void
}

export function emitWarning(message: string): void {
  process.emitWarning(message, 'QuietzoneWarning')
}
