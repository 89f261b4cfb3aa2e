import type { Browser } from 'playwright-core'
import { exitCleanlyOnSignal } from '../interrupt.ts'
import type { Files } from '../output.ts'
import { say } from '../terminal.ts'
import { printFailure } from './chrome.ts'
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

async function print(browser: Browser, url: string): Promise<Buffer> {
  const page = await browser.newPage({ javaScriptEnabled: false, colorScheme: 'light' })
  page.on('requestfailed', (request) => say(`warning: ${request.url()} could not be loaded.`))
  // Laid out for print from the start, the page is not laid out for a screen as well.
  await page.emulateMedia({ media: 'print' })
  await page.goto(url, { timeout: LOAD_TIME })
  return page.pdf({ preferCSSPageSize: true, printBackground: true })
}

/** Prints the page called `name`, which is one of `files`. */
export async function printPdf(chrome: string, files: Files, name: string): Promise<Buffer> {
  exitCleanlyOnSignal()
  const server = await serveFiles(files)
  let browser: Browser | undefined
  try {
    browser = await launch(chrome)
    return withoutDates(await print(browser, server.base + name))
  } catch (error) {
    throw printFailure(chrome, error)
  } finally {
    await browser?.close()
    server.close()
  }
}
