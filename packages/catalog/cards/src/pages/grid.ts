// Rows as cards in a grid. What the cards of a row have in common stands at the same height.
import type { ItemGroup, Tag } from '@quietzone/catalog/drawing'
import type { RowWithGaps } from '@quietzone/catalog/template'
import {
  box,
  HEAD_RULE,
  placed,
  rowOf,
  type Strip,
  type Typesetter,
} from '@quietzone/catalog/typeset'
import { leadsWithPhoto } from '../cards.ts'
import type { Plan } from '../plan.ts'
import type { Product, Variant } from '../products.ts'
import { Columns } from '../room.ts'
import { linedUp, type Band, type LinedUp } from './bands.ts'
import { termsOf, type Design } from './design.ts'
import { bestHeight, SAMPLE, type PhotoHeights } from './photo-height.ts'
import { PhotoBox } from './photos.ts'
import { readyCard } from './ready-card.ts'
import { templateCard } from './template-card.ts'

/** A row is set as it comes, and again if a later one has changed the columns or the design. */
interface Card extends Variant<Band[]>, Pick<RowWithGaps, 'barcodes' | 'error' | 'rich'> {
  columns: number
  version: number
}

/** Cards side by side. */
interface Row {
  products: Product<Band[]>[]
  cards: Band[][]
}

/** In mm: between rows, and the least above the first. */
const SPACE = { photoRows: 8, plainRows: 5, top: 2 }
/** The shares of its natural height that a box may have: in a run, and on a page that is too empty. */
const PHOTO = { run: { least: 0.7, most: 1.15 }, page: { least: 0.6, most: 1.45 } }

/** The bands before which a page may end: there each card begins a further variant, or is over. */
function cutsIn({ cards, tops, heights }: LinedUp): number[] {
  const isClear = (bands: Band[], index: number): boolean => {
    if (index < bands.length) return Boolean(bands[index]!.variant)
    const last = bands.length - 1
    const { tail } = bands[last]!
    return !tail || tops[last]! + heights[last]! + tail.above + tail.height <= tops[index]!
  }
  return [...tops.keys()].filter((index) => cards.every((bands) => isClear(bands, index)))
}

