// Prints one of our pages through Chrome.
import { printPdf, type PdfOptions } from '@quietzone/chrome'
import type { Size } from '@quietzone/drawing'
import { isCopy, type Files } from '@quietzone/project'
import { printablePage, type PageContent } from '@quietzone/theme'

export interface Printing extends PdfOptions {
  /** For content that names no paper of its own. Default: A4. */
  paper?: Size | undefined
  /** The addresses of the files that were warned of already. */
  reported?: ReadonlySet<string> | undefined
}

/**
 * Prints a page at the output's root, whose files are among `copies`. Each warning names a file
 * that the PDF lacks.
 * @throws {ChromeError}
 */
export async function printPage(
  page: PageContent,
  copies: Files,
  { paper, reported, ...options }: Printing,
): Promise<{ pdf: Uint8Array; warnings: string[] }> {
  const locate = (path: string): string | undefined => {
    const content = copies.get(path)
    return content && isCopy(content) ? content.copyOf : options.locate?.(path)
  }
  const { pdf, missing } = await printPdf(printablePage(page, paper), { ...options, locate })
  const news = missing.filter(({ address }) => !reported?.has(address))
  return { pdf, warnings: news.map(({ message }) => message) }
}
