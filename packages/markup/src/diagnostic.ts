import type { BarcodeErrorCode } from '@quietzone/core'
import type { Point } from './position.ts'

/** A refusal or a warning, with its place. */
export interface Diagnostic extends Point {
  severity: 'error' | 'warning'
  /** The code of the `BarcodeError`, or `warning` for something that was encoded all the same. */
  code: BarcodeErrorCode | 'warning'
  /** The cause and the fix, without the place. */
  message: string
  /** The document or data file, if the host names it. */
  file?: string | undefined
}

/** `docs/a.md:3:1: error: … [invalid-length]`, which editors and terminals turn into a link. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, code, message, file, line, column } = diagnostic
  const place = `${file ? `${file}:` : ''}${line}:${column}`
  return `${place}: ${severity}: ${message}${code === 'warning' ? '' : ` [${code}]`}`
}
