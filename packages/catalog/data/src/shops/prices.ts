// A shop's prices as a catalog shows them.
import { DEFAULT_LOCALE, withPlainSpaces, type Locales } from '../cells/locale.ts'
import { CellReader } from '../cells/reader.ts'
import { isCurrencyCode } from '../cells/units.ts'
import { findFormat, type Format } from '../formats/format.ts'
import type { Cell } from '../table.ts'
import { NO_CELL, type Item } from './export.ts'

const CENTS = 2
/** An export has no marks between thousands, so any mark comes before the decimals. */
const BARE_NUMBER = /^\d+([.,]\d+)?$/

/** Gives an item's price, and its former price if that is higher. */
export function priceWriter(
  items: readonly Item[],
  locales: Locales,
): (item: Item) => { price: Cell; was: Cell } {
  const texts = items.flatMap(({ price, was }) => [price.text, was.text]).filter(Boolean)
  const reader = new CellReader(locales, () => texts)
  const decimals = texts.some((text) => /\d[.,]\d/.test(text)) ? CENTS : 0
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: 20 }
  const { locale } = locales
  const plain = new Intl.NumberFormat(locale ?? DEFAULT_LOCALE, { ...digits, useGrouping: false })
  const mark = !locale && texts.some((text) => /^\d+,\d\d?$/.test(text)) ? ',' : undefined
  const currencies = new Map<string, Format>()

  const write = (cell: Cell): Cell => {
    const { readings = [], unit } = reader.meaning(cell, 'number') ?? {}
    const [stored] = readings
    if (stored === undefined || readings.length > 1) return cell
    if (unit && isCurrencyCode(unit)) {
      if (!currencies.has(unit)) currencies.set(unit, findFormat(unit, locales))
      return { text: currencies.get(unit)!.write(cell, reader), stored }
    }
    if (!BARE_NUMBER.test(cell.text)) return { ...cell, stored }
    const text = withPlainSpaces(plain.format(stored))
    return { text: mark ? text.replace('.', mark) : text, stored }
  }
  // A long export has few different prices, and each is slow to write.
  const known = new Map<string, Cell>()
  const written = (cell: Cell): Cell => {
    if (cell.stored !== undefined) return write(cell)
    if (!known.has(cell.text)) known.set(cell.text, write(cell))
    return known.get(cell.text)!
  }
  return (item) => {
    const [price, was] = [written(item.price), written(item.was)]
    if (typeof price.stored !== 'number' || typeof was.stored !== 'number') return { price, was }
    if (was.stored > price.stored) return { price, was }
    return { price: item.isSale ? was : price, was: NO_CELL }
  }
}
