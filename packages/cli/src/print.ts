// Prints a page through Chrome, and tells the terminal how it goes.
import { ChromeError, printPdf, type PrintOptions } from '@quietzone/chrome'
import type { Size } from '@quietzone/drawing'
import { printablePage, type PageContent } from '@quietzone/theme'
import { Failure } from './failure.ts'
import { exitCleanlyOnSignal } from './interrupt.ts'
import { progress, say } from './terminal.ts'

export interface Printing extends Omit<PrintOptions, 'onProgress'> {
  paper?: Size | undefined
  /** The addresses of the files that were warned of already. */
  reported?: ReadonlySet<string> | undefined
}

const MOST_WARNINGS = 20
const WITHOUT_BROWSER =
  'Or give an --out that ends in .html, and print that from a browser at 100%.'

export async function printPage(page: PageContent, options: Printing): Promise<Uint8Array> {
  exitCleanlyOnSignal()
  let step = ''
  const show = (): void => progress(`${step}… ${Math.floor((performance.now() - began) / 1000)} s`)
  const onProgress = (text: string): void => {
    step = text
    show()
  }
  const began = performance.now()
  const timer = setInterval(show, 1000)
  try {
    const { pdf, missing } = await printPdf(printablePage(page, options.paper), {
      ...options,
      onProgress,
    })
    const news = missing.filter(({ address }) => !options.reported?.has(address))
    for (const { message } of news.slice(0, MOST_WARNINGS)) say(`warning: ${message}`)
    if (news.length > MOST_WARNINGS) say(`warning: It lacks ${news.length - MOST_WARNINGS} more.`)
    return pdf
  } catch (error) {
    if (!(error instanceof ChromeError)) throw error
    throw new Failure(`Chrome could not print the PDF. ${error.message} ${WITHOUT_BROWSER}`)
  } finally {
    clearInterval(timer)
  }
}
