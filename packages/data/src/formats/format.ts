// What follows the colon in `{price:EUR}`, as a function of a cell.
import { onDemand } from '@quietzone/assets'
import { quote } from '@quietzone/core'
import { checkIntact, plainDigits } from '../rows/cell-value.ts'
import { dataError, type Stored } from '../table.ts'
import { readCode, type Code } from './codes.ts'
import { dateReader } from './dates.ts'
import { codeOptions, DEFAULT_LOCALE, withPlainSpaces } from './locale.ts'
import { amountReader, type Amount } from './numbers.ts'

export interface Locales {
  /** How to write. */
  locale?: string | undefined
  /** How the file is written. */
  dataLocale?: string | undefined
}

/** For a cell that is not empty. Throws a `BarcodeError` if it does not suit the format. */
export type Format = (text: string, stored?: Stored) => string

const WORDS = new Map<string, Format>([
  ['@', (text) => text],
  ['digits', (text) => plainDigits(text).replace(/^'/, '')],
  ['url', percentEncoded],
])

function percentEncoded(text: string): string {
  // Once encoded, a rounded number could no longer be told.
  checkIntact(text, quote(text))
  // The round trip replaces half a surrogate pair, which cannot be encoded.
  return encodeURIComponent(Buffer.from(text).toString())
}

function amounts({ dataLocale }: Locales): (text: string, stored?: Stored) => Amount {
  const readAmount = amountReader(dataLocale)
  return (text, stored) => {
    if (typeof stored === 'number') return { number: stored, unit: /%|\p{Sc}/u.exec(text)?.[0] }
    if (!stored) return readAmount(text)
    throw dataError(`${quote(text)} is a date or a time, not a number. Correct the cell.`)
  }
}

function currencySigns(currency: string, locales: readonly (string | undefined)[]): string[] {
  return locales.flatMap((locale = DEFAULT_LOCALE) =>
    (['code', 'symbol', 'narrowSymbol'] as const).map((currencyDisplay) => {
      const writer = new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay })
      return writer.formatToParts(0).find(({ type }) => type === 'currency')!.value
    }),
  )
}

function moneyFormat(currency: string, locales: Locales): Format {
  const { locale = DEFAULT_LOCALE, dataLocale } = locales
  const writer = new Intl.NumberFormat(locale, { style: 'currency', currency })
  const signs = currencySigns(currency, [DEFAULT_LOCALE, locale, dataLocale])
  const readAmount = amounts(locales)
  return (text, stored) => {
    const { number, unit } = readAmount(text, stored)
    if (unit && !signs.some((sign) => sign.includes(unit.replace(/\.$/, '')))) {
      throw dataError(
        `${quote(text)} is not an amount in ${currency}. Correct the cell, or use it without a format.`,
      )
    }
    return withPlainSpaces(writer.format(number))
  }
}

function numberFormat({ pattern }: Code, locales: Locales): Format {
  const { format } = onDemand(import('numfmt'))
  const options = codeOptions(locales.locale)
  const readAmount = amounts(locales)
  const onlyPads = /^0+$/.test(pattern)
  return (text, stored) => {
    // Identifiers have more digits than a number can hold.
    const isDigits = onlyPads && stored === undefined && /^\d+$/.test(text)
    if (isDigits) return text.replace(/^0+/, '').padStart(pattern.length, '0')
    return format(pattern, readAmount(text, stored).number, options)
  }
}

function dateFormat({ kind, pattern }: Code, { locale, dataLocale }: Locales): Format {
  const { format } = onDemand(import('numfmt'))
  // Days are counted from 30 December 1899, without the leap day that Excel gives to 1900.
  const options = { ...codeOptions(locale), leap1900: false }
  const readDate = dateReader(dataLocale, locale)
  return (text, stored) => {
    const days = typeof stored === 'object' && 'days' in stored ? stored.days : readDate(text)
    if (kind === 'time' || days >= 1) return format(pattern, days, options)
    throw dataError(`${quote(text)} has no day. Write a date, as in 2027-11-30.`)
  }
}

/** @throws {BarcodeError} If there is no such format. */
export function compileFormat(name: string, locales: Locales): Format {
  const word = WORDS.get(name.toLowerCase())
  if (word) return word
  const currency = name.toUpperCase()
  if (Intl.supportedValuesOf('currency').includes(currency)) return moneyFormat(currency, locales)
  const code = readCode(name)
  return code.kind === 'number' ? numberFormat(code, locales) : dateFormat(code, locales)
}
