import type { RowWithGaps } from '@quietzone/catalog/template'
import { GREY, type Strip, type SymbolSizes, type TextDefaults } from '@quietzone/catalog/typeset'
import type { ElementContent } from 'hast'
import type { Product, Variant } from '../products.ts'
import type { MakeRoom } from '../room.ts'

/** Without the option `product`, each row is a product of one variant. */
export interface Group<Part> {
  heading: Strip | undefined
  products: Product<Part>[]
}

/** What sets a grid of cards, a price list and a line sheet apart on a page. */
export interface Design<Part> {
  /** What a row consists of. */
  parts: ElementContent[]
  makeRoom: MakeRoom
  draw(row: RowWithGaps): Variant<Part>
  strips(groups: Group<Part>[]): Strip[]
}

/** The name and the price lead. Scales are of compact text. */
export const FIELD_TEXT: Record<'title' | 'subtitle' | 'price', TextDefaults> = {
  title: { bold: true, scale: 1.15 },
  subtitle: { color: GREY.text },
  price: { bold: true, scale: 1.3, keepsLines: true },
}

/** A catalog is scanned by hand, from close by, so its bars can be low. */
export const SYMBOLS: Record<'card' | 'row', SymbolSizes> = {
  card: { share: 0.9, bars: 8 },
  row: { share: 1, bars: 6 },
}
