// Compiling a file such that what is wrong with it is gathered, and neither printed nor thrown.
import { describeDiagnostic, type Config } from '@quietzone/compile'
import { BarcodeError, type Accepted, type Notice } from '@quietzone/core'
import { diagnose, START, type Diagnostic, type Point } from '@quietzone/core/markup'

export interface Compiled<Result> {
  /** Missing if the file could not be read. Bad barcodes leave one, so that its links are checked too. */
  result?: Result | undefined
  /** How many of the diagnostics stop a build. */
  errors: number
  /** In the order of their places. */
  diagnostics: Diagnostic[]
}

const OFFER = /add accept=([a-z-]+)\.$/

/** For a notice that comes from no fence or tag, so that only a flag can accept it. */
export function diagnoseFile(
  notice: Notice,
  accepted: Accepted,
  file: string,
  at: Point = START,
): Diagnostic[] {
  return diagnose(notice, accepted, { ...at, file }).map((one) => ({
    ...one,
    message: one.message.replace(OFFER, 'add --accept $1.'),
  }))
}

/** A line for the terminal, where a flag can accept what a fence or a tag can. */
export function describeInCommand(diagnostic: Diagnostic): string {
  const message = diagnostic.message.replace(OFFER, 'add accept=$1 or --accept $1.')
  return describeDiagnostic({ ...diagnostic, message })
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
    result = compile({ ...config, onWarning, takeErrors: (errors) => errors.forEach(onWarning) })
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    onWarning({ severity: 'error', code: error.code, message: error.message, ...START })
  }
  const isTolerated = result !== undefined && config.onError === 'warn'
  const errors = isTolerated ? 0 : countErrors(diagnostics)
  return { result, errors, diagnostics: diagnostics.sort(byPlace) }
}
