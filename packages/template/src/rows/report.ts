// Gathers what there is to say about the rows, so that a thousand bad ones make one short report.
import { BarcodeError, judge, type Accepted, type Code } from '@quietzone/core'
import { count, rowName, type Row } from '@quietzone/data'
import type { Diagnostic, Point } from '@quietzone/markup'

const MOST_REPORTED = 20

/** What in a row is meant: the columns by name, and the place in the template that uses them. */
export interface Subject {
  columns: readonly string[]
  at: Point
}

interface Finding {
  row: Row
  subject: Subject
  code: Code
  message: string
}

/** Names all but the first in the file, so that each can be found. */
function laterRows(rows: Row[]): string {
  const later = rows.sort((a, b) => a.number - b.number).slice(1)
  if (later.length === 0) return ''
  const more = ` The same goes for ${count(later.length, 'more row')}.`
  if (later.length === 1) return `${more} It is row ${rowName(later[0]!)}.`
  const which = later.length > MOST_REPORTED ? 'The first are' : 'They are'
  return `${more} ${which} rows ${later.slice(0, MOST_REPORTED).map(rowName).join(', ')}.`
}

export class RowReport {
  readonly #source: string
  readonly #errors: Finding[] = []
  readonly #warnings = new Map<string, Finding & { rows: Map<number, Row> }>()

  readonly #accepted: Accepted

  /** `source` names the data file, or the range. */
  constructor(source: string, accepted?: Accepted) {
    this.#accepted = accepted
    this.#source = source
  }

  get failed(): boolean {
    return this.#errors.length > 0
  }

  /** Notes a `BarcodeError`. Rethrows any other. */
  refuse(row: Row, subject: Subject, error: unknown): void {
    if (!(error instanceof BarcodeError)) throw error
    this.#errors.push({ row, subject, code: error.code, message: error.message })
  }

  /** Warnings that differ only in their values and figures are reported once. */
  notify(row: Row, subject: Subject, code: Code, text: string): void {
    const verdict = judge({ code, message: text }, this.#accepted)
    if (!verdict) return
    const { message } = verdict
    if (verdict.severity === 'error') return void this.#errors.push({ row, subject, code, message })
    const kind = subject.columns.join() + message.replace(/".*"|[\d.]+/g, '')
    const earlier = this.#warnings.get(kind)
    const rows = (earlier?.rows ?? new Map<number, Row>()).set(row.number, row)
    if (!earlier || row.number < earlier.row.number)
      this.#warnings.set(kind, { row, subject, code, message, rows })
  }

  diagnostics(): Diagnostic[] {
    const warnings = [...this.#warnings.values()].slice(0, MOST_REPORTED).map((warning) => {
      return this.#diagnostic('warning', warning, laterRows([...warning.rows.values()]))
    })
    const all = this.#errors.toSorted((a, b) => a.row.number - b.row.number)
    const errors = all.slice(0, MOST_REPORTED).map((error) => this.#diagnostic('error', error))
    const unlisted = all.length - errors.length
    if (unlisted > 0) {
      const message = `${this.#source}: ${count(unlisted, 'more error')}, ${all.length} in all.`
      errors.push({ ...errors.at(-1)!, message })
    }
    return [...errors, ...warnings]
  }

  #diagnostic(
    severity: Diagnostic['severity'],
    { row, subject, code, message }: Finding,
    more = '',
  ): Diagnostic {
    const { columns, at } = subject
    const noun = columns.length > 1 ? 'columns' : 'column'
    const column = columns.length > 0 ? `, ${noun} ${columns.join(' and ')}` : ''
    return {
      severity,
      code,
      message: `${this.#source}, ${row.file?.name ?? `row ${row.number}`}${column}: ${message}${more}`,
      line: at.line,
      column: at.column,
    }
  }
}
