import { join } from 'node:path'
import { ChromeError } from '@quietzone/chrome'
import { BarcodeError } from '@quietzone/core'
import type { Files } from '@quietzone/project'
import { describeReport, summarise, verifySite, type SiteOptions } from '@quietzone/verify'
import { Failure } from '../failure.ts'
import { exitCleanlyOnSignal } from '../interrupt.ts'
import { writeFiles } from '../output.ts'
import { progress, say } from '../terminal.ts'

export interface VerifyFlags extends SiteOptions {
  format?: 'text' | 'json'
  pictures?: string
  strict?: boolean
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
  if (flags.format === 'json') process.stdout.write(`${JSON.stringify(report, undefined, 2)}\n`)
  else describeReport(report).forEach((line) => say(line))
  const isInDoubt = report.unchecked.length > 0 || report.symbols === 0
  const hasFailed = report.failures.length > 0 || (flags.strict && isInDoubt)
  if (hasFailed) throw new Failure(summarise(report))
  say(summarise(report))
}
