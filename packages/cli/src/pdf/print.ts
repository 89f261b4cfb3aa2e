import type { Browser } from 'playwright-core'
import { exitCleanlyOnSignal } from '../interrupt.ts'
import type { Files } from '../output.ts'
import { say, withProgress } from '../terminal.ts'
import { printFailure } from './chrome.ts'
import { joinPdfs } from './join.ts'
import { withoutDates } from './reproducible.ts'
import { serveFiles } from './server.ts'

/** Ten minutes, in ms. Past that, a picture from the web is taken never to arrive. */
const LOAD_TIME = 600_000

async function launch(executablePath: string): Promise<Browser> {
  const { chromium } = await import('playwright-core')
  return chromium.launch({
    executablePath,
    // Chrome refuses to start as root with its sandbox on.
    chromiumSandbox: process.getuid?.() !== 0,
    args: ['--disable-gpu', '--disable-quic', '--font-render-hinting=none'],
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  })
}

async function print(browser: Browser, urls: string[]): Promise<Buffer[]> {
  const page = await browser.newPage({ javaScriptEnabled: false, colorScheme: 'light' })
  page.on('requestfailed', (request) => say(`warning: ${request.url()} could not be loaded.`))
  // Laid out for print from the start, the page is not laid out for a screen as well.
  await page.emulateMedia({ media: 'print' })
  const printOne = async (url: string): Promise<Buffer> => {
    await page.goto(url, { timeout: LOAD_TIME })
    return page.pdf({ preferCSSPageSize: true, printBackground: true })
  }
  const parts: Buffer[] = []
  for (const url of urls) {
    const which = urls.length > 1 ? ` part ${parts.length + 1} of ${urls.length}` : ''
    parts.push(await withProgress(`Printing${which}`, printOne(url)))
  }
  return parts
}

/** Prints the pages called `names`, which are among `files`, into one PDF. */
export async function printPdf(chrome: string, files: Files, names: string[]): Promise<Uint8Array> {
  exitCleanlyOnSignal()
  const server = await serveFiles(files)
  let browser: Browser | undefined
  try {
    browser = await withProgress('Starting the browser', launch(chrome))
    const urls = names.map((name) => server.base + name)
    const parts = await print(browser, urls)
    return parts.length > 1
      ? await withProgress('Joining', joinPdfs(parts))
      : withoutDates(parts[0]!)
  } catch (error) {
    throw printFailure(chrome, error)
  } finally {
    await browser?.close()
    server.close()
  }
}
