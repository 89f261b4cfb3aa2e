// What follows the colon in `{price:EUR}`, as a function of a cell.
import { quote } from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'
import { dataError } from '@quietzone/project'
import { checkIntact, plainDigits } from '../cells/damage.ts'
import { codeOptions, DEFAULT_LOCALE, withPlainSpaces, type Locales } from '../cells/locale.ts'
import { CellReader } from '../cells/reader.ts'
import { currencySigns, isCurrencyCode, plainUnit } from '../cells/units.ts'
import { type Cell } from '../table.ts'
import { readCode, type Code } from './codes.ts'
import { readHtml, readMarkdown } from './html.ts'
import { plainText, shortened, type RichText } from './rich-text.ts'

export interface Format {
  /** For a cell that is not empty. Throws a `BarcodeError` if it does not suit the format. */
  write(cell: Cell, reader: CellReader): string
  /** The most decimals of a number that it shows. */
  decimals?: number | undefined
  isMoney?: boolean
  /** Set if it keeps paragraphs or emphasis. `write` gives the same as plain text. */
  rich?: ((text: string) => RichText) | undefined
  /** The digits that it pads to, if that is all it does. */
  width?: number | undefined
}

const WORDS = new Map<string, Format['write']>([
  ['@', ({ text }) => text],
  ['digits', ({ text }) => plainDigits(text).replace(/^'/, '')],
  ['url', ({ text }) => percentEncoded(text)],
])

const MARKUP = new Map<string, Format['rich']>([
  ['html', readHtml],
  ['markdown', readMarkdown],
])
const FIRST = /first +([1-9]\d*)/i

function percentEncoded(text: string): string {
  // Once encoded, nobody could see that a number was rounded.
  checkIntact(text, quote(text))
  // The round trip replaces half a surrogate pair, which cannot be encoded.
  return encodeURIComponent(Buffer.from(text).toString())
}

function moneyFormat(currency: string, { locale = DEFAULT_LOCALE, dataLocale }: Locales): Format {
  const writer = new Intl.NumberFormat(locale, { style: 'currency', currency })
  const signs = currencySigns(currency, [DEFAULT_LOCALE, locale, dataLocale])
  return {
    isMoney: true,
    decimals: writer.resolvedOptions().maximumFractionDigits,
    write(cell, reader) {
      const { number, unit } = reader.number(cell)
      const isOwn = (sign: string): boolean =>
        [unit!, plainUnit(unit!)].some((one) => sign.includes(one))
      if (!unit || signs.some(isOwn)) return withPlainSpaces(writer.format(number))
      const shown = cell.unit ? `${cell.text} ${unit}` : cell.text
      throw dataError(
        `${quote(shown)} is not an amount in ${currency}. Correct the cell, or use it without a format.`,
      )
    },
  }
}

function numberFormat({ pattern }: Code, { locale }: Locales): Format {
  const { format, getFormatInfo } = onDemand(import('numfmt'))
  const options = codeOptions(locale)
  const { maxDecimals, isPercent } = getFormatInfo(pattern)
  const width = /^0+$/.test(pattern) ? pattern.length : undefined
  return {
    decimals: maxDecimals + (isPercent ? 2 : 0),
    width,
    write(cell, reader) {
      // Identifiers have more digits than a number can hold.
      const isDigits = width && cell.stored === undefined && /^\d+$/.test(cell.text)
      if (isDigits) return cell.text.replace(/^0+/, '').padStart(width, '0')
      return format(pattern, reader.number(cell).number, options)
    },
  }
}

function dateFormat({ kind, pattern }: Code, { locale }: Locales): Format {
  const { format } = onDemand(import('numfmt'))
  // Days are counted from 30 December 1899, without the leap day that Excel gives to 1900.
  const options = { ...codeOptions(locale), leap1900: false }
  return {
    write(cell, reader) {
      const days = reader.days(cell)
      if (kind === 'time' || days >= 1) return format(pattern, days, options)
      throw dataError(`${quote(cell.text)} has no day. Write a date, as in 2027-11-30.`)
    },
  }
}

/** For text that `read` knows, shortened to `most` characters if that is given. */
export function textFormat(read: Format['rich'], most?: number): Format {
  // A product's variants have the same text, and each is asked for as plain and as rich text.
  let last: { text: string; rich: RichText } | undefined
  const rich = (text: string): RichText => {
    if (last?.text === text) return last.rich
    const whole = read?.(text) ?? [{ spans: [{ text }] }]
    last = { text, rich: most ? shortened(whole, most) : whole }
    return last.rich
  }
  return { rich: read && rich, write: ({ text }) => plainText(rich(text)) }
}

/** `html`, `markdown` and `first 200`, or one of each kind, as in `html:first 200`. */
function findTextFormat(name: string, usual: Format['rich']): Format | undefined {
  const most = FIRST.exec(name)?.[1]
  const markup = name.replace(FIRST, '').replace(/^[ :,]+|[ :,]+$/g, '')
  if (markup === '' && most) return textFormat(usual, Number(most))
  const read = MARKUP.get(markup.toLowerCase())
  return read && textFormat(read, Number(most))
}

/**
 * `usual` reads the column's markup, if it is known to have one.
 * @throws {BarcodeError} If there is no such format.
 */
export function findFormat(name: string, locales: Locales, usual?: Format['rich']): Format {
  const write = WORDS.get(name.toLowerCase())
  if (write) return { write }
  const ofText = findTextFormat(name, usual)
  if (ofText) return ofText
  if (isCurrencyCode(name.toUpperCase())) return moneyFormat(name.toUpperCase(), locales)
  const code = readCode(name)
  return code.kind === 'number' ? numberFormat(code, locales) : dateFormat(code, locales)
}

/** For a value that stands in no column, such as one of a page. */
export function compileFormat(
  name: string,
  locales: Locales,
): (text: string, stored?: Cell['stored']) => string {
  const { write } = findFormat(name, locales)
  const reader = new CellReader(locales)
  return (text, stored) => write({ text, stored }, reader)
}
