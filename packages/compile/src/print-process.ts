// The process that print-cards.ts starts: a job in, a PDF out.
import { buffer } from 'node:stream/consumers'
import { deserialize, serialize } from 'node:v8'
import { ChromeError, printPdf } from '@quietzone/chrome'
import type { Printed, PrintJob } from './print-cards.ts'

async function print({ title, html, pictures }: PrintJob): Promise<Printed> {
  try {
    const locate = (path: string): string | undefined => pictures.get(path)
    const { pdf, warnings } = await printPdf({ title, content: html }, { locate })
    return { bytes: pdf, warnings: warnings.map(({ message }) => message) }
  } catch (error) {
    if (error instanceof ChromeError) return { failure: error.message }
    throw error
  }
}

const job = deserialize(await buffer(process.stdin)) as PrintJob
process.stdout.write(serialize(await print(job)))
