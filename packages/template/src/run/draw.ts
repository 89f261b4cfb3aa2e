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
import { keep } from '@quietzone/drawing'
import type { Point } from '@quietzone/markup'
import type { Design } from './design.ts'
import { Duplicates } from './duplicates.ts'
import type { DrawnGroup } from './layout.ts'
import type { CatalogOptions } from '../../../catalog/src/options/all.ts'
import type { RowReport, Subject } from './report.ts'
import type { Uses } from './selection.ts'
import type { Binding } from '../bind.ts'
import { placeholdersOf, type Cells, type Placeholder } from '../placeholders.ts'

export class RowPainter<Drawn> {
  /** Among the rows drawn so far. Missing if they are allowed. */
  readonly duplicates: Duplicates | undefined
  readonly uses: Uses
  /** The numbers of the rows that `empty=skip` has left out. */
  readonly skipped: number[] = []
  readonly #design: Design<Drawn, unknown>
  readonly #table: Table
  readonly #options: CatalogOptions
  readonly #report: RowReport
  readonly #at: Point
  readonly #bindings: readonly Binding[]
  readonly #subjects: Subject[]
  /** The column that says how many of a row are wanted. */
  readonly #copies: number | undefined

  /** `bindings` has one entry for each of the design's columns. */
  constructor(
    design: Design<Drawn, unknown>,
    bindings: readonly Binding[],
    table: Table,
    options: CatalogOptions,
    report: RowReport,
    at: Point,
  ) {
    this.#design = design
    this.#table = table
    this.#options = options
    this.#report = report
    this.#at = at
    this.#bindings = bindings
    this.#subjects = design.slots.map((slot) => this.#subject(slot.used, slot.at))
    this.uses = {
      shown: this.#columnsOf([...bindings.keys()]),
      encoded: this.#columnsOf(design.slots.flatMap((slot) => slot.used)),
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
    const subject = { columns: [this.#table.columns[column ?? 0]!], at: this.#at }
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
        this.#report.refuse(row.number, subject, error)
      }
    }
    if (total <= LIMITS.rows) return amounts
    throw pastLimit(
      `With their copies, the rows make ${count(total, 'item')}, more than the limit of ` +
        `${count(LIMITS.rows, 'item')}. Print them in parts, with the option where.`,
    )
  }

  draw(groups: readonly Group[], copies: Map<Row, number>): DrawnGroup<Drawn>[] {
    let length = 0
    const drawn = groups.map(({ heading, rows }) => {
      const items: Drawn[] = []
      for (const row of rows) {
        const amount = copies.get(row) ?? 0
        const item = amount > 0 ? this.#drawRow(row) : undefined
        if (item === undefined) continue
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
        const slot = this.#design.slots.find(({ used }) => used.includes(index))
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
    return this.#design.slots.some((slot) => slot.isEmpty(isEmpty))
  }

  #drawRow(row: Row): Drawn | undefined {
    const { slots, layout } = this.#design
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
        const barcode = slot.encode(cells, this.#bindings, (message) => warnOf(index, message))
        barcodes.push(slots.length > 1 ? keep(barcode) : barcode)
      } catch (error) {
        refuse(index, error)
      }
    })
    if (barcodes.length < slots.length) return undefined
    this.duplicates?.add(row, slots.map((slot) => slot.key).join('\0'))
    return layout.draw({
      row: row.number,
      cells,
      barcodes,
      warnOf,
      refuse,
      encodeAgain: (index, changes) =>
        slots[index]!.encode(cells, this.#bindings, () => {}, changes),
      warn: (pattern, message) =>
        report.warn(row.number, this.#subject(placeholdersOf(pattern), this.#at), message),
    })
  }
}
