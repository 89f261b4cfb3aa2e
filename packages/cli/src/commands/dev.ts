import { statSync } from 'node:fs'
import { paper, writePdf } from '@quietzone/drawing'
import { count } from '@quietzone/data'
import { configureFor } from '../configuration.ts'
import { bytesOf } from '../../../site/src/dev/bytes.ts'
import { problemOf, type Preview } from '../../../site/src/dev/preview.ts'
import { serve } from '../../../site/src/dev/serve.ts'
import { Failure } from '../failure.ts'
import { printWith } from '../publish.ts'
import { findInput, type Input } from '../../../site/src/input.ts'
import { printingOf, type PrintFlags } from '../../../site/src/printing.ts'
import { Project } from '../../../site/src/project.ts'

export interface DevFlags extends PrintFlags {
  port?: number
}

function printDocument(input: Input, flags: DevFlags): Promise<Uint8Array> {
  const project = new Project(input, flags)
  if (project.errors > 0) {
    throw new Failure(`The document has ${count(project.errors, 'error')}, so it has no PDF yet.`)
  }
  const labels = project.labels()
  if (labels) return bytesOf(writePdf(labels))
  return printWith(project.joined('index.html', true), project.copies, printingOf(project, flags))
}

function previewOf(input: Input, flags: DevFlags): Preview {
  const project = new Project(input, { ...flags, onError: 'warn' }, { makesPdfs: true })
  const pages = project.pages()
  return {
    pages,
    copies: project.copies,
    problems: project.diagnostics.map(problemOf),
    files: project.files,
    pdf: async ({ name }) => {
      const documents = input.documents.filter((path) => project.linker.pageOf(path) === name)
      return printDocument({ ...input, documents }, flags)
    },
  }
}

export function dev(given: string, flags: DevFlags): Promise<void> {
  const { folder, documents } = findInput(given)
  // No edit can mend a flag, so a bad one ends the command before it serves.
  configureFor(folder, flags)
  // The PDFs that catalogs ask for are printed by a process of their own.
  if (flags.sandbox === false) process.env.QUIETZONE_NO_SANDBOX = '1'
  const previewed = {
    build: (): Preview => previewOf(findInput(given), flags),
    files: documents,
    folder: statSync(given).isDirectory() ? folder : undefined,
  }
  return serve(previewed, flags.port, paper.read(flags.paper))
}
