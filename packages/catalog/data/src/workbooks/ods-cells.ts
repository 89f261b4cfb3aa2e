// One cell of an ODS file, which holds both its value and the text that the sheet showed.
import { onDemand } from '@quietzone/core/assets'
import { isoDays } from '../cells/dates.ts'
import { numberMarks, shortDateCode } from '../cells/locale.ts'
import { errorFault } from '../cells/damage.ts'
import type { Cell } from '../table.ts'
import type { Attributes } from './parts.ts'
import { plainNumber, UNCOMPUTED } from './sheet.ts'

/** `shown` is missing if the cell has no paragraph. */
export type ReadCell = (attributes: Attributes, shown: string | undefined) => Cell

const HIDES_DIGITS = /^#+$|\dE[-+]\d/
const DIGITS = /\d(?:[\d.,'’\u00a0\u202f ]{0,40}\d)?/
const SHORT_DATE = /^\d\d?[./-]\d\d?[./-]\d{2,4}$/
const DURATION = /^PT(\d+)H(\d+)M([\d.]+)S$/

/** Gives the digits in `shown` another locale's marks. `size` tells which is the decimal one. */
function withMarks(shown: string, size: number, decimal: string, group: string): string {
  return shown.replace(DIGITS, (digits) => {
    const [, whole = '', fraction = ''] = /^(.*)[.,](\d+)$/.exec(digits) ?? []
    const isNear = (text: string): boolean => Math.abs(Number(text) - size) < 1
    const grouped = (text: string): string => text.replace(/\D/g, group)
    if (fraction && isNear(`${whole.replace(/\D/g, '')}.${fraction}`)) {
      return grouped(whole) + decimal + fraction
    }
    return isNear(digits.replace(/\D/g, '')) ? grouped(digits) : digits
  })
}

function durationDays(duration: string): number | undefined {
  const [hours, minutes, seconds] = DURATION.exec(duration)?.slice(1).map(Number) ?? []
  return hours === undefined ? undefined : (hours + minutes! / 60 + seconds! / 3600) / 24
}

export function cellReader(locale: string | undefined): ReadCell {
  const marks = locale ? numberMarks(locale) : undefined
  const shortDate = locale && shortDateCode(locale)

  const numberCell = (number: number, shown: string, scale: number): Cell => {
    const plain = plainNumber(number, marks?.decimal)
    if (shown === '' || HIDES_DIGITS.test(shown) || plain.text.includes('E')) return plain
    if (shown === plain.text) return plain
    const text = marks
      ? withMarks(shown, Math.abs(number * scale), marks.decimal, marks.group)
      : shown
    return { text, stored: number }
  }

  const dateCell = (value: string, shown: string): Cell => {
    const days = isoDays(value) ?? durationDays(value)
    const text = shown === '' || HIDES_DIGITS.test(shown) ? value : shown
    if (days === undefined) return { text }
    const isRewritten = shortDate && SHORT_DATE.test(text)
    return {
      text: isRewritten ? onDemand(import('numfmt')).format(shortDate, days) : text,
      stored: { days },
    }
  }

  return (attributes, paragraphs) => {
    const shown = paragraphs?.trim() ?? ''
    const type = attributes['office:value-type']
    if (attributes['calcext:value-type'] === 'error') {
      return { text: shown, stored: { fault: errorFault(shown) } }
    }
    if (!type && paragraphs === undefined && attributes['table:formula']) return UNCOMPUTED
    const number = Number(attributes['office:value'] || NaN)
    if (type !== 'string' && Number.isFinite(number)) {
      return numberCell(number, shown, type === 'percentage' ? 100 : 1)
    }
    const date = attributes['office:date-value'] ?? attributes['office:time-value']
    if (date) return dateCell(date, shown)
    const value = attributes['office:string-value'] ?? attributes['office:boolean-value'] ?? ''
    return { text: shown || value.trim() }
  }
}
