// Prints a page through Chrome, and tells the terminal how it goes.
import { ChromeError } from '@quietzone/browser/chrome'
import { paper } from '@quietzone/catalog/drawing'
import { printPage, type Linker, type SitePage } from '@quietzone/cli/site'
import { BarcodeError } from '@quietzone/core'
import { exitCleanlyOnSignal } from './interrupt.ts'
import type { JudgingFlags } from './report.ts'
import { progress } from './terminal.ts'

export interface PrintFlags extends JudgingFlags {
  paper?: string
  sandbox?: boolean
}

const WITHOUT_BROWSER =
  'Or give an --out that ends in .html, and print that from a browser at 100%.'

/** Gives the PDF, and notices of what it lacks. */
export async function printThroughChrome(
  page: SitePage,
  linker: Linker,
  flags: PrintFlags,
): ReturnType<typeof printPage> {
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
    const options = { paper: paper.read(flags.paper), sandbox: flags.sandbox, onProgress }
    return await printPage(page, linker, options)
  } catch (error) {
    if (!(error instanceof ChromeError)) throw error
    throw new BarcodeError(
      'browser-failed',
      `Chrome could not print the PDF. ${error.message} ${WITHOUT_BROWSER}`,
    )
  } finally {
    clearInterval(timer)
  }
}
