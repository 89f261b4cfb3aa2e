// Everything that is not a command's result goes to standard error.
import { relative } from 'node:path'
import { withCode, type Notice } from '@quietzone/core'
import { asFlags } from './offers.ts'

const CLEAR_LINE = '\r\x1b[K'
const { stderr } = process

let showsProgress = false

/** Shows what is going on, on a terminal only. The next message takes its place. */
export function progress(text: string): void {
  if (!stderr.isTTY) return
  stderr.write(CLEAR_LINE + text.slice(0, (stderr.columns || 80) - 1))
  showsProgress = true
}

export function showReading(path: string, index: number, total: number): void {
  progress(`Reading ${index + 1} of ${total}: ${relative('', path)}`)
}

export function say(text: string): void {
  stderr.write(`${showsProgress ? CLEAR_LINE : ''}${text}\n`)
  showsProgress = false
}

export function sayError(error: Notice): void {
  say(`error: ${asFlags(withCode(error))}`)
}
