// What `quietzone labels` says, and when that stops it.
import { isForCatalog } from '@quietzone/catalog'
import { restateOffers, type Notice } from '@quietzone/core'
import { diagnose, formatDiagnostic, type Diagnostic } from '@quietzone/core/markup'
import { asFlag } from '../offers.ts'
import { acceptedBy, stopAt } from '../report.ts'
import { say } from '../terminal.ts'
import type { LabelsFlags } from './flags.ts'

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

/** @throws {Failure} For an error, and with `--strict` for a warning. */
export function reportNotices(notices: readonly Notice[], flags: LabelsFlags): void {
  const diagnostics = judged(notices, flags)
  for (const diagnostic of diagnostics) say(describe(diagnostic, undefined))
  stopAt(diagnostics, stops(diagnostics, { ...flags, strict: false }), flags)
}

/** A diagnostic as a line. Without a template there is no document, and so no place in one. */
export function describe(diagnostic: Diagnostic, template: string | undefined): string {
  const message = restateOffers(diagnostic.message, isForCatalog, asFlag)
  const line = formatDiagnostic({ ...diagnostic, message, file: template })
  return template && diagnostic.line > 0
    ? line
    : line.slice(line.indexOf(`${diagnostic.severity}: `))
}
