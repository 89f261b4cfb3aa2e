// The Markdown parser and the watcher are loaded on first use, since some commands need neither.
import type { Config } from '@quietzone/compile'
import type { PicturedMarkdown } from './as-markdown/document.ts'
import type { Checked } from './check/check-path.ts'
import type { Previewed } from './dev/preview.ts'
import type { PreviewOptions } from './dev/run-preview.ts'
import type { Compiled } from './diagnostics.ts'
import type { Documents, DocumentsOptions, OfferedPdf } from './documents.ts'
import type { Input } from './input.ts'
import type { Typeset, TypesetOptions } from './pdf/typeset.ts'

export type { Documents, OfferedPdf, Typeset }
export { expandPatterns } from './check/patterns.ts'
export { problemOf, type Preview, type Previewed, type Problem } from './dev/preview.ts'
export { countErrors, describeInCommand, diagnoseFile } from './diagnostics.ts'
export { findStaleDrafts, requirePublished } from './drafts.ts'
export { finishSite } from './finished/finish-site.ts'
export { findInput, MARKDOWN, type Input } from './input.ts'
export { Linker } from './linker.ts'
export { siteFiles, type SitePage, type Styles } from './page.ts'
export { labelsForChrome, printPage } from './pdf/through-chrome.ts'

export async function readDocuments(
  input: Input,
  config: Config,
  options?: DocumentsOptions,
): Promise<Documents> {
  return new (await import('./documents.ts')).Documents(input, config, options)
}

/** Those whose `pdf` is the whole document. */
export async function offeringDocuments({ documents }: Input): Promise<string[]> {
  return documents.filter((await import('./offered-pdf.ts')).offersWholePdf)
}

export async function typesetDocuments(
  input: Input,
  config: Config,
  options: TypesetOptions,
): Promise<Typeset> {
  return (await import('./pdf/typeset.ts')).typeset(input, config, options)
}

export async function pictureDocument(
  file: string,
  out: string,
  config: Config,
): Promise<Compiled<PicturedMarkdown>> {
  return (await import('./as-markdown/document.ts')).pictureDocument(file, out, config)
}

export async function checkPath(
  given: string,
  configFor: (folder: string) => Config,
  drafts?: boolean,
): Promise<Checked> {
  return (await import('./check/check-path.ts')).checkPath(given, configFor, drafts)
}

export async function runPreview(previewed: Previewed, options: PreviewOptions): Promise<never> {
  return (await import('./dev/run-preview.ts')).runPreview(previewed, options)
}
