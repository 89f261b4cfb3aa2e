// Finds stock by what is printed on its box, and by what a person remembers of it.
import { parseSize, type Size } from '@quietzone/catalog/drawing'
import { badOption, either, quote, suggest } from '@quietzone/core'
import { describeLabel, describeLayout, describeStock, type Stock } from './stock.ts'
import { allStock, usualStock } from './table.ts'

const MOST_OFFERED = 4
/** In mm. Boxes give rounded sizes. */
const SIZE_TOLERANCE = 0.6
/** What follows a part number on a box: REV for removable, and the number of sheets. */
const PACK = /(?<=\d{3})(?:rev|[a-z]{0,3}[- ]\d{1,3}|rev[- ]\d{1,3})$/

const squeeze = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '')
const partOf = ({ name }: Stock): string => name.slice(name.indexOf('-') + 1)

/** The other ways to write a name: without its brand, and under its brand's full name. */
function shortNames(stock: Stock): string[] {
  const part = partOf(stock)
  if (!stock.name.startsWith('zweckform-')) return [part]
  return [part, `avery-${part}`, `avery-${stock.name}`]
}

function matches(typed: string): Stock[] {
  const wanted = squeeze(typed)
  const isNamed = ({ name }: Stock): boolean => squeeze(name) === wanted
  const exact = usualStock().find(isNamed) ?? allStock().find(isNamed)
  if (exact) return [exact]
  return allStock().filter((stock) => shortNames(stock).some((name) => squeeze(name) === wanted))
}

/** Whether one can be printed on as the other. Sources round the same measures differently. */
function isAlike(one: Stock, other: Stock): boolean {
  const figures = ({ page, label, grid, margin, pitch }: Stock): number[] =>
    [page, label, grid, margin, pitch].flatMap((pair) => Object.values<number>({ ...pair }))
  const others = figures(other)
  const isClose = figures(one).every((figure, index) => Math.abs(figure - others[index]!) < 0.15)
  return isClose && Boolean(one.round) === Boolean(other.round)
}

function unknownStock(typed: string): Error {
  const wanted = squeeze(typed)
  const endsAlike = allStock().filter(({ name }) => squeeze(name).endsWith(wanted))
  const names = allStock().map(({ name }) => name)
  const slip = allStock()[names.indexOf(suggest(typed, names) ?? '')]
  const near = wanted.length > 3 && endsAlike.length > 0 ? endsAlike : slip ? [slip] : []
  const offer = either(near.slice(0, MOST_OFFERED).map(describeStock))
  return badOption(
    `There is no stock ${quote(typed)}. ` +
      (offer && `Did you mean ${offer}? A similar number may be another size: check the box. `) +
      '"quietzone labels --list-stock 63.5x38.1mm" searches by size or name; for any other, give ' +
      'the size of a label from 5mm to 1500mm, as in 62x29mm.',
  )
}

/** @throws {BarcodeError} If no stock has the name, or stock of several sizes does. */
export function namedStock(typed: string): Stock {
  let found = matches(typed)
  if (found.length === 0) found = matches(typed.toLowerCase().replace(PACK, ''))
  const [first] = found
  if (!first) throw unknownStock(typed)
  if (found.every((stock) => isAlike(first, stock))) return first
  throw badOption(
    `Several brands have a stock ${quote(typed)}, in different sizes. ` +
      `Did you mean ${either(found.map(describeStock))}?`,
  )
}

function hasSize({ label }: Stock, size: Size): boolean {
  const isNear = (one: number, other: number): boolean => Math.abs(one - other) <= SIZE_TOLERANCE
  return (
    (isNear(label.width, size.width) && isNear(label.height, size.height)) ||
    (isNear(label.width, size.height) && isNear(label.height, size.width))
  )
}

function fitsWord(stock: Stock, word: string): boolean {
  const size = parseSize(word)
  if (size) return hasSize(stock, size)
  const pair = /^([\d.]+)[x×]([\d.]+)$/.exec(word)
  if (pair) {
    const [width, height] = [Number(pair[1]), Number(pair[2])]
    return stock.grid.join() === `${width},${height}` || hasSize(stock, { width, height })
  }
  const wanted = squeeze(word.replace(PACK, ''))
  const words = `${describeLabel(stock)} ${describeLayout(stock)}`.toLowerCase().split(' ')
  if (words.includes(word)) return true
  return [stock.name, ...shortNames(stock)].some((name) => squeeze(name).includes(wanted))
}

/** The stock that fits every word: part of a name, a size, a grid, a paper, or a word like round. */
export function searchStock(query: string): Stock[] {
  const words = query
    .toLowerCase()
    .replace(/(?<=\d) *([x×]) *(?=\d)/g, '$1')
    .replace(/(?<=\d) +(?=(mm|cm|in)\b)/g, '')
    .split(/\s+/)
  const lengths = words.map((word) => word.replace(/^([\d.]+)mm$/, '$1'))
  return allStock().filter((stock) => lengths.every((word) => fitsWord(stock, word)))
}
