// Takes each row through the template.
import type { Barcode } from '@quietzone/core'
import {
  count,
  findColumn,
  isAmount,
  isBlank,
  LIMITS,
  megabytes,
  pastLimit,
  readCopies,
  shownCell,
  type Group,
  type Row,
  type Table,
} from '@quietzone/data'
import type { Point } from '@quietzone/markup'
import type { BarcodeSlot } from '../barcodes/slot.ts'
import { Duplicates } from '../barcodes/duplicates.ts'
import type { CatalogContext, DrawnGroup, FilledRow, Job, Renderer } from '../job.ts'
import type { RowOptions } from '../options/rows.ts'
import type { RowReport, Subject } from './report.ts'
import type { Uses } from './selection.ts'
import type { Binding } from '../bind.ts'
import { placeholdersOf, type Cells, type Placeholder } from '../placeholders.ts'

export class RowFiller {
  /** Among the rows drawn so far. Missing if they are allowed. */
  readonly duplicates: Duplicates | undefined
  readonly uses: Uses
  /** The numbers of the rows that `empty=skip` has left out. */
  readonly skipped: number[] = []
  readonly #slots: readonly BarcodeSlot[]
  readonly #context: CatalogContext
  readonly #table: Table
  readonly #options: RowOptions
  readonly #report: RowReport
  readonly #at: Point
  readonly #bindings: readonly Binding[]
  readonly #subjects: Subject[]
  /** The column that says how many of a row are wanted. */
  readonly #copies: number | undefined

  /** `bindings` has one entry for each of the template's placeholders. */
  constructor(
    { options, at }: Job,
    context: CatalogContext,
    slots: readonly BarcodeSlot[],
    bindings: readonly Binding[],
    table: Table,
    report: RowReport,
  ) {
    this.#context = context
    this.#slots = slots
    this.#table = table
    this.#options = options
    this.#report = report
    this.#at = at
    this.#bindings = bindings
    this.#subjects = slots.map((slot) => this.#subject(slot.used, slot.at))
    this.uses = {
      shown: this.#columnsOf([...bindings.keys()]),
      encoded: this.#columnsOf(slots.flatMap((slot) => slot.used)),
    }
    const { copies = '1', duplicates, range } = options
    this.#copies = isAmount(copies) ? undefined : findColumn(table, copies)
    const isChecked = duplicates !== 'allow' && !range && this.uses.encoded.length > 0
    this.duplicates = isChecked ? new Duplicates(this.#copies) : undefined
  }

  /** How many times each row is wanted. Rows that are skipped or refused are not in it. */
  countCopies(rows: readonly Row[]): Map<Row, number> {
    const { copies = '1', empty } = this.#options
    const column = this.#copies
    const amounts = new Map<Row, number>()
    let total = 0
    for (const row of rows) {
      if (empty === 'skip' && this.#lacksValue(row)) {
        this.skipped.push(row.number)
        continue
      }
      try {
        amounts.set(row, readCopies(column === undefined ? copies : shownCell(row, column)))
        total += amounts.get(row)!
      } catch (error) {
        if (column === undefined) throw error
        this.refuseCell(row, column, error)
      }
    }
    if (total <= LIMITS.rows) return amounts
    throw pastLimit(
      `With their copies, the rows make ${count(total, 'item')}, more than the limit of ` +
        `${count(LIMITS.rows, 'item')}. Print them in parts, with the option where.`,
    )
  }

  readonly refuseCell = (row: Row, column: number, error: unknown): void =>
    this.#report.refuse(
      row.number,
      { columns: [this.#table.columns[column]!], at: this.#at },
      error,
    )

  draw<Drawn>(
    groups: readonly Group[],
    copies: Map<Row, number>,
    renderer: Renderer<Drawn, unknown>,
  ): DrawnGroup<Drawn>[] {
    let length = 0
    const drawn = groups.map(({ heading, rows }) => {
      const items: Drawn[] = []
      for (const row of rows) {
        const amount = copies.get(row) ?? 0
        const filled = amount > 0 ? this.#fill(row) : undefined
        if (!filled) continue
        const item = renderer.draw(filled)
        if (typeof item === 'string') length += item.length * amount
        if (length > LIMITS.htmlLength) {
          const most = megabytes(LIMITS.htmlLength)
          throw pastLimit(`Its HTML is past the limit of ${most}. Split it, with the option where.`)
        }
        for (let copy = 0; copy < amount; copy++) items.push(item)
      }
      return { heading, items }
    })
    return drawn.filter(({ items }) => items.length > 0)
  }

  #columnsOf(used: readonly Placeholder[]): number[] {
    return [...new Set(used.flatMap((index) => this.#bindings[index]!.column ?? []))]
  }

  #subject(used: readonly Placeholder[], at: Point): Subject {
    const named = this.#options.range ? [] : this.#columnsOf(used)
    return { columns: named.map((column) => this.#table.columns[column]!), at }
  }

  /** Reports each cell that cannot be used, and then gives none. */
  #cells(row: Row): Cells | undefined {
    const cells: Cells = []
    this.#bindings.forEach((binding, index) => {
      try {
        cells.push(binding.read(row))
      } catch (error) {
        const slot = this.#slots.find(({ used }) => used.includes(index))
        this.#report.refuse(row.number, this.#subject([index], slot?.at ?? this.#at), error)
      }
    })
    return cells.length === this.#bindings.length ? cells : undefined
  }

  #lacksValue(row: Row): boolean {
    if (this.#copies !== undefined && isBlank(row, this.#copies)) return true
    const isEmpty = (index: Placeholder): boolean => {
      const binding = this.#bindings[index]!
      return binding.column === undefined ? binding.read(row) === '' : isBlank(row, binding.column)
    }
    return this.#slots.some((slot) => slot.isEmpty(isEmpty))
  }

  #fill(row: Row): FilledRow | undefined {
    const slots = this.#slots
    const report = this.#report
    const cells = this.#cells(row)
    if (!cells) return undefined
    const warnOf = (index: number, message: string): void =>
      report.warn(row.number, this.#subjects[index]!, message)
    const refuse = (index: number, error: unknown): void =>
      report.refuse(row.number, this.#subjects[index]!, error)
    const barcodes: Barcode[] = []
    slots.forEach((slot, index) => {
      try {
        barcodes.push(slot.encode(cells, this.#bindings, (message) => warnOf(index, message)))
      } catch (error) {
        refuse(index, error)
      }
    })
    if (barcodes.length < slots.length) return undefined
    this.duplicates?.add(row, slots.map((slot) => slot.key).join('\0'))
    return {
      row: row.number,
      cells,
      barcodes,
      pictureFault: this.#context.pictureFault,
      warnOf,
      refuse,
      encodeAgain: (index, changes) =>
        slots[index]!.encode(cells, this.#bindings, () => {}, changes),
      warn: (pattern, message) =>
        report.warn(row.number, this.#subject(placeholdersOf(pattern), this.#at), message),
    }
  }
}
