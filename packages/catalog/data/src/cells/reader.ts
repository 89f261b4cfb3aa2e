// The one reader of what a cell means, for formats, arithmetic, where, sort, group and copies.
import { quote } from '@quietzone/core'
import { dataError } from '@quietzone/project'
import { type Cell } from '../table.ts'
import { checkIntact } from './damage.ts'
import { DATE_ORDERS, dateParser, isoDate } from './dates.ts'
import { dateOrder, numberMarks, type Locales } from './locale.ts'
import { DECIMAL_MARKS, KEPT_DIGITS, keptDigits, parseAmount } from './numbers.ts'
import { isCurrencyCode, isMeasure } from './units.ts'

export type Kind = 'number' | 'date'

export interface Meaning {
  /** A number, or days as spreadsheets count them. There are several if nothing settles which. */
  readings: number[]
  /** The currency's sign or code, `%` or a measure, if the cell has one. */
  unit?: string | undefined
}

/** A cell, with the reader of its column. */
export interface ColumnCell extends Cell {
  reader: CellReader
  /** Set if its text is what a shop writes where it has nothing to say. */
  isFiller?: boolean
}

const SECONDS_A_DAY = 86_400
/** A locale that has each of `DATE_ORDERS`. */
const EXAMPLE_LOCALES = ['en-GB', 'en-US', 'ja-JP']
const DATE_IN_WORDS = /^\d\d?\.? (de )?\p{L}+\.? (de )?(19|20)\d\d$/u
const UNIT_OF_STORED = /%|\p{Sc}/u

/** The currency or percent sign that a workbook's format shows beside a number. */
function unitOfStored(text: string): string | undefined {
  const code = /[A-Z]{3}/.test(text) && parseAmount(text)?.unit
  return code && isCurrencyCode(code) ? code : UNIT_OF_STORED.exec(text)?.[0]
}

/** Each value once, and no NaN. */
function distinct(values: readonly number[]): number[] {
  return values.filter((value, index) => values.indexOf(value) === index)
}

const toSecond = (days: number): number => Math.round(days * SECONDS_A_DAY) / SECONDS_A_DAY

/**
 * A text can be written by several conventions: two decimal marks, or three orders of a date.
 * `data-locale` names one. Without it, those remain that fit every cell of the column.
 */
export class CellReader {
  readonly #dataLocale: string | undefined
  readonly #stated: Record<Kind, number> | undefined
  readonly #parseDate: (text: string) => number[] | undefined
  readonly #texts: () => readonly string[]
  /** A long column has few different days, and a date is slow to parse. */
  readonly #dates = new Map<string, Meaning>()
  readonly #fitting: Partial<Record<Kind, boolean[]>> = {}

