import { join } from 'node:path'
import { count } from '@quietzone/catalog/data'
import {
  findInput,
  findStaleDrafts,
  MARKDOWN,
  readDocuments,
  requirePublished,
} from '@quietzone/cli/site'
import type { Files } from '@quietzone/project'
import { configureFor, type DocumentFlags } from '../configuration.ts'
import { buildMarkdown } from '../markdown.ts'
import { offeredPdfs } from '../offered-pdfs.ts'
import { writeFiles } from '../output.ts'
import { pdfOf } from '../pdf.ts'
import { filesToPublish, kindOfOutput, onlyPageName, type PublishFlags } from '../publish.ts'
import { report } from '../report.ts'
import { progress, say, showReading } from '../terminal.ts'

async function write(files: Files, out: string, summary: string): Promise<void> {
  progress(`Writing ${out}…`)
  await writeFiles('', files)
  say(summary)
}

export async function build(given: string, flags: DocumentFlags & PublishFlags): Promise<void> {
  const { out } = flags
  const input = findInput(given, flags)
  requirePublished(input, given)
  const kind = kindOfOutput(out)
  const config = configureFor(input.folder, flags)
  if (MARKDOWN.test(out)) {
    return buildMarkdown(input, out, config, (problems) => report(problems, flags))
  }
  if (kind === 'pdf') {
    const pdf = await pdfOf(input, config, flags, (problems) => report(problems, flags))
    return write(new Map([[out, pdf]]), out, `Wrote ${out}.`)
  }
  const documents = await readDocuments(input, config, {
    onlyPage: kind === 'html' ? onlyPageName(out) : undefined,
    pdfs: await offeredPdfs(input, config, flags),
    onRead: showReading,
  })
  const pages = kind === 'folder' ? documents.pages() : [documents.joined(onlyPageName(out), false)]
  const stale = kind === 'folder' ? findStaleDrafts(input, out, config.defaults.accept) : []
  const diagnostics = documents.diagnostics.concat(stale)
  report({ diagnostics, errors: documents.errors + stale.length }, flags)
  const files = await filesToPublish(pages, documents.linker, flags)
  const first = kind === 'folder' ? join(out, pages[0]!.name) : out
  const several = `Wrote ${count(pages.length, 'page')}. Open ${first}.`
  const others = kind === 'html' ? files.size - 1 : 0
  const beside = others > 0 ? `, and ${count(others, 'file')} beside it that it needs` : ''
  return write(files, out, pages.length > 1 ? several : `Wrote ${first}${beside}.`)
}
