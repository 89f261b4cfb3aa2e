// Prints one of our pages through Chrome.
import { printPdf, type PdfOptions } from '@quietzone/browser/chrome'
import { printablePage, type PageContent } from '@quietzone/browser/theme'
import type { Size } from '@quietzone/catalog/drawing'
import type { Notice } from '@quietzone/core'
import type { Linker } from '../linker.ts'

/**
 * Prints a page at the output's root, which `linker` has linked. Each notice names a file that
 * the PDF lacks, and that the linker has not reported.
 * @throws {ChromeError}
 */
export async function printPage(
  page: PageContent,
  linker: Linker,
  { paper, ...options }: Pick<PdfOptions, 'sandbox' | 'onProgress'> & { paper?: Size | undefined },
): Promise<{ pdf: Uint8Array; notices: Notice[] }> {
  const { pdf, missing } = await printPdf(printablePage(page, paper), {
    ...options,
    address: linker.site,
    locate: (path) => linker.locate(path),
  })
  const news = missing.filter(({ address }) => !linker.reported.has(address))
  return { pdf, notices: news }
}
