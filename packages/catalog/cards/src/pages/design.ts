import type { RowWithGaps } from '@quietzone/catalog/template'
import {
  GREY,
  type Block,
  type Strip,
  type SymbolSizes,
  type TextDefaults,
} from '@quietzone/catalog/typeset'
import type { ElementContent } from 'hast'
import type { Plan } from '../plan.ts'
import type { Product, Variant } from '../products.ts'
import type { MakeRoom } from '../room.ts'

/** Without the option `product`, each row is a product of one variant. */
export interface Group<Part> {
  /** Those of the levels that begin here, after the end of a page if one is asked for. */
  headings: Strip[]
  products: Product<Part>[]
}

/** What sets a grid of cards, a price list and a line sheet apart on a page. */
export interface Design<Part> {
  /** What a row consists of. */
  parts: ElementContent[]
  makeRoom: MakeRoom
  draw(row: RowWithGaps): Variant<Part>
  layOut(groups: Group<Part>[]): {
    strips: Strip[]
    /** The same strips, with photos of a height that fills pages that begin with `lead`. */
    refit?(lead: Strip[]): Strip[]
  }
}

/** The name and the price lead. Scales are of compact text. */
export const FIELD_TEXT: Record<
  'title' | 'subtitle' | 'description' | 'was' | 'price',
  TextDefaults
> = {
  title: { bold: true, scale: 1.15 },
  subtitle: { color: GREY.text },
  description: { color: '#333333', scale: 0.94, isProse: true },
  was: { color: GREY.text, struck: true, keepsLines: true },
  price: { bold: true, scale: 1.3, keepsLines: true },
}

/** A catalog is scanned by hand, from close by, so its bars can be low. */
export const SYMBOLS: Record<'card' | 'row', SymbolSizes> = {
  card: { share: 0.9, bars: 8 },
  row: { share: 1, bars: 6 },
}

/** A template's headings are titles, and so is its first text if all of that is bold. */
export function withTitles(parts: readonly Block[][], scale: number): Block[][] {
  const first = parts.flat().find((block) => block.kind === 'text' && block.runs.length > 0)
  const styled = (block: Block): Block => {
    if (block.kind !== 'text') return block
    const { runs, setting } = block
    const isBold = block === first && runs.every(({ style }) => style.bold)
    if (!isBold && setting.className !== 'qz-lead') {
      return { ...block, setting: { ...setting, isProse: true } }
    }
    const title = { scale: Math.max(scale, setting.scale), className: 'qz-lead' }
    return { ...block, setting: { ...setting, ...title } }
  }
  return parts.map((blocks) => blocks.map(styled))
}

/** What the index lists for a variant, unless an earlier one of its product gave the same. */
export function termsOf(
  { indexCell }: Plan,
  { variants }: Product<unknown>,
  variant: number,
): string[] | undefined {
  if (indexCell === undefined) return undefined
  const term = variants[variant]!.cells[indexCell]!
  return variants.findIndex(({ cells }) => cells[indexCell] === term) === variant ? [term] : []
}
