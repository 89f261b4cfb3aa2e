// Tells the terminal what was noticed, and stops a command before it writes.
import { count } from '@quietzone/catalog/data'
import { describeInCommand } from '@quietzone/cli/site'
import { OPTIONS, type Accepted, type Verdict } from '@quietzone/core'
import type { Diagnostic } from '@quietzone/core/markup'
import { Failure } from './failure.ts'
import { say } from './terminal.ts'

export interface JudgingFlags {
  accept?: string | undefined
  strict?: boolean | undefined
  onError?: 'fail' | 'warn' | 'skip' | undefined
}

export interface Problems {
  diagnostics: readonly Diagnostic[]
  /** How many of them stop a build. */
  errors: number
}

export function acceptedBy({ accept }: JudgingFlags): Accepted {
  return OPTIONS.accept.reader.read(accept)
}

/** Says each once, and a note once for all its places. Gives those that it has said. */
export function sayDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const said = new Set<string>()
  return diagnostics.filter((diagnostic) => {
    const line = describeInCommand(diagnostic)
    const key = diagnostic.severity === 'note' ? diagnostic.message : line
    if (said.has(key)) return false
    said.add(key)
    say(line)
    return true
  })
}

/** As in `2 errors, 1 warning`. Notes do not count. */
export function tally(verdicts: readonly Verdict[]): string {
  const counts = ['error', 'warning'].flatMap((kind) => {
    const { length } = verdicts.filter(({ severity }) => severity === kind)
    return length > 0 ? count(length, kind) : []
  })
  return counts.join(', ')
}

export function stopAt(said: readonly Verdict[], isFatal: boolean, { strict }: JudgingFlags): void {
  const found = tally(said)
  if (isFatal) throw new Failure(`${found}. Nothing was written.`)
  if (strict && found) throw new Failure(`${found}, with --strict. Nothing was written.`)
}

/** @throws {Failure} For an error, and with `--strict` for a warning. */
export function report({ diagnostics, errors }: Problems, flags: JudgingFlags): void {
  stopAt(sayDiagnostics(diagnostics), errors > 0, flags)
}
