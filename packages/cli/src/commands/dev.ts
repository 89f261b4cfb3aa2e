import { count } from '@quietzone/catalog/data'
import { paper } from '@quietzone/catalog/drawing'
import { findInput, problemOf, readDocuments, type Input, type Preview } from '@quietzone/cli/site'
import type { Config } from '@quietzone/compile'
import { bytesOf, isFolder } from '@quietzone/project'
import { configureFor, type DocumentFlags } from '../configuration.ts'
import { Failure } from '../failure.ts'
import { offeredPdfs } from '../offered-pdfs.ts'
import { pdfOf, type Report } from '../pdf.ts'
import type { PrintFlags } from '../print.ts'
import { serve } from '../serve.ts'

export interface DevFlags extends DocumentFlags, PrintFlags {
  port?: number
}

/** The preview shows the problems already. */
const report: Report = ({ errors }) => {
  if (errors > 0)
    throw new Failure(`The document has ${count(errors, 'error')}, so it has no PDF yet.`)
}

async function previewOf(input: Input, config: Config, flags: DevFlags): Promise<Preview> {
  const pdfs = await offeredPdfs(input, config, flags)
  const read = await readDocuments(input, { ...config, onError: 'warn', isPreview: true }, { pdfs })
  const pages = read.pages()
  return {
    pages,
    copies: read.linker.copies,
    problems: read.diagnostics.map(problemOf),
    files: read.files,
    pdf: async ({ name }) => {
      const documents = input.documents.filter((path) => read.linker.pageOf(path) === name)
      return bytesOf(await pdfOf({ ...input, documents }, config, flags, report))
    },
  }
}

export function dev(given: string, flags: DevFlags): Promise<void> {
  const { folder, documents, drafts = [] } = findInput(given, flags)
  const config = configureFor(folder, flags)
  const previewed = {
    build: (): Promise<Preview> => previewOf(findInput(given, flags), config, flags),
    files: [...documents, ...drafts],
    folder: isFolder(given) ? folder : undefined,
  }
  return serve(previewed, flags.port, paper.read(flags.paper))
}
