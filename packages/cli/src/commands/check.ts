import { count } from '@quietzone/data'
import { checkPath, countErrors } from '@quietzone/site'
import { configureFor, type DocumentFlags } from '../configuration.ts'
import { Failure } from '../failure.ts'
import { say, sayDiagnostics } from '../terminal.ts'

export interface CheckFlags extends DocumentFlags {
  strict?: boolean
}

export async function check(paths: string[], flags: CheckFlags): Promise<void> {
  let [files, errors, problems] = [0, 0, 0]
  for (const path of paths) {
    const checked = await checkPath(path, (folder) => configureFor(folder, flags))
    sayDiagnostics(checked.diagnostics)
    files += checked.files
    errors += countErrors(checked.diagnostics)
    problems += checked.diagnostics.filter(({ severity }) => severity !== 'note').length
  }
  const warnings = problems - errors
  const found = [errors > 0 && count(errors, 'error'), warnings > 0 && count(warnings, 'warning')]
  const summary = `Checked ${count(files, 'file')}: ${found.filter(Boolean).join(', ') || 'all is well'}.`
  if (errors > 0 || (flags.strict && warnings > 0)) throw new Failure(summary)
  say(summary)
}
