import { statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { ChromeError } from '@quietzone/chrome'
import { Failure } from '../failure.ts'
import { exitCleanlyOnSignal } from '../interrupt.ts'
import { writeFiles, type Files } from '../output.ts'
import { progress, say } from '../terminal.ts'
import {
  compileReport,
  describeReport,
  summarise,
  type PageResult,
} from '../../../verify/src/report.ts'
import { findPages, Site, type SiteOptions } from '../../../verify/src/site.ts'
import { tour } from '../../../verify/src/tour.ts'

export interface VerifyFlags extends SiteOptions {
  format?: 'text' | 'json'
  pictures?: string
  strict?: boolean
  sandbox?: boolean
}

async function scanSite(folder: string, flags: VerifyFlags): Promise<PageResult[]> {
  const pages = findPages(folder)
  const onProgress = (done: number): void => progress(`Scanning: ${done} of ${pages.length} pages…`)
  onProgress(0)
  exitCleanlyOnSignal()
  const site = await Site.serve(folder, flags)
  try {
    return await tour(site, pages, {
      sandbox: flags.sandbox,
      wantsPictures: !!flags.pictures,
      onProgress,
    })
  } catch (error) {
    if (!(error instanceof ChromeError)) throw error
    throw new Failure(`Chrome could not show the pages. ${error.message}`)
  } finally {
    site.close()
  }
}

export async function verify(folder: string, flags: VerifyFlags): Promise<void> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Failure(`There is no folder ${folder}. Give the one that the site's build writes.`)
  }
  const pictures: Files = new Map()
  const report = compileReport(await scanSite(resolve(folder), flags), (page, png) => {
    const stem = page
      .replace(/\.html?$/i, '')
      .replace(/[^\w-]+/g, '-')
      .slice(-80)
    const path = join(flags.pictures!, `${pictures.size + 1}-${stem}.png`)
    pictures.set(path, png)
    return path
  })
  await writeFiles('', pictures)
  if (flags.format === 'json') process.stdout.write(`${JSON.stringify(report, undefined, 2)}\n`)
  else describeReport(report).forEach((line) => say(line))
  const hasFailed = report.failures.length > 0 || (flags.strict && report.unchecked.length > 0)
  if (hasFailed) throw new Failure(summarise(report))
  say(summarise(report))
}
