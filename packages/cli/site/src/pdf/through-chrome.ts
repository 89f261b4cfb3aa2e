// Prints one of our pages through Chrome.
import { printPdf, type PdfOptions } from '@quietzone/browser/chrome'
import { printablePage, type PageContent } from '@quietzone/browser/theme'
import { writeHtml, type Drawing, type Size } from '@quietzone/catalog/drawing'
import { escapeHtml, type Accepted, type Notice } from '@quietzone/core'
import type { Linker } from '../linker.ts'

/**
 * Prints a page at the output's root, which `linker` has linked. The notices tell what the PDF
 * lacks, apart from the files that the linker has reported.
 * @throws {ChromeError}
 */
export async function printPage(
  page: PageContent,
  linker: Linker,
  { paper, ...options }: Pick<PdfOptions, 'sandbox' | 'onProgress'> & { paper?: Size | undefined },
): Promise<{ pdf: Uint8Array; notices: Notice[] }> {
  const { pdf, notices } = await printPdf(printablePage(page, paper), {
    ...options,
    address: linker.site,
    locate: (path) => linker.locate(path),
  })
  const unreported = notices.filter(({ address }) => !address || !linker.reported.has(address))
  return { pdf, notices: unreported }
}

interface LabelsToPrint {
  /** The data file or the range, as typed. */
  source: string
  onError: unknown
  accepted: Accepted
}

/** Labels as HTML that tells the browser what to do with one that has no room for its content. */
export function labelsForChrome(
  drawing: Drawing,
  { source, onError, accepted }: LabelsToPrint,
): string {
  const onCut = accepted?.includes('text-cut') ? 'accept' : onError === 'skip' ? 'skip' : 'fail'
  const attributes = `data-source="${escapeHtml(source)}" data-on-cut="${onCut}"`
  return writeHtml(drawing).replace('>', () => ` ${attributes}>`)
}
