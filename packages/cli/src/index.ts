#!/usr/bin/env node
import { run } from './program.ts'

// A reader such as `head` may stop listening before we stop writing.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})
process.exitCode = await run(process.argv.slice(2))
