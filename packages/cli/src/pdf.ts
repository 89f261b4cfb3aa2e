// Documents as one PDF, for `build` and `dev`: set by us, or where that cannot be, printed by Chrome.
import { count } from '@quietzone/catalog/data'
import { writePdf } from '@quietzone/catalog/drawing'
import {
  countErrors,
  diagnoseFile,
  readDocuments,
  typesetDocuments,
  type Input,
  type Typeset,
} from '@quietzone/cli/site'
import type { Config } from '@quietzone/compile'
import type { Notice } from '@quietzone/core'
import type { Diagnostic } from '@quietzone/core/markup'
import type { Content } from '@quietzone/project'
import { printThroughChrome, type PrintFlags } from './print.ts'
import type { Problems } from './report.ts'
import { progress, showReading } from './terminal.ts'

/** Takes the documents' problems, and throws if any of them is to stop the work. */
export type Report = (problems: Problems) => void

/** The terminal shows progress after this many of each. */
const EVERY = { row: 250, page: 20 }

/** Why Chrome prints the PDF, and the options that it cannot follow. */
function explain(need: NonNullable<Typeset['needsBrowser']>): Diagnostic[] {
  const { file, what, lacks, accepted } = need
  const message = `This is ${what}, so the PDF is printed through Chrome.`
  const notices: Notice[] = [{ code: 'through-browser', message }, ...lacks]
  return notices.flatMap((notice) => diagnoseFile(notice, accepted, file, need))
}

export async function pdfOf(
  input: Input,
  given: Config,
  flags: PrintFlags,
  report: Report,
): Promise<Content> {
  // If Chrome has to print, the catalogs are laid out again from the rows that were read.
  const config: Config = { ...given, tables: given.tables ?? new Map() }
  const { drawing, needsBrowser, ...problems } = await typesetDocuments(input, config, {
    paper: flags.paper,
    onRead: showReading,
    onRow: (rows) =>
      rows % EVERY.row === 0 && progress(`Setting the catalog: ${count(rows, 'row')}…`),
  })
  if (!needsBrowser) {
    report(problems)
    const { length } = drawing!.pages
    return writePdf(drawing!, (page) => {
      if (page === length) progress('Adding pictures and fonts…')
      else if (page % EVERY.page === 1) progress(`Writing page ${page} of ${length}…`)
    })
  }
  const documents = await readDocuments(input, config, { forPrint: true, onRead: showReading })
  const page = documents.joined('index.html')
  const { accepted, file } = needsBrowser
  const explained = explain(needsBrowser)
  const reportWith = (printing: Diagnostic[]): void => {
    const added = [...explained, ...printing]
    const errors = documents.errors + (config.onError === 'warn' ? 0 : countErrors(added))
    report({ diagnostics: documents.diagnostics.concat(added), errors })
  }
  if (countErrors(explained) > 0 && config.onError !== 'warn') reportWith([])
  // It is printed despite other errors, since only Chrome finds what other servers fail to send.
  const { pdf, notices } = await printThroughChrome(page, documents.linker, flags).catch(
    (error) => {
      reportWith([])
      throw error
    },
  )
  reportWith(notices.flatMap((notice) => diagnoseFile(notice, accepted, file)))
  return pdf
}
