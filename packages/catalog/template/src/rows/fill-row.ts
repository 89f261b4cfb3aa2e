// One row's cells read, and its barcodes encoded.
import { rowName, type Row } from '@quietzone/catalog/data'
import { acrossSymbols, withCode, type Code, type Notice, type SymbolNotice } from '@quietzone/core'
import { roundingSlip } from '../barcodes/rounding.ts'
import { numberBehind } from '../bind.ts'
import type { RowWithGaps } from '../job.ts'
import { placeholdersOf, type Cells, type Placeholder } from '../placeholders.ts'
import { RowReport, type Subject } from './report.ts'
import { columnsOf, subjectOf, type Run } from './run.ts'

/** A cell that cannot be used is reported, and is empty in `cells`. */
function cellsOf(run: Run, row: Row): { cells: Cells; refused: Placeholder[] } {
  const refused: Placeholder[] = []
  const cells = run.bindings.map((binding, index) => {
    try {
      return binding.read(row)
    } catch (error) {
      const slot = run.slots.find(({ used }) => used.includes(index))
      run.report.refuse(row, subjectOf(run, row, columnsOf(run, [index]), slot?.at), error)
      refused.push(index)
      return ''
    }
  })
  return { cells, refused }
}

function richCells({ bindings }: Run, row: Row, cells: Cells): RowWithGaps['rich'] {
  if (!bindings.some(({ readRich }) => readRich)) return undefined
  return bindings.map(({ readRich }, index) => (cells[index] ? readRich?.(row) : undefined))
}

function withoutBarcodes(run: Run, row: Row, cells: Cells): RowWithGaps {
  const { slots, bindings, report } = run
  const slotSubject = (index: number): Subject =>
    subjectOf(run, row, columnsOf(run, slots[index]!.used), slots[index]!.at)
  return {
    row: row.number,
    cells,
    rich: richCells(run, row, cells),
    barcodes: slots.map(() => undefined),
    numberOf(pattern) {
      const binding = placeholdersOf(pattern)
        .map((index) => bindings[index]!)
        .find(({ source }) => source)
      return binding && numberBehind(binding, row)
    },
    pictureFault: run.context.pictureFault,
    notify: (pattern, code, message) =>
      report.notify(
        row,
        subjectOf(run, row, columnsOf(run, placeholdersOf(pattern))),
        code,
        message,
      ),
    notifyOf(index, code, message) {
      if (!slots[index]!.accepted?.includes(code))
        report.notify(row, slotSubject(index), code, message)
    },
    refuse: (index, error) => report.refuse(row, slotSubject(index), error),
    encodeAgain: (index, changes) => slots[index]!.encode(cells, bindings, () => {}, changes),
  }
}

/** Reports all that is wrong. Gives nothing if a cell is refused, and lacks each barcode that is. */
export function fillRow(run: Run, row: Row): RowWithGaps | undefined {
  const { slots, bindings, options } = run
  const { cells, refused } = cellsOf(run, row)
  const filled = withoutBarcodes(run, row, cells)
  const { barcodes } = filled
  const notices: SymbolNotice[] = []
  slots.forEach((slot, index) => {
    if (refused.some((cell) => slot.needs(cell))) return
    if (options.empty === 'blank' && slot.isEmpty((used) => cells[used] === '')) return
    const notify = (code: Code, message: string): void =>
      void notices.push({ index, code, message })
    try {
      for (const used of slot.used) {
        const slip = roundingSlip(bindings[used]!, row)
        if (slip) notify('rounded-number', slip)
      }
      barcodes[index] = slot.encode(cells, bindings, notify)
    } catch (error) {
      filled.refuse(index, error)
    }
  })
  const told =
    slots.length > 1 && barcodes.every((barcode) => barcode !== undefined)
      ? acrossSymbols(barcodes, notices)
      : notices
  for (const { index, code, message } of told) filled.notifyOf(index, code, message)
  return refused.length === 0 ? filled : undefined
}

/** The same run, of which nothing is reported. */
export function unreported(run: Run): Run {
  return { ...run, report: new RowReport('') }
}

/** A bad row as `on-error=warn` shows it: with the cells that can be read, and no barcode. */
export function rowWithError(run: Run, row: Row, error: Notice): RowWithGaps {
  const silent = unreported(run)
  const filled = withoutBarcodes(silent, row, cellsOf(silent, row).cells)
  const name = `Row ${rowName(row)}`
  return {
    ...filled,
    error: { full: `${name}: ${withCode(error)}`, short: `${name}: ${error.code}` },
  }
}
