// The driver and the PDF library are loaded on first use.
import type { Browser, LaunchOptions } from './browser.ts'
import type { PrintablePage, PrintedPdf, PdfOptions } from './pdf/job.ts'

export type { Browser, PrintablePage, PdfOptions }
export { ChromeError } from './error.ts'
export type { PrintOutcome } from './pdf/job.ts'
export { printPdfSync } from './pdf/print-sync.ts'
export { RequestLog, type NetworkRequest } from './requests.ts'
export type { Remote, Tab } from './tab.ts'

/** @throws {ChromeError} */
export async function launchChrome(options?: LaunchOptions): Promise<Browser> {
  return (await import('./browser.ts')).Browser.launch(options)
}

/**
 * Prints a page, with bookmarks for its headings.
 * @throws {ChromeError}
 */
export async function printPdf(page: PrintablePage, options: PdfOptions): Promise<PrintedPdf> {
  return (await import('./pdf/print.ts')).print(page, options)
}
