import { headingOf, type Columns, type Row } from '@quietzone/catalog/data'
import type { Point } from '@quietzone/core/markup'
import type { BarcodeSlot } from '../barcodes/slot.ts'
import type { Binding } from '../bind.ts'
import type { CatalogContext, Job } from '../job.ts'
import type { Placeholder } from '../placeholders.ts'
import type { RowReport, Subject } from './report.ts'

/** A job whose template has been bound to its table. */
export interface Run extends Job {
  context: CatalogContext
  columns: Columns
  slots: readonly BarcodeSlot[]
  /** One for each of the template's placeholders. */
  bindings: readonly Binding[]
  /** The first placeholder of the option `price`, or of what a design takes for it. */
  price: Placeholder | undefined
  report: RowReport
}

/** The table's columns behind these placeholders. */
export function columnsOf({ bindings }: Run, used: readonly Placeholder[]): number[] {
  return [...new Set(used.flatMap((index) => bindings[index]!.source?.column.indexes ?? []))]
}

/** The columns that barcodes are made of. */
export function encodedColumns(run: Run): number[] {
  const used = run.slots.flatMap((slot) => slot.used)
  return columnsOf(run, used)
}

/** How a message names these columns of a row. A range has no columns that its user knows of. */
export function subjectOf(run: Run, row: Row, columns: number[] = [], at: Point = run.at): Subject {
  const named = run.options.range ? [] : columns
  return { columns: named.map((column) => headingOf(run.columns.table, column, row)), at }
}
