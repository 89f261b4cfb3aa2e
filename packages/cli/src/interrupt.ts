import { constants } from 'node:os'

/** Only Windows sends the last, for Ctrl+Break. */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const

let installed = false

/**
 * From here on, a signal waits for the synchronous work in hand, and then ends the process through
 * its exit handlers. So files are written whole, and the browser is taken down.
 */
export function exitCleanlyOnSignal(): void {
  if (installed) return
  installed = true
  for (const signal of SIGNALS) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]))
  }
}
