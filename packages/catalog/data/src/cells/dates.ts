// The dates that a text could mean.
import { fold } from '../table.ts'
import { DEFAULT_LOCALE, inPlainSigns, monthNames, type DateOrder, type Locales } from './locale.ts'

const DAY = 86_400_000
/** 1 January 1970, as spreadsheets count days. */
const UNIX_EPOCH = 25_569
/** A year of two digits below this is in the 2000s. */
const CENTURY_TURN = 70
/** Longer text is no date, and is not parsed. */
const LONGEST = 60
export const DATE_ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd']

const TIME =
  /(?:^|T|,? )(\d\d?):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?\s?([AP]M)?(?: ?(?:Z|UTC|GMT|[-+]\d\d:?\d\d))?$/i
const SEPARATED = /^(\d{1,4})(?:[-/年]|[.년] ?)(\d\d?)(?:[-/月]|[.월] ?)(\d{1,4})[.日일]?$/
const RUN_TOGETHER = /^((?:19|20)?\d\d)(\d\d)(\d\d)$/
const NAMED =
  /^(?:(\d\d?)(?:\.|st|nd|rd|th)?[- ])?([\p{L}\p{M}]+)\.?[- ](?:(\d\d?)(?:st|nd|rd|th)?,? )?(\d{2,4})$/u
/** A weekday in front, the `de` of Spanish and Portuguese, and the "year" of Cyrillic languages. */
const FILLER = /^[\p{L}-]+\.?, (?=.*\d{4})| de(?= )| ?[гр]\.$/gu

/** The day's number, if the three fields in this order make a date. */
function dayOf(fields: readonly string[], order: DateOrder): number | undefined {
  const [year, month, day] = [...'ymd'].map((field) => fields[order.indexOf(field)]!)
  if (!/^(19|2\d)?\d\d$/.test(year!) || month!.length > 2 || day!.length > 2) return undefined
  const century = Number(year) < CENTURY_TURN ? 2000 : 1900
  const fullYear = Number(year) + (year!.length === 2 ? century : 0)
  const date = new Date(Date.UTC(fullYear, Number(month) - 1, Number(day)))
  const exists = date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day)
  return exists ? daysOf(date) : undefined
}

export function daysOf(date: Date): number {
  return date.getTime() / DAY + UNIX_EPOCH
}

/** A spreadsheet's count of days, as milliseconds since 1970. */
export function timeOf(days: number): number {
  return Math.round((days - UNIX_EPOCH) * DAY)
}

/** Days as `2027-03-01`, with the time if they have one. Gives nothing for a time alone. */
export function isoDate(days: number): string | undefined {
  const text = days >= 1 ? new Date(timeOf(days)).toJSON() : null
  return text?.slice(0, 19).replace('T', ' ').replace(' 00:00:00', '')
}

/** Splits off the time, as a part of a day. Its zone is not applied: a date stays as written. */
function splitTime(text: string): { date: string; time: number } {
  const match = TIME.exec(text)
  const [, hour, minute, second = 0, half] = match ?? []
  if (!match || Number(hour) > (half ? 12 : 23)) return { date: text, time: 0 }
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour)
  const seconds = (hours * 60 + Number(minute)) * 60 + Number(second)
  return { date: text.slice(0, match.index), time: (seconds * 1000) / DAY }
}

/** The days of `2027-03-01`, `2027-03-01T12:00:00` or `12:00:00`, as workbooks store them. */
export function isoDays(text: string): number | undefined {
  const { date, time } = splitTime(text.slice(0, LONGEST))
  const fields = /^(\d{4})-(\d\d)-(\d\d)$/.exec(date)?.slice(1)
  if (!fields) return text !== '' && date === '' ? time : undefined
  // Spreadsheets write a time alone on their day 0.
  const day = date.startsWith('1899-12-3') ? 0 : dayOf(fields, 'ymd')
  return day === undefined ? undefined : day + time
}

function monthsByName(locales: readonly string[]): Map<string, number> {
  const lists = locales.flatMap((locale) =>
    (['long', 'short'] as const).flatMap((length) => [
      monthNames(locale, length),
      monthNames(locale, length, 'numeric'),
    ]),
  )
  const entries = lists.flatMap((names) =>
    names.map((name, index) => [fold(name).replace(/\.$/, ''), index + 1] as const),
  )
  return new Map([['sept', 9], ...entries])
}

/**
 * The parser gives a text's days as spreadsheets count them, in each of `DATE_ORDERS`, with NaN
 * where that makes no date. It gives nothing if none does. Months are known by name in `locales`.
 */
export function dateParser({
  locale,
  dataLocale,
}: Locales): (text: string) => number[] | undefined {
  let months: Map<string, number> | undefined

  const daysByOrder = (date: string): (number | undefined)[] => {
    const fields = (SEPARATED.exec(date) ?? RUN_TOGETHER.exec(date))?.slice(1)
    if (fields?.[0]!.length === 4) return Array(3).fill(dayOf(fields, 'ymd'))
    // Nowhere is it the custom for the month to come first in a date with dots.
    const isUnusual = (order: DateOrder): boolean =>
      order === 'mdy' && !dataLocale && date.includes('.')
    if (fields)
      return DATE_ORDERS.map((order) => (isUnusual(order) ? undefined : dayOf(fields, order)))
    const [, before, name = '', after, year] = NAMED.exec(date) ?? []
    if (Boolean(before) === Boolean(after)) return []
    months ??= monthsByName([DEFAULT_LOCALE, locale ?? [], dataLocale ?? []].flat())
    const month = months.get(fold(name))
    return month ? Array(3).fill(dayOf([(before ?? after)!, String(month), year!], 'dmy')) : []
  }

  return (text) => {
    if (text.length > LONGEST) return undefined
    const { date, time } = splitTime(inPlainSigns(text))
    if (date === '') return text.includes(':') ? [time, time, time] : undefined
    const days = daysByOrder(date.replace(FILLER, '')).map((day = NaN) => day + time)
    return days.every(Number.isNaN) ? undefined : days
  }
}

/** The days of `2028` or `2028-01`: the first, and how many they are. */
export function periodOf(text: string): { start: number; span: number } | undefined {
  const [, year, month] = /^((?:19|2\d)\d\d)(?:-(0[1-9]|1[0-2]))?$/.exec(text) ?? []
  if (!year) return undefined
  const firstOf = (index: number): number => daysOf(new Date(Date.UTC(Number(year), index)))
  const start = firstOf(Number(month ?? 1) - 1)
  return { start, span: firstOf(Number(month ?? 12)) - start }
}
