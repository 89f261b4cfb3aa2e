// Takes each row through the template, and hands it to the renderer.
import { furtherPictureTest, type Row } from '@quietzone/catalog/data'
import { Duplicates } from '../barcodes/duplicates.ts'
import type { DrawnGroup, RowWithGaps, OnError, Renderer } from '../job.ts'
import { fillRow, rowWithError, unreported } from './fill-row.ts'
import { encodedColumns, type Run } from './run.ts'
import type { Selection } from './selection.ts'

/** Enough rows to show what is usual in any run, and few enough to cost nothing. */
const SAMPLE = 200
/** Steps of this share of the rows sample them evenly, even where the data repeats itself. */
const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2

export interface DrawnRows<Drawn> {
  groups: DrawnGroup<Drawn>[]
  /** The numbers of the rows that the renderer drew as good ones. It may have refused some. */
  shown: Set<number>
  /** The warning about rows with the same barcode. */
  duplicates: string | undefined
}

function sampleOf(run: Run, rows: readonly Row[]): RowWithGaps[] {
  const spread = (_: unknown, at: number): Row =>
    rows[Math.floor(((at * GOLDEN_STEP) % 1) * rows.length)]!
  const chosen = rows.length > SAMPLE ? Array.from({ length: SAMPLE }, spread) : rows
  const silent = unreported(run)
  return chosen.flatMap((row) => {
    const filled = fillRow(silent, row)
    return filled && !silent.report.badRows.has(row.number) ? filled : []
  })
}

/** With `empty=blank`, a shop's row that only adds a picture would be a product of its own. */
function wantedGroups(run: Run, { groups, copies }: Selection): Selection['groups'] {
  const isPicture = run.options.empty === 'blank' && furtherPictureTest(run.columns.table)
  const isWanted = (row: Row): boolean => copies.get(row)! > 0 && !(isPicture && isPicture(row))
  return groups.map((group) => ({ ...group, rows: group.rows.filter(isWanted) }))
}

/** Rows that were refused while they were chosen have no place of their own, and so stand last. */
function withUnplaced({ report }: Run, groups: Selection['groups']): Selection['groups'] {
  const placed = new Set(groups.flatMap(({ rows }) => rows.map(({ number }) => number)))
  const unplaced = [...report.badRows.values()].flatMap(({ row }) =>
    placed.has(row.number) ? [] : row,
  )
  return groups.map((group, index) =>
    index === groups.length - 1 ? { ...group, rows: group.rows.concat(unplaced) } : group,
  )
}

/** With `fail`, a bad row is drawn as far as it goes, to find what else is wrong with it. */
export function drawRows<Drawn>(
  run: Run,
  selection: Selection,
  renderer: Renderer<Drawn, unknown>,
  onError: OnError,
): DrawnRows<Drawn> {
  const { options, slots, report } = run
  const { copies, copiesColumns } = selection
  const isChecked =
    options.duplicates !== 'allow' && !options.range && encodedColumns(run).length > 0
  const duplicates = isChecked ? new Duplicates(copiesColumns) : undefined
  const isBad = (row: Row): boolean => report.badRows.has(row.number)
  const wanted = wantedGroups(run, selection)
  const shown = new Set<number>()
  if (renderer.survey) {
    const good = wanted.flatMap(({ rows }) => rows.filter((row) => !isBad(row)))
    renderer.survey(sampleOf(run, good), good.length)
  }
  const drawRow = (row: Row, times: number, items: Drawn[]): void => {
    const filled = fillRow(run, row)
    if (!filled || (onError !== 'fail' && isBad(row))) return
    shown.add(row.number)
    const keys = slots.map((slot, index) => (filled.barcodes[index] ? slot.key : ''))
    if (filled.barcodes.some(Boolean)) duplicates?.add(row, keys.join('\0'))
    const item = renderer.draw(filled)
    for (let time = 0; time < times; time++) items.push(item)
  }
  const countsCopies = run.bindings.some(({ source }) => source?.column.countsCopies)
  const drawCopies = (row: Row, items: Drawn[]): void => {
    const amount = copies.get(row)!
    if (!countsCopies) return drawRow(row, amount, items)
    for (let copy = 1; copy <= amount && (copy === 1 || !isBad(row)); copy++)
      drawRow({ ...row, copy, copies: amount }, 1, items)
  }
  const placed = onError === 'warn' ? withUnplaced(run, wanted) : wanted
  const drawn = placed.map(({ heading, subheading, rows }) => {
    const items: Drawn[] = []
    for (const row of rows) {
      if (onError === 'fail' || !isBad(row)) drawCopies(row, items)
      const error = onError === 'warn' && report.badRows.get(row.number)
      if (error) items.push(renderer.draw(rowWithError(run, row, error)))
    }
    return { heading, subheading, items }
  })
  const groups = drawn.filter(({ items }) => items.length > 0)
  return { groups, shown, duplicates: duplicates?.summary() }
}
