// The PDFs of the documents that link to their own, each as `build --out x.pdf` would make it.
import { offeringDocuments, type Input, type OfferedPdf } from '@quietzone/cli/site'
import type { Config } from '@quietzone/compile'
import { BarcodeError } from '@quietzone/core'
import { bytesOf } from '@quietzone/project'
import { pdfOf } from './pdf.ts'
import type { PrintFlags } from './print.ts'

/** Stops the work on a PDF whose errors have been noted. */
class HasErrors extends Error {}

async function offeredPdf(input: Input, config: Config, flags: PrintFlags): Promise<OfferedPdf> {
  const tables = new Map()
  const offered: OfferedPdf = { diagnostics: [], tables }
  try {
    const pdf = await pdfOf(input, { ...config, tables }, flags, ({ diagnostics, errors }) => {
      offered.diagnostics = diagnostics.filter(({ file }) => file === input.documents[0])
      if (errors > 0) throw new HasErrors()
    })
    return { ...offered, bytes: await bytesOf(pdf) }
  } catch (error) {
    if (error instanceof HasErrors) return offered
    if (error instanceof BarcodeError) return { ...offered, failure: error.message }
    throw error
  }
}

/** By the document's path. */
export async function offeredPdfs(
  input: Input,
  config: Config,
  flags: PrintFlags,
): Promise<Map<string, OfferedPdf>> {
  const pdfs = new Map<string, OfferedPdf>()
  for (const path of await offeringDocuments(input))
    pdfs.set(path, await offeredPdf({ ...input, documents: [path] }, config, flags))
  return pdfs
}
