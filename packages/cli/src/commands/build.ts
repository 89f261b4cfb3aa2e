import { relative } from 'node:path'
import { count } from '@quietzone/data'
import { Failure } from '../failure.ts'
import { kindOfOutput, onlyPageName, publish, publishDrawing } from '../publish.ts'
import { findInput } from '../../../site/src/input.ts'
import type { Styles } from '../../../site/src/page.ts'
import { printingOf, type PrintFlags } from '../../../site/src/printing.ts'
import { Project } from '../../../site/src/project.ts'
import { progress, sayDiagnostics } from '../terminal.ts'

export interface BuildFlags extends PrintFlags {
  out: string
  styles?: Styles
}

export async function build(given: string, flags: BuildFlags): Promise<void> {
  const { out, styles, sandbox } = flags
  const input = findInput(given, out)
  const kind = kindOfOutput(out)
  // The PDFs that catalogs ask for are printed by a process of their own.
  if (sandbox === false) process.env.QUIETZONE_NO_SANDBOX = '1'
  const project = new Project(input, flags, {
    onlyPage: kind === 'html' ? onlyPageName(out) : undefined,
    makesPdfs: kind !== 'pdf',
    onRead: (path, index) =>
      progress(`Reading ${index + 1} of ${input.documents.length}: ${relative('', path)}`),
  })
  if (project.errors > 0) {
    sayDiagnostics(project.diagnostics)
    throw new Failure(`${count(project.errors, 'error')}. Nothing was written.`)
  }
  const labels = kind === 'pdf' && project.labels()
  if (labels) {
    sayDiagnostics(project.diagnostics)
    return publishDrawing(labels, out)
  }
  const pages =
    kind === 'folder' ? project.pages() : [project.joined(onlyPageName(out), kind === 'pdf')]
  sayDiagnostics(project.diagnostics)
  await publish(pages, project.copies, { out, styles, ...printingOf(project, flags) })
}
