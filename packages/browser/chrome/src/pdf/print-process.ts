// The process that print-sync.ts starts: a job in, a PDF out.
import { Socket } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { deserialize, serialize } from 'node:v8'
import { ChromeError } from '../error.ts'
import { OUTCOME_PIPE, type PrintJob, type PrintOutcome } from './job.ts'
import { print } from './print.ts'

async function run({ page, files, sandbox }: PrintJob): Promise<PrintOutcome> {
  try {
    const { pdf, notices } = await print(page, { locate: (path) => files.get(path), sandbox })
    return { bytes: pdf, notices }
  } catch (error) {
    if (error instanceof ChromeError) return { failure: error.message }
    throw error
  }
}

const job = deserialize(await buffer(process.stdin)) as PrintJob
const outcome = serialize(await run(job))
new Socket({ fd: OUTCOME_PIPE, readable: false }).end(outcome)
