import { count } from '@quietzone/catalog'
import { Failure } from '../failure.ts'
import { findInput } from '../site/input.ts'
import { Project, type ProjectFlags } from '../site/project.ts'
import { say } from '../terminal.ts'

export interface CheckFlags extends ProjectFlags {
  strict?: boolean
}

export function check(paths: string[], flags: CheckFlags): void {
  let [files, errors, warnings] = [0, 0, 0]
  for (const input of paths.map((path) => findInput(path))) {
    const project = new Project(input, flags)
    // Linking the pages finds the pictures and links that lead nowhere.
    project.pages()
    files += input.documents.length
    errors += project.errors
    warnings += project.warnings
  }
  const found = [errors > 0 && count(errors, 'error'), warnings > 0 && count(warnings, 'warning')]
  const summary = `Checked ${count(files, 'file')}: ${found.filter(Boolean).join(', ') || 'all is well'}.`
  if (errors > 0 || (flags.strict && warnings > 0)) throw new Failure(summary)
  say(summary)
}
