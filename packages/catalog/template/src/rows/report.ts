// Gathers what there is to say about the rows by cause, so that a thousand bad ones make one short report.
import { count, type Row } from '@quietzone/catalog/data'
import { BarcodeError, judge, type Accepted, type Code, type Notice } from '@quietzone/core'
import { diagnose, type Diagnostic, type Point } from '@quietzone/core/markup'
import { listRows } from './ranges.ts'

/** One code in one column may be worded in several ways. Any more than this are counted with the first. */
const MOST_WORDINGS = 5
const VALUES = /".*"|[\d.]+/g

/** What in a row is meant: the columns by name, and the place in the template that uses them. */
export interface Subject {
  columns: readonly string[]
  at: Point
}

/** The rows that one notice holds for. Its message is that of the first in the file. */
interface Cause extends Notice {
  first: Row
  subject: Subject
  rows: Map<number, Row>
}

/** By code and columns, and then by wording. */
type Causes = Map<string, Map<string, Cause>>

/**
 * How bad rows are reported.
 * - `stopped`: they stop the run, and `on-error=skip` would go on.
 * - `error`, `warning`: with this severity, and no such offer.
 * - `skipped`: they are left out.
 */
export type ReportMode = 'stopped' | 'error' | 'warning' | 'skipped'

function add(causes: Causes, row: Row, subject: Subject, notice: Notice): void {
  const key = [notice.code, ...subject.columns].join('\0')
  const wordings = causes.get(key) ?? new Map<string, Cause>()
  causes.set(key, wordings)
  const wording = notice.message.replace(VALUES, '')
  const overflow = wordings.size < MOST_WORDINGS ? undefined : wordings.values().next().value
  const cause = wordings.get(wording) ?? overflow
  if (!cause) {
    wordings.set(wording, { ...notice, first: row, subject, rows: new Map([[row.number, row]]) })
    return
  }
  cause.rows.set(row.number, row)
  if (row.number < cause.first.number) Object.assign(cause, notice, { first: row, subject })
}

function inOrder(causes: Causes): Cause[] {
  const all = [...causes.values()].flatMap((wordings) => [...wordings.values()])
  return all.sort((a, b) => a.first.number - b.first.number)
}

function laterRows({ first, rows }: Cause): string {
  const later = [...rows.values()].filter(({ number }) => number !== first.number)
  if (later.length === 0) return ''
  const which = later.length === 1 ? 'It is row' : 'They are rows'
  return ` The same goes for ${count(later.length, 'more row')}. ${which} ${listRows(later)}.`
}

export class RowReport {
  /** By their numbers, each with the first thing that is wrong with it. */
  readonly badRows: Map<number, Notice & { row: Row }> = new Map()
  readonly #source: string
  readonly #accepted: Accepted
  readonly #errors: Causes = new Map()
  #advice: Causes = new Map()

  /** `source` names the data file, or the range. */
  constructor(source: string, accepted?: Accepted) {
    this.#accepted = accepted
    this.#source = source
  }

  /** Notes a `BarcodeError`. Rethrows any other. */
  refuse(row: Row, subject: Subject, error: unknown): void {
    if (!(error instanceof BarcodeError)) throw error
    this.#addError(row, subject, { code: error.code, message: error.message })
  }

  notify(row: Row, subject: Subject, code: Code, message: string): void {
    // A price label finds a price of 0 again, after its cell has been refused.
    if (code === 'zero-price' && this.badRows.get(row.number)?.code === code) return
    const notice = { code, message }
    const severity = judge(notice, this.#accepted)?.severity
    if (severity === 'error') this.#addError(row, subject, notice)
    else if (severity) add(this.#advice, row, subject, notice)
  }

  /** Gives a function that forgets the warnings and notes from now on, before rows are drawn anew. */
  checkpoint(): () => void {
    const copy = (causes: Causes): Causes =>
      new Map(Array.from(causes, ([key, wordings]) => [key, new Map(wordings)]))
    const saved = copy(this.#advice)
    return () => void (this.#advice = copy(saved))
  }

  diagnostics(mode: ReportMode): Diagnostic[] {
    const advice = inOrder(this.#advice).flatMap((cause) =>
      diagnose(this.#notice(cause), undefined, cause.subject.at),
    )
    return [...inOrder(this.#errors).flatMap((cause) => this.#tell(cause, mode)), ...advice]
  }

  #addError(row: Row, subject: Subject, notice: Notice): void {
    add(this.#errors, row, subject, notice)
    if (!this.badRows.has(row.number)) this.badRows.set(row.number, { ...notice, row })
  }

  #notice(cause: Cause): Notice {
    const { first, subject, code, message } = cause
    const noun = subject.columns.length > 1 ? 'columns' : 'column'
    const column = subject.columns.length > 0 ? `, ${noun} ${subject.columns.join(' and ')}` : ''
    const place = `${this.#source}, ${first.file?.name ?? `row ${first.number}`}${column}`
    return { code, message: `${place}: ${message}${laterRows(cause)}` }
  }

  #tell(cause: Cause, mode: ReportMode): Diagnostic[] {
    const { code, rows, subject } = cause
    const { message } = judge(this.#notice(cause), undefined)!
    const these = rows.size > 1 ? 'these rows' : 'this row'
    if (mode === 'skipped') {
      const told = `${message} Left out ${these}.`
      return diagnose({ code: 'skipped-row', message: told }, this.#accepted, subject.at)
    }
    const hasOffer = / (accept|empty)=/.test(message)
    const offer =
      mode === 'stopped' && !hasOffer ? ` To leave ${these} out, add on-error=skip.` : ''
    const severity = mode === 'warning' ? 'warning' : 'error'
    return [{ severity, code, message: message + offer, ...subject.at }]
  }
}
