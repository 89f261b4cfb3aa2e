import { join } from 'node:path'
import { count } from '@quietzone/data'
import type { Files } from '@quietzone/project'
import { findInput, readDocuments } from '@quietzone/site'
import { configureFor, type DocumentFlags } from '../configuration.ts'
import { Failure } from '../failure.ts'
import { writeFiles } from '../output.ts'
import { pdfOf, type Report } from '../pdf.ts'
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
  const config = configureFor(input.folder, flags)
  const report: Report = ({ diagnostics, errors }) => {
    sayDiagnostics(diagnostics)
    if (errors > 0) throw new Failure(`${count(errors, 'error')}. Nothing was written.`)
  }
  if (kind === 'pdf') {
    return write(new Map([[out, await pdfOf(input, config, flags, report)]]), out, `Wrote ${out}.`)
  }
  const documents = await readDocuments(input, config, {
    onlyPage: kind === 'html' ? onlyPageName(out) : undefined,
    makesPdfs: true,
    onRead: showReading,
  })
  if (documents.errors > 0) report(documents)
  const pages = kind === 'folder' ? documents.pages() : [documents.joined(onlyPageName(out), false)]
  report(documents)
  const files = await filesToPublish(pages, documents.linker, flags)
  const first = kind === 'folder' ? join(out, pages[0]!.name) : out
  const several = `Wrote ${count(pages.length, 'page')}. Open ${first}.`
  return write(files, out, pages.length > 1 ? several : `Wrote ${first}.`)
}
