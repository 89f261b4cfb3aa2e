// Hosts call a plugin synchronously, and whether the page gets a link depends on the outcome. So
// Chrome is driven from a process of its own, which this one waits for.
import { spawnSync } from 'node:child_process'
import { deserialize, serialize } from 'node:v8'
import { distPath } from '@quietzone/core/assets'
import { ChromeError } from '../error.ts'
import { findChrome } from '../find.ts'
import { OUTCOME_PIPE, type PrintJob, type PrintOutcome } from './job.ts'

const DEBUGGER_FLAG = /^"?--(inspect|debug)\b/
const WORD = /(?:"(?:\\.|[^"\\])*"|\S)+/g

/**
 * A debugger would stop the process, or take the host's port. The other flags stay: under Yarn's
 * Plug'n'Play they are what finds our files.
 */
export function withoutDebugger(nodeOptions: string): string {
  const words: string[] = nodeOptions.match(WORD) ?? []
  const isDebuggers = (word: string, index: number): boolean =>
    DEBUGGER_FLAG.test(word.startsWith('-') ? word : (words[index - 1] ?? ''))
  return words.filter((word, index) => !isDebuggers(word, index)).join(' ')
}

export function printPdfSync(job: PrintJob): PrintOutcome {
  const chrome = findChrome()
  if (chrome instanceof ChromeError) return { failure: chrome.message }
  const { status, output, stderr } = spawnSync(process.execPath, [distPath('chrome/print.js')], {
    input: serialize(job),
    stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
    env: { ...process.env, NODE_OPTIONS: withoutDebugger(process.env.NODE_OPTIONS ?? '') },
  })
  if (status === 0) return deserialize(output[OUTCOME_PIPE]!) as PrintOutcome
  return { failure: `Printing it failed: ${String(stderr).trim()}` }
}
