// What `quietzone labels` says, and when that stops it.
import { restateOffers } from '@quietzone/catalog'
import type { Notice } from '@quietzone/core'
import { diagnose, formatDiagnostic, type Diagnostic } from '@quietzone/markup'
import { acceptedBy } from '../report.ts'
import type { LabelsFlags } from './make.ts'

/** For notices that have no place in the template. */
export function judged(notices: readonly Notice[], flags: LabelsFlags): Diagnostic[] {
  const accepted = acceptedBy(flags)
  return notices.flatMap((notice) => diagnose(notice, accepted, { line: 0, column: 1 }))
}

export function stops(diagnostics: readonly Diagnostic[], { strict }: LabelsFlags): boolean {
  return diagnostics.some(
    ({ severity }) => severity === 'error' || (strict && severity === 'warning'),
  )
}

/** A diagnostic as a line. Without a template there is no document, and so no place in one. */
export function describe(diagnostic: Diagnostic, template: string | undefined): string {
  const message = restateOffers(diagnostic.message, (name, value) => `--${name} ${value}`)
  const line = formatDiagnostic({ ...diagnostic, message, file: template })
  return template && diagnostic.line > 0
    ? line
    : line.slice(line.indexOf(`${diagnostic.severity}: `))
}
