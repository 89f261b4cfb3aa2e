// Prints one of our pages through Chrome.
import { printPdf, type PdfOptions } from '@quietzone/chrome'
import type { Size } from '@quietzone/drawing'
import { printablePage, type PageContent } from '@quietzone/theme'
import type { Linker } from './linker.ts'

/**
 * Prints a page at the output's root, which `linker` has linked. Each warning names a file that
 * the PDF lacks, and that the linker has not warned of.
 * @throws {ChromeError}
 */
export async function printPage(
  page: PageContent,
  linker: Linker,
  { paper, ...options }: Pick<PdfOptions, 'sandbox' | 'onProgress'> & { paper?: Size | undefined },
): Promise<{ pdf: Uint8Array; warnings: string[] }> {
  const { pdf, missing } = await printPdf(printablePage(page, paper), {
    ...options,
    address: linker.site,
    locate: (path) => linker.locate(path),
  })
  const news = missing.filter(({ address }) => !linker.reported.has(address))
  return { pdf, warnings: news.map(({ message }) => message) }
}
