// Products one below the other: a photo, and beside it the texts over a line for each variant.
import type { Tag } from '@quietzone/catalog/drawing'
import {
  box,
  GREY,
  HAIRLINE,
  HEAD_RULE,
  joined,
  placed,
  stripOf,
  TEXT,
  type Part,
  type RowDrawer,
  type Strip,
  type Typesetter,
} from '@quietzone/catalog/typeset'
import { leadsWithPhoto } from '../cards.ts'
import type { Plan } from '../plan.ts'
import type { Product } from '../products.ts'
import { roomInTable } from '../room.ts'
import { tableOf } from '../table.ts'
import { termsOf, type Design } from './design.ts'
import { BADGE, drawBadge, PhotoBox, picturesIn, THUMBNAIL, type Photo } from './photos.ts'
import { readySheet, templateSheet, type Entry } from './sheet-entries.ts'

/** The photo is this share of the page's width, and no more than `most` mm. */
const PHOTO = { share: 0.23, most: 38, gutter: 6 }
/** In mm: between products, between their texts, and beside and above a thumbnail. */
const SPACE = { product: 7, text: 1.4, thumbnail: 3, aroundThumbnail: 0.5 }

export function lineSheet(plan: Plan, setter: Typesetter): Design<Part[]> {
  const hasPhotos = leadsWithPhoto(plan)
  const sheet = (plan.hasTemplate ? templateSheet : readySheet)(plan, setter)
  const terms = termsOf(plan)
  const { area } = setter
  const side = hasPhotos ? Math.min(PHOTO.most, area.width * PHOTO.share, area.height / 2) : 0
  const indent = hasPhotos ? side + PHOTO.gutter : 0
  const width = area.width - indent
  const besideThumbnail = THUMBNAIL + SPACE.thumbnail

  /** The product's photo, or each variant's if they have different ones. */
  const photosOf = ({ variants, isOwn }: Product<Part[]>): Photo[] => {
    const owners = hasPhotos ? variants.filter((_, variant) => isOwn(variant, 0)) : []
    return (owners.length > 1 ? variants : owners).map(({ parts }) => picturesIn(parts[0]!))
  }

  const textStrips = (texts: Part[][], tag: Tag): Strip[] =>
    texts
      .map((parts) => stripOf(setter.draw(parts, width, TEXT.compact), indent, tag))
      .filter(({ height }) => height > 0)
      .map((strip) => ({ ...strip, above: SPACE.text, below: SPACE.text }))

  const productStrips = (
    product: Product<Part[]>,
    entry: Entry,
    draw: RowDrawer,
    photoBox: PhotoBox,
  ): Strip[] => {
    const photos = photosOf(product)
    const left = indent + (photos.length > 1 ? besideThumbnail : 0)
    const tag: Tag = { role: 'Div' }
    const table: Tag = { role: 'Table', parent: tag }
    const rowTag = (): Tag => ({ role: 'TR', parent: table })
    const ruleAt = (y: number, color: string) => placed([box(0, y, width, HAIRLINE, color)], indent)
    const tableHead = entry.head
      ? stripOf(draw([entry.head]), left, rowTag())
      : { height: HAIRLINE, groups: [ruleAt(0, setter.accent ?? GREY.text)] }
    if (entry.head && left > indent) {
      const rule = box(
        indent,
        tableHead.height - HEAD_RULE,
        left - indent,
        HEAD_RULE,
        setter.accent,
      )
      tableHead.groups.push(placed([rule]))
    }
    const head = joined([...textStrips([entry.title], tag), tableHead])
    const lines = entry.lines.map((line, variant): Strip => {
      const marks = { head, terms: plan.options.index ? terms(product, variant) : undefined }
      if (photos.length < 2) return { ...stripOf(draw([line]), left, rowTag()), ...marks }
      const row = draw([line], false)
      const height = Math.max(row.height, THUMBNAIL + 2 * SPACE.aroundThumbnail)
      const square = { width: THUMBNAIL, height: THUMBNAIL }
      const groups = [
        photoBox.draw(photos[variant]!, indent, (height - THUMBNAIL) / 2, square, tag),
        placed(row.items, left, (height - row.height) / 2, rowTag()),
        ruleAt(height, GREY.rule),
      ]
      return { height: height + HAIRLINE, groups, ...marks }
    })

    // The lines beside the photo stay with it.
    const photoHeight = side * Math.min(1, photoBox.ratio)
    const mark = drawBadge(setter, entry.badge, side || width)
    const badge = !hasPhotos && mark.height > 0 ? [stripOf(mark, 0, tag)] : []
    const rest = [...lines, ...textStrips(entry.below, tag)]
    const beside = [...badge, ...textStrips(entry.above, tag), tableHead, ...rest.splice(0, 1)]
    while (rest.length > 0 && joined(beside).height < photoHeight) beside.push(rest.shift()!)
    const top = joined(beside)
    if (plan.options.index) top.terms = beside.flatMap((strip) => strip.terms ?? [])
    if (hasPhotos) {
      const photo = photos.find((one) => one.length > 0) ?? []
      top.groups.unshift(
        photoBox.draw(photo, 0, 0, { width: side, height: photoHeight }, tag),
        placed(mark.items, BADGE.inset, BADGE.inset, tag),
      )
      top.height = Math.max(top.height, photoHeight, mark.height + 2 * BADGE.inset)
    }
    const strips: Strip[] = [{ ...top, above: 0, stretch: SPACE.product }, ...rest]
    for (const strip of strips.slice(0, -1))
      Object.assign(strip, { keepsWithNext: true, isLoose: true })
    // The last line does not stand alone on a page.
    if (rest.length > 1) rest.at(-2)!.isLoose = false
    strips.at(-1)!.below = SPACE.product
    return strips
  }

  return {
    parts: sheet.parts,
    makeRoom: roomInTable(plan.options, tableOf(plan).row, plan.names.prefix),
    draw: (row) => ({ cells: row.cells, parts: sheet.fill(row) }),
    strips(groups) {
      const all = groups.flatMap(({ products }) => products)
      const entries = new Map(all.map((product) => [product, sheet.entryOf(product)]))
      const photos = all.map(photosOf)
      const photoBox = new PhotoBox(plan, photos.flat())
      const drawerFor = (some: Product<Part[]>[], room: number): RowDrawer | undefined => {
        const rows = some.flatMap((one) => entries.get(one)!.lines)
        const { head } = entries.get(some[0]!) ?? {}
        return rows.length > 0 ? setter.table(head ? [head, ...rows] : rows, room) : undefined
      }
      const withThumbnails = new Set(all.filter((_, index) => photos[index]!.length > 1))
      const [plain, narrow] = [
        drawerFor(all, width),
        drawerFor([...withThumbnails], width - besideThumbnail),
      ]
      return groups.flatMap(({ headings, products }) => [
        ...headings,
        ...products.flatMap((one) =>
          productStrips(
            one,
            entries.get(one)!,
            (withThumbnails.has(one) ? narrow : plain)!,
            photoBox,
          ),
        ),
      ])
    },
  }
}
