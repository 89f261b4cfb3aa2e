// A card as bands, one below the other. The cards of a row begin each band at the same height.
import type { Item } from '@quietzone/catalog/drawing'
import type { RowWithGaps } from '@quietzone/catalog/template'
import { shifted, type Drawn, type Part } from '@quietzone/catalog/typeset'
import type { ElementContent } from 'hast'
import { PARAGRAPH_GAP } from '../measures.ts'
import type { Product } from '../products.ts'
import type { Photo } from './photos.ts'

export interface Band {
  /** In mm: the space above it, unless it is the first, and its height. */
  above: number
  height: number
  items: readonly Item[]
  /** The index of the variant that begins with it. */
  variant?: number
  /** Whether it stands again above the variants that go on, on the next page. */
  repeats?: boolean
  /** What it is to be drawn from, once the columns of all variants' tables are known. */
  table?: Part[]
  /** Whether it goes on with the table above it. */
  isRow?: boolean
  /** For the card's photo, which is placed under its items once its height is known. */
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
  paragraph: PARAGRAPH_GAP as number,
  line: 0.4,
  underPhoto: 2.6,
  foot: 2,
  rule: 1.3,
  price: 0.8,
} as const

export const NO_BAND: Band = { above: 0, height: 0, items: [] }

export function bandOf({ items, height }: Drawn, above: number): Band {
  return { above, height, items }
}

/** As one band, whose parts stay close whatever the neighbours hold. */
export function stacked(bands: readonly Band[]): Band {
  const shown = bands.filter(({ height }) => height > 0)
  let whole = shown.shift() ?? NO_BAND
  for (const band of shown) {
    const y = whole.height + band.above
    const items = whole.items.concat(shifted(band.items, 0, y))
    whole = { above: whole.above, height: y + band.height, items }
  }
  return whole
}
