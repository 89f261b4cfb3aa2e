// Takes each row through the template, and hands it to the renderer.
import { acrossSymbols, type Barcode, type SymbolNotice, type Notify } from '@quietzone/core'
import { LIMITS, megabytes, pastLimit, type Row } from '@quietzone/data'
import { Duplicates } from '../barcodes/duplicates.ts'
import { roundingSlip } from '../barcodes/rounding.ts'
import { numberBehind } from '../bind.ts'
import type { DrawnGroup, FilledRow, Renderer } from '../job.ts'
import { placeholdersOf, type Cells, type Placeholder } from '../placeholders.ts'
import { RowReport, type Subject } from './report.ts'
import { columnsOf, encodedColumns, type Run } from './run.ts'
import type { Selection } from './selection.ts'

function subjectOf(run: Run, used: readonly Placeholder[], at = run.at): Subject {
  const named = run.options.range ? [] : columnsOf(run, used)
  return { columns: named.map((column) => run.columns.table.columns[column]!), at }
}

/** Reports each cell that cannot be used, and then gives none. */
function cellsOf(run: Run, row: Row): Cells | undefined {
  const cells: Cells = []
  run.bindings.forEach((binding, index) => {
    try {
      cells.push(binding.read(row))
    } catch (error) {
      const slot = run.slots.find(({ used }) => used.includes(index))
      run.report.refuse(row, subjectOf(run, [index], slot?.at), error)
    }
  })
  return cells.length === run.bindings.length ? cells : undefined
}

function fillRow(run: Run, row: Row): FilledRow | undefined {
  const { slots, bindings, report } = run
  const cells = cellsOf(run, row)
  if (!cells) return undefined
  const slotSubject = (index: number): Subject =>
    subjectOf(run, slots[index]!.used, slots[index]!.at)
  const barcodes: Barcode[] = []
  const filled: FilledRow = {
    row: row.number,
    cells,
    barcodes,
    numberOf(pattern) {
      const binding = placeholdersOf(pattern)
        .map((index) => bindings[index]!)
        .find(({ source }) => source)
      return binding && numberBehind(binding, row)
    },
    pictureFault: run.context.pictureFault,
    notify: (pattern, code, message) =>
      report.notify(row, subjectOf(run, placeholdersOf(pattern)), code, message),
    notifyOf: (index, code, message) => report.notify(row, slotSubject(index), code, message),
    refuse: (index, error) => report.refuse(row, slotSubject(index), error),
    encodeAgain: (index, changes) => slots[index]!.encode(cells, bindings, () => {}, changes),
  }
  const warnings: SymbolNotice[] = []
  slots.forEach((slot, index) => {
    try {
      for (const used of slot.used) {
        const slip = roundingSlip(bindings[used]!, row)
        if (slip) filled.notifyOf(index, 'unsorted', slip)
      }
      barcodes.push(
        slot.encode(cells, bindings, (code, message) => warnings.push({ index, code, message })),
      )
    } catch (error) {
      filled.refuse(index, error)
    }
  })
  const isWhole = barcodes.length === slots.length
  const told = isWhole && slots.length > 1 ? acrossSymbols(barcodes, warnings) : warnings
  for (const { index, code, message } of told) filled.notifyOf(index, code, message)
  return isWhole ? filled : undefined
}

/** Enough rows to show what is usual in any run, and few enough to cost nothing. */
const SAMPLE = 200
/** Steps of this share of the rows spread evenly, and fall in with no pattern of the data. */
const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2

function sampleOf(run: Run, rows: readonly Row[]): FilledRow[] {
  const spread = (_: unknown, at: number): Row =>
    rows[Math.floor(((at * GOLDEN_STEP) % 1) * rows.length)]!
  const chosen = rows.length > SAMPLE ? Array.from({ length: SAMPLE }, spread) : rows
  const unreported = { ...run, report: new RowReport('') }
  return chosen.flatMap((row) => fillRow(unreported, row) ?? [])
}

export function drawRows<Drawn>(
  run: Run,
  { groups, copies, copiesColumns }: Selection,
  renderer: Renderer<Drawn, unknown>,
  notify: Notify,
): DrawnGroup<Drawn>[] {
  const { options, slots } = run
  const isChecked =
    options.duplicates !== 'allow' && !options.range && encodedColumns(run).length > 0
  const duplicates = isChecked ? new Duplicates(copiesColumns) : undefined
  if (renderer.survey) {
    const wanted = groups.flatMap(({ rows }) => rows.filter((row) => copies.get(row)))
    renderer.survey(sampleOf(run, wanted), wanted.length)
  }
  let htmlLength = 0
  const drawRow = (row: Row, times: number, items: Drawn[]): boolean => {
    const filled = fillRow(run, row)
    if (!filled) return false
    duplicates?.add(row, slots.map((slot) => slot.key).join('\0'))
    const item = renderer.draw(filled)
    if (typeof item === 'string') htmlLength += item.length * times
    if (htmlLength > LIMITS.htmlLength) {
      const most = megabytes(LIMITS.htmlLength)
      throw pastLimit(`Its HTML is past the limit of ${most}. Split it, with the option where.`)
    }
    for (let time = 0; time < times; time++) items.push(item)
    return true
  }
  const countsCopies = run.bindings.some(({ source }) => source?.column.countsCopies)
  const drawn = groups.map(({ heading, rows }) => {
    const items: Drawn[] = []
    for (const row of rows) {
      const amount = copies.get(row)!
      if (amount > 0 && !countsCopies) drawRow(row, amount, items)
      for (let copy = 1; countsCopies && copy <= amount; copy++) {
        if (!drawRow({ ...row, copy, copies: amount }, 1, items)) break
      }
    }
    return { heading, items }
  })
  const summary = duplicates?.summary()
  if (summary) notify('unsorted', summary)
  return drawn.filter(({ items }) => items.length > 0)
}
