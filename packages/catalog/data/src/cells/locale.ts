// How a locale writes numbers and dates. Intl has the facts, for more locales than numfmt knows.
import { onDemand } from '@quietzone/core/assets'
import type { FormatOptions } from 'numfmt'

/** Never the machine's own, so that every machine builds the same catalog. */
export const DEFAULT_LOCALE = 'en'

export interface Locales {
  /** How the output is written. */
  locale?: string | undefined
  /** How the file is written. */
  dataLocale?: string | undefined
}

export type DateOrder = 'dmy' | 'mdy' | 'ymd'

const DATE_CODES: Record<string, string> = { day: 'dd', month: 'mm', year: 'yyyy' }
const OTHER_SIGNS: Record<string, string> = { '−': '-', '٫': '.', '٬': ',' }
const WESTERN = { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' }

/** The usual spelling of a tag such as `de_de`, if the locale is known. */
export function knownLocale(tag: string): string | undefined {
  // Intl loads its locales on first use, which a run without a language can spare.
  if (tag === '') return undefined
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag.replaceAll('_', '-'))[0]
  } catch {
    return undefined
  }
}

/** Few fonts have the narrow no-break space that French groups its digits with. */
export function withPlainSpaces(text: string): string {
  return text.replaceAll('\u202f', '\u00a0')
}

/** Without the apostrophe that marks text or marks of direction, and with ASCII digits and signs. */
export function inPlainSigns(text: string): string {
  if (!/[^ -~]|^'/.test(text)) return text
  return text
    .replace(/^'|[\u061c\u200e\u200f]/g, '')
    .replace(/[\uff01-\uff5e\uffe5\u202f\u00a0]/g, (sign) => sign.normalize('NFKC'))
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[−٫٬]/g, (sign) => OTHER_SIGNS[sign]!)
    .trim()
}

export function numberMarks(locale: string): { decimal: string; group: string; lakhs: boolean } {
  const parts = new Intl.NumberFormat(locale, WESTERN).formatToParts(1234567.8)
  const mark = (name: string): string => parts.find(({ type }) => type === name)?.value ?? ''
  return {
    decimal: mark('decimal'),
    group: withPlainSpaces(mark('group')),
    lakhs: mark('integer') === '12',
  }
}

function shortDate(locale: string): Intl.DateTimeFormatPart[] {
  const fields = { day: '2-digit', month: '2-digit', year: 'numeric' } as const
  return new Intl.DateTimeFormat(locale, { ...WESTERN, ...fields }).formatToParts(0)
}

/** The format code of a date in digits: `dd"."mm"."yyyy`. */
export function shortDateCode(locale: string): string {
  return shortDate(locale)
    .map(({ type, value }) => DATE_CODES[type] ?? `"${value}"`)
    .join('')
}

export function dateOrder(locale: string): DateOrder {
  const first = shortDate(locale).find(({ type }) => type in DATE_CODES)!
  if (first.type === 'year') return 'ymd'
  return first.type === 'month' ? 'mdy' : 'dmy'
}

/** From January. With `day`, as they stand in a date, which some languages inflect. */
export function monthNames(locale: string, month: 'long' | 'short', day?: 'numeric'): string[] {
  const writer = new Intl.DateTimeFormat(locale, { ...WESTERN, month, day })
  return Array.from({ length: 12 }, (_, index) => {
    const parts = writer.formatToParts(Date.UTC(2001, index))
    return parts.find(({ type }) => type === 'month')!.value
  })
}

/** From Sunday. */
function dayNames(locale: string, weekday: 'long' | 'short'): string[] {
  const writer = new Intl.DateTimeFormat(locale, { ...WESTERN, weekday })
  return Array.from({ length: 7 }, (_, index) => writer.format(Date.UTC(2001, 0, 7 + index)))
}

/** numfmt takes only a language and a region. Another script than theirs gets a name of its own. */
function numfmtName(locale: string): string {
  const { language, script, region } = new Intl.Locale(locale)
  const name = [language, script ? new Intl.Locale(locale).maximize().region : region]
    .filter(Boolean)
    .join('-')
  const isUsual = !script || new Intl.Locale(name).maximize().script === script
  return isUsual ? name : `${language}${script}${region ?? ''}`.toLowerCase()
}

/** What numfmt needs to write in a locale, which it is taught where it knows less than Intl. */
export function codeOptions(locale: string | undefined): Partial<FormatOptions> {
  if (!locale) return {}
  const { addLocale, getLocale } = onDemand(import('numfmt'))
  const { decimal, group, lakhs } = numberMarks(locale)
  const name = numfmtName(locale)
  const known = getLocale(name)
  if (known?.decimal !== decimal) {
    const names = known ?? {
      mmmm: monthNames(locale, 'long'),
      mmm: monthNames(locale, 'short'),
      dddd: dayNames(locale, 'long'),
      ddd: dayNames(locale, 'short'),
    }
    addLocale({ ...(names as typeof known), decimal, group }, name)
  }
  return { locale: name, grouping: lakhs ? [3, 2] : [3, 3] }
}
