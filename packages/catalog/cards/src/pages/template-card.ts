// The card that a template makes, in the type of the ready card.
import type { RowWithGaps } from '@quietzone/catalog/template'
import {
  contained,
  printablePictures,
  symbolsApart,
  takePictures,
  Text,
  TEXT,
  type Block,
  type Typesetter,
} from '@quietzone/catalog/typeset'
import type { Plan } from '../plan.ts'
import { ownersOf, type Product } from '../products.ts'
import { bandOf, NO_BAND, SPACE, stacked, type Band, type CardBands } from './bands.ts'
import { tableDrawer } from './card-table.ts'
import { FIELD_TEXT, SYMBOLS, withTitles } from './design.ts'
import { photoIn, type Photo } from './photos.ts'
import { photoBand, thumbnails } from './ready-card.ts'

/** In mm: the most that a picture below the photo is high, as in the stylesheet. */
const MOST_PICTURE = 35

/** The rows of a table stay together, and any other block is by itself. */
function runsOf(blocks: readonly Block[]): Block[][] {
  const runs: Block[][] = []
  for (const block of blocks.filter(({ kind }) => kind !== 'gap')) {
    const last = runs.at(-1)
    if (block.kind === 'table-row' && last?.[0]!.kind === 'table-row') last.push(block)
    else runs.push([block])
  }
  return runs
}

function pictureBand(pictures: Photo, width: number, most: number): Band {
  const heights = pictures.map(({ picture }) => (width * picture.height) / picture.width)
  const height = Math.min(most, Math.max(0, ...heights))
  return { above: SPACE.paragraph, height, items: contained(pictures, { width, height }) }
}

type BandSetter = (row: RowWithGaps, width: number) => Band[]

export function templateCard(plan: Plan, setter: Typesetter): CardBands {
  const { parts, hasPhoto } = plan
  const tableAt = parts.indexOf(plan.variantTable!)
  const read = parts.map((part) => setter.blocks([part]))

  const runSetter = (blocks: Block[], part: number, above: number): BandSetter => {
    const [block] = blocks
    const fill = setter.filler(
      symbolsApart(blocks, false),
      SYMBOLS[part === tableAt ? 'row' : 'card'],
    )
    const text = block!.kind === 'text' ? block : undefined
    const slot = text?.pictures[0]
    const repeats = text?.setting.className === 'qz-lead'
    return (row, width) => {
      const filled = fill(row)
      if (block!.kind === 'table-row') {
        // Drawn now, a table that does not fit is its row's error.
        const { head, rows } = tableDrawer(setter, [filled], width)
        const band = stacked([bandOf(head(filled), above), bandOf(rows(filled), 0)])
        return [part === tableAt ? { ...NO_BAND, table: filled } : band]
      }
      if (!slot) return [{ ...bandOf(setter.draw(filled, width, TEXT.compact), above), repeats }]
      const [pictures, rest] = filled[0] instanceof Text ? takePictures(filled[0]) : [[]]
      const words = setter.draw(rest && !rest.isEmpty ? [rest] : [], width, TEXT.compact)
      const most = Math.min(MOST_PICTURE, setter.area.height / 2)
      const bands = [
        pictureBand(printablePictures(pictures), width, most),
        bandOf(words, SPACE.paragraph),
      ]
      return slot.after > 0 ? bands.reverse() : bands
    }
  }
  const setters = withTitles(read, FIELD_TEXT.title.scale!).map((all, part): BandSetter[] => {
    if (hasPhoto && part === 0) {
      const fill = setter.filler(all, SYMBOLS.card)
      return [(row) => [photoBand(photoIn(fill(row)))]]
    }
    const first = part === 0 ? SPACE.foot : hasPhoto && part === 1 ? SPACE.underPhoto : undefined
    return runsOf(all).map((blocks, index) => {
      const isLine = index > 0 && blocks[0]!.kind === 'text'
      const above = isLine ? SPACE.line : ((index === 0 ? first : undefined) ?? SPACE.paragraph)
      return runSetter(blocks, part, above)
    })
  })

  /** What the variants share stands once, and all that follows for each. */
  const listed = (product: Product<Band[]>): Band[] => {
    const { variants } = product
    const shared = Math.max(product.shared, Number(hasPhoto))
    const small = hasPhoto ? thumbnails(product) : []
    const own = variants.flatMap((one, variant) => {
      const [first = NO_BAND, ...rest] = one.parts.slice(shared).flat()
      const top = stacked([small[variant] ?? NO_BAND, first])
      return [{ ...top, above: SPACE.foot, repeats: false, variant }, ...rest]
    })
    return variants[0]!.parts.slice(0, shared).flat().concat(own)
  }

  /** A part outside the table stands once for each thing that the variants say in it. */
  const around = (product: Product<Band[]>, part: number): Band => {
    const { variants } = product
    const owners = ownersOf(product, part).map((variant) => variants[variant]!)
    if (hasPhoto && part === 0) return (owners[0] ?? variants[0]!).parts[0]![0]!
    return stacked(owners.flatMap((one) => one.parts[part]!))
  }

  const gather: CardBands['gather'] = (products, width) => {
    const tableOf = (one: { parts: Band[][] }) => one.parts[tableAt]!.at(-1)!.table!
    if (tableAt < 0) return listed
    const all = products.flatMap(({ variants }) => variants.map(tableOf))
    const { head, rows } = tableDrawer(setter, all, width)
    return (product) => {
      const { variants } = product
      const outside = parts.map((_, part) => (part === tableAt ? NO_BAND : around(product, part)))
      const small = hasPhoto ? thumbnails(product) : []
      const lines = variants.map((one, variant): Band => {
        const thumbnail = small[variant] ?? NO_BAND
        const row = stacked([thumbnail, bandOf(rows(tableOf(one)), 0)])
        return { ...row, variant, isRow: true }
      })
      const tail = stacked(outside.slice(tableAt + 1))
      if (tail.height > 0) lines.at(-1)!.tail = tail
      const caption = stacked(variants[0]!.parts[tableAt]!.slice(0, -1))
      const top = stacked([caption, bandOf(head(tableOf(variants[0]!)), SPACE.paragraph)])
      return [...outside.slice(0, tableAt), { ...top, repeats: true }, ...lines]
    }
  }

  return {
    parts,
    version: 0,
    set: (row, width) => setters.map((all) => all.flatMap((set) => set(row, width))),
    gather,
  }
}
