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
  TableRow,
  TEXT,
  THUMBNAIL,
  type Part,
  type RowDrawer,
  type Strip,
  type Typesetter,
} from '@quietzone/catalog/typeset'
import { BADGE, PARAGRAPH_GAP, PRODUCT } from '../measures.ts'
import type { Plan } from '../plan.ts'
import { ownersOf, type Product } from '../products.ts'
import { roomInTable } from '../room.ts'
import { tableOf } from '../table.ts'
import { termsOf, type Design } from './design.ts'
import { drawBadge, PhotoBox, photoIn, type Photo } from './photos.ts'
import { readySheet, templateSheet, type Entry } from './sheet-entries.ts'

/** The most of a narrow page's width that the photo takes. */
const PHOTO_SHARE = 0.23
/** In mm: beside a thumbnail, and above and below it. */
const AROUND_THUMBNAIL = { beside: 3, above: 0.5 }

/** A product's entry with its photo, or with each variant's if they have different ones. */
interface Illustrated extends Entry {
  product: Product<Part[]>
  photos: Photo[]
}

const hasThumbnails = ({ photos }: Illustrated): boolean => photos.length > 1

/** Without a head to keep to, a variant's name may run on where it has no former price. */
function withWideName(line: TableRow): TableRow {
  return line.cells[1]?.length === 0 ? new TableRow(line.cells, { spans: [{ columns: 2 }] }) : line
}

export function lineSheet(plan: Plan, setter: Typesetter): Design<Part[]> {
  const { hasPhoto } = plan
  const sheet = (plan.hasTemplate ? templateSheet : readySheet)(plan, setter)
  const { area } = setter
  const side = hasPhoto ? Math.min(PRODUCT.photo, area.width * PHOTO_SHARE, area.height / 2) : 0
  const indent = hasPhoto ? side + PRODUCT.gutter : 0
  const width = area.width - indent
  const besideThumbnail = THUMBNAIL + AROUND_THUMBNAIL.beside

  const illustrated = (product: Product<Part[]>): Illustrated => {
    const owners = hasPhoto ? ownersOf(product, 0) : []
    const shown = product.variants.filter((_, at) => owners.length > 1 || at === owners[0])
    return {
      ...sheet.entryOf(product),
      product,
      photos: shown.map(({ parts }) => photoIn(parts[0]!)),
    }
  }

  const textStrips = (texts: Part[][], tag: Tag): Strip[] =>
    texts
      .map((parts) => stripOf(setter.draw(parts, width, TEXT.compact), indent, tag))
      .filter(({ height }) => height > 0)
      .map((strip) => ({ ...strip, above: PARAGRAPH_GAP, below: PARAGRAPH_GAP }))

  const productStrips = (entry: Illustrated, draw: RowDrawer, photoBox: PhotoBox): Strip[] => {
    const { product, photos } = entry
    const left = indent + (hasThumbnails(entry) ? besideThumbnail : 0)
    const tag: Tag = { role: 'Div' }
    const table: Tag = { role: 'Table', parent: tag }
    const rowTag = (): Tag => ({ role: 'TR', parent: table })
    const ruleAt = (y: number, color: string) => placed([box(0, y, width, HAIRLINE, color)], indent)
    const tableHead = entry.head
      ? stripOf(draw([entry.head]), left, rowTag())
      : { height: HAIRLINE, groups: [ruleAt(0, setter.accent ?? GREY.text)] }
    if (entry.head && left > indent) {
      const y = tableHead.height - HEAD_RULE
      tableHead.groups.push(placed([box(indent, y, left - indent, HEAD_RULE, setter.accent)]))
    }
    const head = joined([...textStrips([entry.title], tag), tableHead])
    const lines = entry.lines.map((given, variant): Strip => {
      const line = entry.head ? given : withWideName(given)
      const marks = { head, terms: termsOf(plan, product, variant) }
      if (!hasThumbnails(entry)) return { ...stripOf(draw([line]), left, rowTag()), ...marks }
      const row = draw([line], false)
      const height = Math.max(row.height, THUMBNAIL + 2 * AROUND_THUMBNAIL.above)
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
    const badge = !hasPhoto && mark.height > 0 ? [stripOf(mark, 0, tag)] : []
    const rest = [...lines, ...textStrips(entry.below, tag)]
    const beside = [...badge, ...textStrips(entry.above, tag), tableHead, ...rest.splice(0, 1)]
    while (rest.length > 0 && joined(beside).height < photoHeight) beside.push(rest.shift()!)
    const top = joined(beside)
    if (plan.options.index) top.terms = beside.flatMap((strip) => strip.terms ?? [])
    if (hasPhoto) {
      const photo = photos.find((one) => one.length > 0) ?? []
      top.groups.unshift(
        photoBox.draw(photo, 0, 0, { width: side, height: photoHeight }, tag),
        placed(mark.items, BADGE.inset, BADGE.inset, tag),
      )
      top.height = Math.max(top.height, photoHeight, mark.height + 2 * BADGE.inset)
    }
    const strips: Strip[] = [{ ...top, above: 0, stretch: PRODUCT.gap }, ...rest]
    for (const strip of strips.slice(0, -1))
      Object.assign(strip, { keepsWithNext: true, isLoose: true })
    // The last line does not stand alone on a page.
    if (rest.length > 1) rest.at(-2)!.isLoose = false
    strips.at(-1)!.below = PRODUCT.gap
    return strips
  }

  return {
    parts: sheet.parts,
    makeRoom: roomInTable(plan.options, tableOf(plan).row, plan.names.prefix),
    draw: (row) => ({ cells: row.cells, parts: sheet.fill(row) }),
    layOut(groups) {
      const entries = groups.map(({ products }) => products.map(illustrated))
      const all = entries.flat()
      const photoBox = new PhotoBox(
        plan,
        all.flatMap(({ photos }) => photos),
      )
      const drawerFor = (some: Illustrated[], room: number): RowDrawer | undefined => {
        const rows = some.flatMap(({ lines }) => lines)
        const head = some[0]?.head
        return rows.length > 0 ? setter.table(head ? [head, ...rows] : rows, room) : undefined
      }
      const plain = drawerFor(all, width)
      const narrow = drawerFor(all.filter(hasThumbnails), width - besideThumbnail)
      const stripsOf = (entry: Illustrated): Strip[] =>
        productStrips(entry, (hasThumbnails(entry) ? narrow : plain)!, photoBox)
      const strips = groups.flatMap(({ headings }, at) =>
        headings.concat(entries[at]!.flatMap(stripsOf)),
      )
      return { strips }
    },
  }
}
