import { join } from 'node:path'
import { ChromeError } from '@quietzone/browser/chrome'
import { describeReport, summarise, verifySite, type SiteOptions } from '@quietzone/cli/verify'
import { BarcodeError } from '@quietzone/core'
import { noInput, type Files } from '@quietzone/project'
import { Failure } from '../failure.ts'
import { exitCleanlyOnSignal } from '../interrupt.ts'
import { writeFiles } from '../output.ts'
import { acceptedBy, type JudgingFlags } from '../report.ts'
import { progress, say } from '../terminal.ts'

export interface VerifyFlags extends SiteOptions, JudgingFlags {
  format?: 'text' | 'json'
  pictures?: string
  sandbox?: boolean
}

/** Of a page's path, the end is kept in the name of its picture. */
const LONGEST_STEM = 80

export async function verify(folder: string, flags: VerifyFlags): Promise<void> {
  const pictures: Files = new Map()
  function keepPicture(page: string, png: Buffer): string {
    const stem = page.replace(/\.html?$/i, '').replace(/[^\w-]+/g, '-')
    const path = join(flags.pictures!, `${pictures.size + 1}-${stem.slice(-LONGEST_STEM)}.png`)
    pictures.set(path, png)
    return path
  }
  exitCleanlyOnSignal()
  const report = await verifySite(folder, {
    ...flags,
    keepPicture: flags.pictures ? keepPicture : undefined,
    onProgress: (done, pages) => progress(`Scanning: ${done} of ${pages} pages…`),
  }).catch((error) => {
    if (!(error instanceof ChromeError)) throw error
    throw new BarcodeError('browser-failed', `Chrome could not show the pages. ${error.message}`)
  })
  await writeFiles('', pictures)
  const unchecked = acceptedBy(flags)?.includes('not-checked') ? [] : report.unchecked
  if (flags.format === 'json') process.stdout.write(`${JSON.stringify(report, undefined, 2)}\n`)
  else describeReport({ ...report, unchecked }).forEach((line) => say(line))
  if (flags.strict && report.symbols === 0) throw noInput(summarise(report))
  const hasFailed = report.failures.length > 0 || (flags.strict && unchecked.length > 0)
  if (hasFailed) throw new Failure(summarise(report))
  say(summarise(report))
}
