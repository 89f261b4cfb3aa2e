// What may stand beside a number: a currency, a percent sign or a measure.
import { DEFAULT_LOCALE } from './locale.ts'

const MONEY_OR_PERCENT =
  /^(%|[A-Z]{0,2}\p{Sc}|[A-Z]{3}|(kr|Fr|Rs|лв|грн|руб)\.?|zł|Kč|Ft|lei|R|Rp|RM|TL|S\/|円|元|원)$/u
const MEASURE = /^([mk]?g|[mcd]?l|[mck]?m|oz|lbs?|in|ft)$/i
/** Signs that Intl does not give for their currency in English. */
const OTHER_NAMES: Record<string, string> = { Fr: 'CHF', 円: '¥', 元: '¥', 원: '₩', TL: '₺' }

/** The word for a price, as part of a column's heading. */
export const PRICE_WORD: RegExp =
  /pri[cjsx]|pre[icçzț]|cena|цена|ціна|τιμή|fiyat|hinta|harga|giá|(^| )ár$|سعر|מחיר|ราคา|가격|[价價価]/i

let currencies: Set<string> | undefined

export function isCurrencyCode(code: string): boolean {
  currencies ??= new Set(Intl.supportedValuesOf('currency'))
  return currencies.has(code)
}

export function isMeasure(unit: string | undefined): boolean {
  return unit !== undefined && MEASURE.test(unit) && unit !== 'Ft'
}

export function isUnit(word: string): boolean {
  return MONEY_OR_PERCENT.test(word) || MEASURE.test(word)
}

/** How these locales write a currency: `USD`, `US$` and `$`. */
export function currencySigns(
  currency: string,
  locales: readonly (string | undefined)[],
): string[] {
  return locales.flatMap((locale = DEFAULT_LOCALE) =>
    (['code', 'symbol', 'narrowSymbol'] as const).map((currencyDisplay) => {
      const writer = new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay })
      return writer
        .formatToParts(0)
        .find(({ type }) => type === 'currency')!
        .value.normalize('NFKC')
    }),
  )
}

export function plainUnit(unit: string): string {
  const bare = unit.replace(/\.$/, '')
  return OTHER_NAMES[bare] ?? (isMeasure(bare) ? bare.toLowerCase() : bare)
}

const signsByCode = new Map<string, string[]>()

function standsFor(sign: string, other: string): boolean {
  if (!isCurrencyCode(other)) return /^\p{Sc}$/u.test(sign) && other.endsWith(sign)
  if (!signsByCode.has(other)) signsByCode.set(other, currencySigns(other, [DEFAULT_LOCALE]))
  return signsByCode
    .get(other)!
    .some((known) => known === sign || other.slice(0, 2) + known === sign)
}

/** Whether two amounts cannot be compared or added. `€` goes with `EUR`, and no unit with any. */
export function unitsClash(one: string | undefined, other: string | undefined): boolean {
  if (!one || !other || one === other) return false
  const [a, b] = [plainUnit(one), plainUnit(other)]
  return a !== b && !standsFor(a, b) && !standsFor(b, a)
}
