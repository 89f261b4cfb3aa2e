// Everything that is not a command's result goes to standard error.
import { describeDiagnostic } from '@quietzone/compile'
import type { Diagnostic } from '@quietzone/markup'

const CLEAR_LINE = '\r\x1b[K'
const { stderr } = process

let showsProgress = false

/** Shows what is going on, on a terminal only. The next message takes its place. */
export function progress(text: string): void {
  if (!stderr.isTTY) return
  stderr.write(CLEAR_LINE + text.slice(0, (stderr.columns || 80) - 1))
  showsProgress = true
}

/** Shows the seconds go by while `work` is under way. */
export async function withProgress<Result>(text: string, work: Promise<Result>): Promise<Result> {
  let seconds = 0
  progress(`${text}…`)
  const timer = setInterval(() => progress(`${text}… ${++seconds} s`), 1000)
  try {
    return await work
  } finally {
    clearInterval(timer)
  }
}

export function say(text: string): void {
  stderr.write(`${showsProgress ? CLEAR_LINE : ''}${text}\n`)
  showsProgress = false
}

export function sayDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) say(describeDiagnostic(diagnostic))
}
