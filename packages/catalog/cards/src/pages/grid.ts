// Rows as cards in a grid.
import type { RowWithGaps } from '@quietzone/catalog/template'
import { box, HEAD_RULE, madeUpRow, type Strip, type Typesetter } from '@quietzone/catalog/typeset'
import { CARD_GAP } from '../measures.ts'
import type { Plan } from '../plan.ts'
import type { Product, Variant } from '../products.ts'
import { Columns } from '../room.ts'
import type { Band } from './bands.ts'
import { rowStrips, type CardRow, type RowStyle } from './card-row.ts'
import { termsOf, type Design, type Group } from './design.ts'
import { bestHeight, SAMPLE, type PhotoHeights } from './photo-height.ts'
import { PhotoBox } from './photos.ts'
import { readyCard } from './ready-card.ts'
import { templateCard } from './template-card.ts'

/** A row is set as it comes, and again if a later one has changed the columns or the design. */
interface Card extends Variant<Band[]>, Pick<RowWithGaps, 'barcodes' | 'error' | 'rich'> {
  columns: number
  version: number
}

/** In mm, between rows of cards without photos. */
const PLAIN_GAP = 5
/** The shares of its natural height that a box may have: in a run, and on a page that is too empty. */
const PHOTO = { run: { least: 0.7, most: 1.15 }, page: { least: 0.6, most: 1.45 } }

function photoHeights(
  { width, photos }: RowStyle,
  page: number,
  shares: typeof PHOTO.run,
): PhotoHeights {
  const natural = Math.min(width * photos.ratio, page / 2)
  const most = Math.min(natural * shares.most, page / 2)
  return {
    natural,
    least: natural * shares.least,
    most,
    isExact: !photos.isTinted && !photos.crops,
  }
}

function bandsOfOne({ variants }: Product<Band[]>): Band[] {
  const { parts } = variants[0]!
  return parts.length === 1 ? parts[0]! : parts.flat()
}

export function grid(plan: Plan, setter: Typesetter): Design<Band[]> {
  const { options, hasPhoto } = plan
  const columns = new Columns(options)
  const bands = plan.hasTemplate ? templateCard(plan, setter) : readyCard(plan, setter)
  const page = setter.area.height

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
    Object.assign(card, draw({ ...madeUpRow(cells, barcodes, () => {}), error, rich }))
  }

  /** The headings, and the rows of cards under them. */
  function contentOf(groups: Group<Band[]>[]): (Strip | CardRow)[] {
    const { count } = columns
    const width = columns.inside()
    const all = groups.flatMap(({ products }) => products)
    for (const { variants } of all) for (const card of variants) renew(card as Card)
    const gather = options.product ? bands.gather(all, width) : bandsOfOne
    const items = [box(0, 0, width, HEAD_RULE, setter.accent)]
    const rule: Band = { above: 0, height: HEAD_RULE, items }
    const cardOf = (one: Product<Band[]>): Band[] =>
      hasPhoto ? gather(one) : [rule].concat(gather(one))
    const listed = (one: Product<Band[]>): string[][] =>
      one.variants.map((_, variant) => termsOf(plan, one, variant)!)
    return groups.flatMap(({ headings, products }) => {
      const rows = Array.from({ length: Math.ceil(products.length / count) }, (_, index) => {
        const some = products.slice(index * count, (index + 1) * count)
        return { cards: some.map(cardOf), terms: options.index ? some.map(listed) : undefined }
      })
      return [...headings, ...rows]
    })
  }

  return {
    parts: bands.parts,
    makeRoom: columns.makeRoom,
    draw,
    layOut(groups) {
      const content = contentOf(groups)
      const cards = hasPhoto ? content.flatMap((one) => ('cards' in one ? one.cards : [])) : []
      const style = {
        width: columns.inside(),
        between: hasPhoto ? CARD_GAP.down : PLAIN_GAP,
        photos: new PhotoBox(
          plan,
          cards.map(([first]) => first!.photo!),
        ),
      }
      const stripsAt = (height: number, some: typeof content, range?: PhotoHeights): Strip[] =>
        some.flatMap((one) => ('cards' in one ? rowStrips(one, style, height, range) : one))
      const onPage = photoHeights(style, page, PHOTO.page)
      const refit = (lead: Strip[]): Strip[] => {
        const sample = content.slice(0, SAMPLE)
        const trial = (height: number): Strip[] => lead.concat(stripsAt(height, sample))
        const best = bestHeight(photoHeights(style, page, PHOTO.run), page, trial)
        return stripsAt(best, content, onPage)
      }
      return { strips: stripsAt(onPage.natural, content, onPage), ...(hasPhoto && { refit }) }
    },
  }
}