export function grid(plan: Plan, setter: Typesetter): Design<Band[]> {
  const columns = new Columns(plan.options)
  const bands = plan.hasTemplate ? templateCard(plan, setter) : readyCard(plan, setter)
  const hasPhotos = leadsWithPhoto(plan)
  const between = hasPhotos ? SPACE.photoRows : SPACE.plainRows
  const terms = termsOf(plan)
  let photos: PhotoBox
  let refit: Design<Band[]>['refit']

  const draw = (row: RowWithGaps): Card => ({
    cells: row.cells,
    parts: bands.set(row, columns.inside()),
    barcodes: row.barcodes,
    error: row.error,
    rich: row.rich,
    columns: columns.count,
    version: bands.version,
  })
  const renew = (card: Card): void => {
    if (card.columns === columns.count && card.version === bands.version) return
    const { cells, barcodes, error, rich } = card
    Object.assign(card, draw({ ...rowOf(cells, barcodes, () => {}), error, rich }))
  }

  /** The bands from `first` to just before `end`. `tags` has one for each card. */
  const groupsOf = (
    { cards, photoHeight: height, tops, heights }: LinedUp,
    tags: Tag[],
    first = 0,
    end = Infinity,
  ) => {
    const width = columns.inside()
    const groups: ItemGroup[] = []
    for (const [column, card] of cards.entries()) {
      const x = column * (width + columns.gap)
      let tag = tags[column]!
      const add = (band: Band, y: number): void => {
        for (const group of band.groups)
          groups.push(placed(group.items, x + group.x, y + group.y, tag))
      }
      for (let index = first; index < Math.min(end, card.length); index++) {
        const band = card[index]!
        if (band.variant && !band.isRow) tag = { role: 'Div', parent: tags[column] }
        const y = tops[index]! - tops[first]!
        if (band.photo) groups.push(photos.draw(band.photo, x, y, { width, height }, tag))
        add(band, y)
        if (band.tail) add(band.tail, y + heights[index]! + band.tail.above)
      }
    }
    return groups
  }

  /** The titles and the tables' heads, `repeated`, of the cards that go on at the band `first`. */
  const headOf = (cards: Band[][], repeated: Band[][], first: number, tags: Tag[]): Strip => {
    const again = linedUp(
      cards.map((card, at) => (first < card.length ? repeated[at]! : [])),
      0,
    )
    return {
      height: again.end,
      get groups() {
        return groupsOf(again, tags)
      },
      below: cards.find((card) => card[first])![first]!.above,
    }
  }

  /** One strip, or one for each stretch that a page must not part, lest a price seem another's. */
  const stripsOf = ({ products, cards }: Row, height: number, range?: PhotoHeights): Strip[] => {
    const line = linedUp(cards, height)
    const starts = plan.options.product ? [0, ...cutsIn(line)] : [0]
    const repeated = starts.length > 1 ? cards.map((card) => card.filter((one) => one.repeats)) : []
    const tags = cards.map((): Tag => ({ role: 'Div' }))
    return starts.map((first, index): Strip => {
      const end = starts[index + 1]
      const bottom = end ? line.tops[end - 1]! + line.heights[end - 1]! : line.end
      const variantsIn = (card: Band[]): number[] =>
        plan.options.product ? card.slice(first, end).flatMap(({ variant }) => variant ?? []) : [0]
      const strip: Strip = {
        height: bottom - (line.tops[first] ?? 0),
        // Those of a long catalog would take much memory until their page is written.
        get groups() {
          return groupsOf(line, tags, first, end)
        },
        above: index === 0 ? SPACE.top : 0,
        below: end ? line.tops[end]! - bottom : between,
        stretch: index === 0 && range ? between : 0,
        keepsWithNext: end !== undefined,
        isLoose: end !== undefined,
        head: index > 0 ? headOf(cards, repeated, first, tags) : undefined,
      }
      if (plan.options.index) {
        strip.terms = cards.flatMap((card, at) =>
          variantsIn(card).flatMap((variant) => terms(products[at]!, variant)),
        )
      }
      if (index > 0 || !hasPhotos || !range) return strip
      const badge = Math.max(...cards.map(([photo]) => photo!.height))
      const by = (change: number) => ({
        height: strip.height + change,
        groups: groupsOf(linedUp(cards, height + change), tags, first, end),
      })
      const least = Math.min(0, Math.max(badge, range.least) - height)
      strip.resize = badge > height ? undefined : { least, most: range.most - height, by }
      return strip
    })
  }

  const heightsOf = ({ least, most }: typeof PHOTO.run): PhotoHeights => {
    const limit = setter.area.height / 2
    const natural = Math.min(columns.inside() * photos.ratio, limit)
    const isExact = !photos.isTinted && !photos.crops
    return { natural, least: natural * least, most: Math.min(natural * most, limit), isExact }
  }

  return {
    parts: bands.parts,
    makeRoom: columns.makeRoom,
    draw,
    strips(groups) {
      const { count } = columns
      const width = columns.inside()
      const all = groups.flatMap(({ products }) => products)
      for (const { variants } of all) for (const card of variants) renew(card as Card)
      const gather = plan.options.product
        ? bands.gather(all, width)
        : ({ variants }: Product<Band[]>) => {
            const { parts } = variants[0]!
            return parts.length === 1 ? parts[0]! : ([] as Band[]).concat(...parts)
          }
      const line = [placed([box(0, 0, width, HEAD_RULE, setter.accent)])]
      const rule: Band = { above: 0, height: HEAD_RULE, groups: line }
      const cardOf = (one: Product<Band[]>): Band[] =>
        hasPhotos ? gather(one) : [rule].concat(gather(one))
      const content = groups.flatMap(({ headings, products }): (Strip | Row)[] => {
        const rows = Array.from({ length: Math.ceil(products.length / count) }, (_, index) => {
          const some = products.slice(index * count, (index + 1) * count)
          return { products: some, cards: some.map(cardOf) }
        })
        return [...headings, ...rows]
      })
      const cards = hasPhotos ? content.flatMap((one) => ('cards' in one ? one.cards : [])) : []
      photos = new PhotoBox(
        plan,
        cards.map(([first]) => first!.photo!),
      )
      const stripsAt = (height: number, some: typeof content, range?: PhotoHeights): Strip[] =>
        some.flatMap((one) => ('cards' in one ? stripsOf(one, height, range) : one))
      const onPage = heightsOf(PHOTO.page)
      if (hasPhotos) {
        const sample = content.slice(0, SAMPLE)
        refit = (lead) => {
          const trial = (height: number): Strip[] => lead.concat(stripsAt(height, sample))
          return stripsAt(
            bestHeight(heightsOf(PHOTO.run), setter.area.height, trial),
            content,
            onPage,
          )
        }
      }
      return stripsAt(onPage.natural, content, onPage)
    },
    refit: (lead) => refit?.(lead),
  }
}
