// A card as bands, one below the other. Each band is as high as its like on any card of the row.
import type { ItemGroup } from '@quietzone/catalog/drawing'
import type { RowWithGaps } from '@quietzone/catalog/template'
import { placed, type Drawn, type Part } from '@quietzone/catalog/typeset'
import type { ElementContent } from 'hast'
import type { Product } from '../products.ts'
import type { Photo } from './photos.ts'

export interface Band {
  /** In mm: the space above it, unless it is the first, and its height. */
  above: number
  height: number
  groups: ItemGroup[]
  /** The index of the variant that begins with it. */
  variant?: number
  /** Whether it stands again above the variants that go on, on the next page. */
  repeats?: boolean
  /** What it is to be drawn from, once the columns of all variants' tables are known. */
  table?: Part[]
  /** Whether it goes on with the table above it. */
  isRow?: boolean
  /** For the card's photo, which is placed under its groups once its height is known. */
  photo?: Photo
  /** What follows a card's last band, whatever its neighbours have there. */
  tail?: Band
}

export interface CardBands {
  parts: ElementContent[]
  /** Changes when cards that were set before would now be set in another way. */
  readonly version: number
  /** The bands of each part. */
  set(row: RowWithGaps, width: number): Band[][]
  /** With the option `product`: what makes one card of the variants of any of these. */
  gather(products: readonly Product<Band[]>[], width: number): (product: Product<Band[]>) => Band[]
}

/** In mm: above a paragraph, a line, the text under a photo and a rule; below the rule; beside a price. */
export const SPACE = {
  paragraph: 1.4,
  line: 0.4,
  underPhoto: 2.6,
  foot: 2,
  rule: 1.3,
  price: 0.8,
} as const

export const NO_BAND: Band = { above: 0, height: 0, groups: [] }

export function bandOf({ items, height }: Drawn, above: number): Band {
  return { above, height, groups: height > 0 ? [placed(items)] : [] }
}

/** As one band, whose parts stay close whatever the neighbours hold. */
export function stacked(bands: readonly Band[]): Band {
  let whole = NO_BAND
  for (const band of bands) {
    if (band.height === 0) continue
    if (whole === NO_BAND) whole = band
    else {
      const y = whole.height + band.above
      const groups = whole.groups.concat(
        band.groups.map((one) => placed(one.items, one.x, one.y + y)),
      )
      whole = { above: whole.above, height: y + band.height, groups }
    }
  }
  return whole
}

/** A row of cards: where each band begins, how high it is, and where the last ends. */
export interface LinedUp {
  cards: readonly Band[][]
  photoHeight: number
  tops: number[]
  heights: number[]
  end: number
}

export function linedUp(cards: readonly Band[][], photoHeight: number): LinedUp {
  const [tops, heights]: [number[], number[]] = [[], []]
  let [end, lowest] = [0, 0]
  let count = 0
  for (const bands of cards) count = Math.max(count, bands.length)
  for (let index = 0; index < count; index++) {
    let above = 0
    let height = 0
    let tail = 0
    for (const bands of cards) {
      if (index >= bands.length) continue
      const band = bands[index]!
      const own = band.photo ? Math.max(photoHeight, band.height) : band.height
      if (own > 0) above = Math.max(above, band.above)
      height = Math.max(height, own)
      if (band.tail) tail = Math.max(tail, band.tail.above + band.tail.height)
    }
    tops.push(end && end + above)
    heights.push(height)
    end = tops[index]! + height
    lowest = Math.max(lowest, end + tail)
  }
  return { cards, photoHeight, tops, heights, end: lowest }
}
