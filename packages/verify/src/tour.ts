// Takes a site's pages through a few tabs at once.
import { availableParallelism } from 'node:os'
import { ChromeError, launchChrome, type Browser } from '@quietzone/chrome'
import { Camera } from './camera.ts'
import type { PageResult } from './report.ts'
import type { Site, SitePage } from './site.ts'
import { Visit } from './visit.ts'

export interface TourOptions {
  sandbox: boolean | undefined
  wantsPictures: boolean
  onProgress(done: number): void
}

const MOST_TABS = 4

/** @throws {ChromeError} */
export async function tour(
  site: Site,
  pages: SitePage[],
  options: TourOptions,
): Promise<PageResult[]> {
  const results: PageResult[] = []
  const queue = pages.entries()
  let done = 0

  async function work(browser: Browser): Promise<void> {
    let camera = await Camera.open(browser, site)
    for (const [index, page] of queue) {
      try {
        const findings = await new Visit(camera, site, options.wantsPictures).run(page)
        results[index] = { page: page.name, findings }
      } catch (error) {
        if (!(error instanceof ChromeError)) throw error
        // The page has led elsewhere, or hangs. If Chrome itself is gone, opening a tab says so.
        await camera.tab.close()
        camera = await Camera.open(browser, site)
        results[index] = { page: page.name, findings: `It did not hold still. ${error.message}` }
      }
      options.onProgress(++done)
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
