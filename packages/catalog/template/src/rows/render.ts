// From the chosen rows to the output, and what becomes of the bad ones.
import type { Notify } from '@quietzone/core'
import type { Diagnostic } from '@quietzone/core/markup'
import { dataError } from '@quietzone/project'
import type { OnError, Renderer } from '../job.ts'
import { drawRows } from './draw.ts'
import type { ReportMode } from './report.ts'
import type { Run } from './run.ts'
import type { Selection } from './selection.ts'

const NO_ROWS = 'No row is left to show. Check the options where, copies and empty.'

/** A host with `onError: 'warn'` is given errors, and lowers them itself. `on-error=warn` works in any host. */
function reportModeOf({ options }: Run, onError: OnError): ReportMode {
  if (onError === 'warn') return options.onError ? 'warning' : 'error'
  return onError === 'skip' ? 'skipped' : 'stopped'
}

/**
 * A renderer fits its look to the rows that it sees. If it then refuses some, and the run is to go
 * on, a new one draws the rest, so that they look as they would in a file without the bad ones.
 * @throws {BarcodeError}
 */
export function renderRows<Drawn, Output>(
  run: Run,
  selection: Selection,
  newRenderer: () => Renderer<Drawn, Output>,
  notify: Notify,
  needsRows = false,
): { output?: Output; diagnostics: Diagnostic[] } {
  const { report } = run
  const { badRows } = report
  const onError = run.options.onError ?? run.context.onError ?? 'fail'
  const forgetAdvice = report.checkpoint()
  for (;;) {
    const renderer = newRenderer()
    const { groups, shown, duplicates } = drawRows(run, selection, renderer, onError)
    const hasShownBad = (): boolean => [...badRows.keys()].some((row) => shown.has(row))
    const isEmpty = shown.size === 0 && badRows.size === 0
    if (isEmpty && needsRows) throw dataError(NO_ROWS)
    const isWhole = onError === 'fail' ? badRows.size === 0 : !hasShownBad()
    // Assembling may refuse rows too.
    const output = isWhole && (isEmpty || shown.size > 0) ? renderer.assemble(groups) : undefined
    const hasGood = [...shown].some((row) => !badRows.has(row))
    if (onError !== 'fail' && hasShownBad()) {
      forgetAdvice()
      continue
    }
    if (isEmpty) notify('no-rows', NO_ROWS)
    if (duplicates) notify('duplicate-barcode', duplicates)
    const diagnostics = report.diagnostics(hasGood ? reportModeOf(run, onError) : 'error')
    const hasFailed = output === undefined || (onError === 'fail' && badRows.size > 0)
    return hasFailed ? { diagnostics } : { output, diagnostics }
  }
}
