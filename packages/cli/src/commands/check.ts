import { count } from '@quietzone/catalog/data'
import { checkPath, countErrors, expandPatterns } from '@quietzone/cli/site'
import { configureFor, type DocumentFlags } from '../configuration.ts'
import { Failure } from '../failure.ts'
import { sayDiagnostics, tally } from '../report.ts'
import { say } from '../terminal.ts'

export async function check(paths: string[], flags: DocumentFlags): Promise<void> {
  const checked = []
  for (const path of await expandPatterns(paths)) {
    checked.push(await checkPath(path, (folder) => configureFor(folder, flags), flags.drafts))
  }
  const said = sayDiagnostics(checked.flatMap(({ diagnostics }) => diagnostics))
  const files = checked.reduce((sum, one) => sum + one.files, 0)
  const found = tally(said)
  const summary = `Checked ${count(files, 'file')}: ${found || 'all is well'}.`
  if (countErrors(said) > 0 || (flags.strict && found)) throw new Failure(summary)
  say(summary)
}
