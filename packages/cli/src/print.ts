// Prints a page through Chrome, and tells the terminal how it goes.
import { ChromeError } from '@quietzone/chrome'
import { paper } from '@quietzone/drawing'
import type { Files } from '@quietzone/project'
import { printPage, type Documents, type Printing, type SitePage } from '@quietzone/site'
import type { DocumentFlags } from './configuration.ts'
import { Failure } from './failure.ts'
import { exitCleanlyOnSignal } from './interrupt.ts'
import { progress, say } from './terminal.ts'

export interface PrintFlags extends DocumentFlags {
  paper?: string
}

const MOST_WARNINGS = 20
const WITHOUT_BROWSER =
  'Or give an --out that ends in .html, and print that from a browser at 100%.'

export function printingOf({ linker }: Documents, flags: PrintFlags): Printing {
  return {
    sandbox: flags.sandbox,
    paper: paper.read(flags.paper),
    address: flags.site?.replace(/\/?$/, '/'),
    locate: (path) => linker.locate(path),
    reported: linker.reported,
  }
}

export async function printWith(
  page: SitePage,
  copies: Files,
  options: Printing,
): Promise<Uint8Array> {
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
    const { pdf, warnings } = await printPage(page, copies, { ...options, onProgress })
    for (const message of warnings.slice(0, MOST_WARNINGS)) say(`warning: ${message}`)
    const unlisted = warnings.length - MOST_WARNINGS
    if (unlisted > 0) say(`warning: It lacks ${unlisted} more.`)
    return pdf
  } catch (error) {
    if (!(error instanceof ChromeError)) throw error
    throw new Failure(`Chrome could not print the PDF. ${error.message} ${WITHOUT_BROWSER}`)
  } finally {
    clearInterval(timer)
  }
}
