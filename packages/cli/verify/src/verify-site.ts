// Takes a site's pages through a few tabs at once.
import { availableParallelism } from 'node:os'
import { resolve } from 'node:path'
import { ChromeError, launchChrome, type Browser } from '@quietzone/browser/chrome'
import { quote } from '@quietzone/core'
import { compileReport, type PageResult, type Report } from './report.ts'
import { findPages, ServedSite, type SiteOptions, type BuiltPage } from './served-site.ts'
import { PageCheck } from './page-check.ts'
import { ViewTab } from './view-tab.ts'

export interface VerifyOptions extends SiteOptions {
  sandbox?: boolean | undefined
  /** Takes a failure's picture, and gives the path that it will have. Without it, none is taken. */
  keepPicture?: ((page: string, png: Buffer) => string) | undefined
  onProgress?(done: number, pages: number): void
}

const MOST_TABS = 4

function afterThrowing(error: string, { usesNetwork }: ServedSite): string {
  const fix = usesNetwork ? 'Mend it.' : 'Mend it, or add --network if it needs another server.'
  return `A script threw ${quote(error)}, so barcodes may be missing. ${fix}`
}

async function checkPages(
  site: ServedSite,
  pages: BuiltPage[],
  options: VerifyOptions,
): Promise<PageResult[]> {
  const results: PageResult[] = []
  const queue = pages.entries()
  let done = 0

  async function work(browser: Browser): Promise<void> {
    let tab = await ViewTab.open(browser, site)
    for (const [index, page] of queue) {
      try {
        const check = new PageCheck(tab, site, !!options.keepPicture)
        const findings = await check.run(page)
        const doubt = check.thrown && afterThrowing(check.thrown, site)
        results[index] = { page: page.name, findings, doubt }
      } catch (error) {
        if (!(error instanceof ChromeError)) throw error
        // The page has led elsewhere, or hangs. If Chrome itself is gone, opening a tab says so.
        await tab.close()
        tab = await ViewTab.open(browser, site)
        results[index] = {
          page: page.name,
          findings: [],
          doubt: `It did not hold still. ${error.message}`,
        }
      }
      options.onProgress?.(++done, pages.length)
    }
  }

  if (pages.length === 0) return results
  const browser = await launchChrome({ sandbox: options.sandbox, flags: site.chromeFlags })
  try {
    // A tab spends part of its time waiting for the next frame.
    const tabs = Math.min(pages.length, MOST_TABS, availableParallelism() + 1)
    await Promise.all(Array.from({ length: tabs }, () => work(browser)))
    return results
  } finally {
    browser.close()
  }
}

/**
 * Opens a built site in Chrome, and scans every barcode in it.
 * @throws {BarcodeError | ChromeError}
 */
export async function verifySite(folder: string, options: VerifyOptions): Promise<Report> {
  const pages = findPages(folder)
  options.onProgress?.(0, pages.length)
  const site = await ServedSite.serve(resolve(folder), options)
  try {
    return compileReport(await checkPages(site, pages, options), options.keepPicture)
  } finally {
    site.close()
  }
}
