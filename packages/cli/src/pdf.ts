// Documents as one PDF, for `build` and `dev`: set by us, or where that cannot be, printed by Chrome.
import { relative } from 'node:path'
import type { Config } from '@quietzone/compile'
import { count } from '@quietzone/data'
import { paper, writePdf } from '@quietzone/drawing'
import type { Diagnostic } from '@quietzone/markup'
import type { Content } from '@quietzone/project'
import { readDocuments, typesetDocuments, type Input, type Typeset } from '@quietzone/site'
import { printWith, type PrintFlags } from './print.ts'
import { progress, say, showReading } from './terminal.ts'

/** Hears of the documents' problems. It throws if any of them is to stop the work. */
export type Report = (problems: { diagnostics: Diagnostic[]; errors: number }) => void

/** A terminal is told this often, and not of each. */
const EVERY = { row: 250, page: 20 }

function explain({ file, line, column, what, lacks }: NonNullable<Typeset['needsBrowser']>): void {
  const place = `${relative('', file)}:${line}:${column}`
  say(`${place}: note: This is ${what}, so the PDF is printed through Chrome.`)
  for (const name of lacks) {
    say(`${place}: warning: Chrome prints without the option ${name}. Remove ${what} to get it.`)
  }
}

export async function pdfOf(
  input: Input,
  config: Config,
  flags: PrintFlags,
  report: Report,
): Promise<Content> {
  const { drawing, needsBrowser, ...problems } = await typesetDocuments(input, config, {
    paper: paper.read(flags.paper),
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
  const documents = await readDocuments(input, config, { onRead: showReading })
  const page = documents.joined('index.html', true)
  report(documents)
  explain(needsBrowser)
  return printWith(page, documents.linker, flags)
}
