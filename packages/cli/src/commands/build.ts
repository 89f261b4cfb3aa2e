import { join } from 'node:path'
import { count } from '@quietzone/data'
import { writePdf } from '@quietzone/drawing'
import type { Files } from '@quietzone/project'
import { findInput, readDocuments } from '@quietzone/site'
import { configureFor, type DocumentFlags } from '../configuration.ts'
import { Failure } from '../failure.ts'
import { writeFiles } from '../output.ts'
import { filesToPublish, kindOfOutput, onlyPageName, type PublishFlags } from '../publish.ts'
import { progress, say, sayDiagnostics, showReading } from '../terminal.ts'

async function write(files: Files, out: string, summary: string): Promise<void> {
  progress(`Writing ${out}…`)
  await writeFiles('', files)
  say(summary)
}

export async function build(given: string, flags: DocumentFlags & PublishFlags): Promise<void> {
  const { out } = flags
  const input = findInput(given, out)
  const kind = kindOfOutput(out)
  const documents = await readDocuments(input, configureFor(input.folder, flags), {
    onlyPage: kind === 'html' ? onlyPageName(out) : undefined,
    makesPdfs: kind !== 'pdf',
    onRead: showReading,
  })
  if (documents.errors > 0) {
    sayDiagnostics(documents.diagnostics)
    throw new Failure(`${count(documents.errors, 'error')}. Nothing was written.`)
  }
  const labels = kind === 'pdf' && documents.labels()
  if (labels) {
    sayDiagnostics(documents.diagnostics)
    return write(new Map([[out, writePdf(labels)]]), out, `Wrote ${out}.`)
  }
  const pages =
    kind === 'folder' ? documents.pages() : [documents.joined(onlyPageName(out), kind === 'pdf')]
  sayDiagnostics(documents.diagnostics)
  const files = await filesToPublish(pages, documents.linker, flags)
  const first = kind === 'folder' ? join(out, pages[0]!.name) : out
  const several = `Wrote ${count(pages.length, 'page')}. Open ${first}.`
  return write(files, out, pages.length > 1 ? several : `Wrote ${first}.`)
}
