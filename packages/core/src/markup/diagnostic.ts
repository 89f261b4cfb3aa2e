import { judge, withCode, type Accepted, type Notice, type Verdict } from '@quietzone/core'
import type { Point } from './position.ts'

export interface Place extends Point {
  /** The document or data file, if the host names it. */
  file?: string | undefined
}

/** An error, a warning or a note, with its place. */
export interface Diagnostic extends Verdict, Place {}

/** What the user is told of a notice: one diagnostic, or none if it is accepted. */
export function diagnose(notice: Notice, accepted: Accepted, place: Place): Diagnostic[] {
  const verdict = judge(notice, accepted)
  const { file, line, column } = place
  return verdict ? [{ ...verdict, file, line, column }] : []
}

/** `docs/a.md:3:1: error: … [invalid-length]`, which editors and terminals turn into a link. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, file, line, column } = diagnostic
  return `${file ? `${file}:` : ''}${line}:${column}: ${severity}: ${withCode(diagnostic)}`
}
