// Compiling a file such that what is wrong with it is gathered, and neither printed nor thrown.
import { DocumentError, type Config } from '@quietzone/compile'
import { BarcodeError } from '@quietzone/core'
import type { Diagnostic, Point } from '@quietzone/markup'

export interface Compiled<Result> {
  /** Missing if errors stopped the work. */
  result?: Result | undefined
  /** In the order of their places. */
  diagnostics: Diagnostic[]
}

export const START: Point = { line: 1, column: 1 }

export function warningAt(file: string, message: string, at: Point = START): Diagnostic {
  return { severity: 'warning', code: 'unsorted', message, file, ...at }
}

export function byPlace(a: Point, b: Point): number {
  return a.line - b.line || a.column - b.column
}

export function countErrors(diagnostics: readonly Diagnostic[]): number {
  return diagnostics.filter(({ severity }) => severity === 'error').length
}

/** `compile` gets a copy of the configuration. A refusal without a place is put at the file's start. */
export function gatherDiagnostics<Result>(
  file: string,
  config: Config,
  compile: (config: Config) => Result,
): Compiled<Result> {
  const diagnostics: Diagnostic[] = []
  const onWarning = (diagnostic: Diagnostic): void => void diagnostics.push({ ...diagnostic, file })
  let result: Result | undefined
  try {
    result = compile({ ...config, onWarning })
  } catch (error) {
    if (error instanceof DocumentError) error.diagnostics.forEach(onWarning)
    else if (!(error instanceof BarcodeError)) throw error
    else onWarning({ severity: 'error', code: error.code, message: error.message, ...START })
  }
  return { result, diagnostics: diagnostics.sort(byPlace) }
}