  /** `texts` gives the column's cells, but for those whose value is stored. */
  constructor(locales: Locales, texts: () => readonly string[] = () => []) {
    const { dataLocale } = locales
    this.#dataLocale = dataLocale
    this.#parseDate = dateParser(locales)
    this.#texts = texts
    if (!dataLocale) return
    this.#stated = {
      number: DECIMAL_MARKS.indexOf(numberMarks(dataLocale).decimal),
      date: DATE_ORDERS.indexOf(dateOrder(dataLocale)),
    }
  }

  /** Nothing if the cell is not of that kind. */
  meaning({ text, stored, unit }: Cell, kind: Kind): Meaning | undefined {
    if (typeof stored === 'object') {
      return kind === 'date' && 'days' in stored ? { readings: [toSecond(stored.days)] } : undefined
    }
    if (kind === 'date') {
      if (this.#dates.has(text)) return this.#dates.get(text)
      const days = this.#parseDate(text)
      const meaning = days && this.#settle(days.map(toSecond), kind)
      if (meaning) this.#dates.set(text, meaning)
      return meaning
    }
    if (stored !== undefined)
      return { readings: [keptDigits(stored)], unit: unit ?? unitOfStored(text) }
    const amount = parseAmount(text)
    return amount && this.#settle(amount.byMark, kind, amount.unit)
  }

  /** Whether the cell looks like this kind, even if it contradicts `data-locale` or has a foreign month. */
  resembles(cell: Cell, kind: Kind): boolean {
    if (cell.stored !== undefined) return this.meaning(cell, kind) !== undefined
    return (
      this.#parse(cell.text, kind) !== undefined ||
      (kind === 'date' && DATE_IN_WORDS.test(cell.text))
    )
  }

  /** @throws {BarcodeError} Unless the cell means one number, in no measure. */
  number(cell: Cell): { number: number; unit: string | undefined } {
    const meaning = this.meaning(cell, 'number')
    if (!meaning) checkIntact(cell.text, quote(cell.text))
    const number = this.#only(cell, 'number', isMeasure(meaning?.unit) ? undefined : meaning)
    if (Math.abs(number) < 10 ** KEPT_DIGITS) return { number, unit: meaning!.unit }
    throw dataError(
      `${quote(cell.text)} has more than ${KEPT_DIGITS} digits. Use it without a format.`,
    )
  }

  /** @throws {BarcodeError} Unless the cell means one date or time. */
  days(cell: Cell): number {
    return this.#only(cell, 'date', this.meaning(cell, 'date'))
  }

  /** Says that a cell is not of this kind, without the sentence's end. */
  mismatch({ text, stored }: Cell, kind: Kind): string {
    if (typeof stored === 'object' && 'days' in stored)
      return `${quote(text)} is a date or a time, not a number`
    if (kind === 'date' && !this.#dataLocale && DATE_IN_WORDS.test(text)) {
      return `${quote(text)} is not a date, unless data-locale names its language`
    }
    const contradicts = this.#dataLocale && (kind === 'date' || this.#parse(text, kind))
    return `${quote(text)} is not a ${kind}${contradicts ? ` as ${this.#dataLocale} writes one` : ''}`
  }

  /** The message for a text with several readings. */
  ambiguity(text: string, kind: Kind, { readings }: Meaning): string {
    if (kind === 'number') {
      return (
        `${quote(text)} may be ${readings.join(' or ')}. Say how the file is written: ` +
        'data-locale=en-US gives the first, and data-locale=de-DE the second.'
      )
    }
    const byOrder = this.#parseDate(text)!.map(toSecond)
    const choices = readings.map(
      (days) => `${isoDate(days)} (data-locale=${EXAMPLE_LOCALES[byOrder.indexOf(days)]})`,
    )
    return `${quote(text)} may be ${choices.join(' or ')}. Say with that option how the file is written.`
  }

  #only(cell: Cell, kind: Kind, meaning: Meaning | undefined): number {
    if (meaning?.readings.length === 1) return meaning.readings[0]!
    if (meaning) throw dataError(this.ambiguity(cell.text, kind, meaning))
    const fix = kind === 'date' ? 'Write it as in 2027-11-30.' : 'Correct the cell, or empty it.'
    throw dataError(`${this.mismatch(cell, kind)}. ${fix}`)
  }

  #parse(text: string, kind: Kind): number[] | undefined {
    return kind === 'date' ? this.#parseDate(text) : parseAmount(text)?.byMark
  }

  /** `values` has one for each convention. Where the column mixes conventions, it settles nothing. */
  #settle(values: number[], kind: Kind, unit?: string): Meaning | undefined {
    const stated = this.#stated?.[kind]
    let readings = distinct(stated === undefined ? values : [values[stated] ?? NaN])
    if (readings.length > 1) {
      const fitting = (this.#fitting[kind] ??= this.#conventions(kind))
      if (fitting.includes(true)) readings = distinct(values.filter((_, index) => fitting[index]))
    }
    return readings.length > 0 ? { readings, unit } : undefined
  }

  #conventions(kind: Kind): boolean[] {
    const fitting = (kind === 'date' ? DATE_ORDERS : DECIMAL_MARKS).map(() => true)
    for (const text of this.#texts()) {
      this.#parse(text, kind)?.forEach((value, index) => (fitting[index] &&= !Number.isNaN(value)))
    }
    return fitting
  }
}
