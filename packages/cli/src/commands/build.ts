import { count } from '@quietzone/catalog/data'
import {
  findInput,
  findStaleDrafts,
  MARKDOWN,
  readDocuments,
  requirePublished,
} from '@quietzone/cli/site'
import { isFolder, type Files } from '@quietzone/project'
import { configureFor, type DocumentFlags } from '../configuration.ts'
import { wrongCall } from '../failure.ts'
import { offeredPdfs } from '../offered-pdfs.ts'
import { writeFiles } from '../output.ts'
import { pdfOf, type Report } from '../pdf.ts'
import type { PrintFlags } from '../print.ts'
import {
  andOthers,
  filesToPublish,
  isOnePage,
  onlyPageName,
  pathOfPage,
  type PublishFlags,
} from '../publish.ts'
import { report } from '../report.ts'
import { progress, say, showReading } from '../terminal.ts'

/** These are not meant as the name of a folder, as `example.com` may be. */
const OTHER_FORMAT = /\.(png|jpe?g|svg|zpl|docx|epub|zip|txt)$/i

async function write(files: Files, out: string, summary: string): Promise<void> {
  progress(`Writing ${out}…`)
  await writeFiles('', files)
  say(summary)
}

export async function build(
  given: string,
  flags: DocumentFlags & PublishFlags & PrintFlags,
): Promise<void> {
  const { out } = flags
  if (OTHER_FORMAT.test(out) && !isFolder(out)) {
    throw wrongCall(
      `build cannot write ${out}. Give a folder, or a file that ends in .html, .pdf or .md.`,
    )
  }
  const input = findInput(given, flags)
  requirePublished(input, given)
  const config = configureFor(input.folder, flags)
  const reportProblems: Report = (problems) => report(problems, flags)
  if (MARKDOWN.test(out))
    return (await import('../markdown.ts')).buildMarkdown(input, out, config, reportProblems)
  if (/\.pdf$/i.test(out)) {
    const pdf = await pdfOf(input, config, flags, reportProblems)
    return write(new Map([[out, pdf]]), out, `Wrote ${out}.`)
  }
  const onlyPage = isOnePage(out) ? onlyPageName(out) : undefined
  const pdfs = await offeredPdfs(input, config, flags)
  const documents = await readDocuments(input, config, { onlyPage, pdfs, onRead: showReading })
  const pages = onlyPage ? [documents.joined(onlyPage)] : documents.pages()
  const stale = onlyPage ? [] : findStaleDrafts(input, out, config.defaults.accept)
  const diagnostics = documents.diagnostics.concat(stale)
  reportProblems({ diagnostics, errors: documents.errors + stale.length })
  const files = filesToPublish(pages, documents.linker.copies, flags)
  const paths = pages.map((page) => pathOfPage(page, out))
  const others = andOthers(paths, files.keys())
  const several = `Wrote ${count(pages.length, 'page')}${others}. Open ${paths[0]}.`
  return write(files, out, pages.length > 1 ? several : `Wrote ${paths[0]}${others}.`)
}
