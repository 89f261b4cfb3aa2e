// Products one below the other: a photo, and beside it the title over a line for each variant.
import type { Tag } from '@quietzone/catalog/drawing'
import {
  box,
  GREY,
  HAIRLINE,
  joined,
  photo,
  placed,
  stripOf,
  TableRow,
  type RowDrawer,
  Text,
  TEXT,
  type Part,
  type Strip,
  type Typesetter,
} from '@quietzone/catalog/typeset'
import type { Plan } from '../cards.ts'
import type { Product } from '../products.ts'
import { roomInTable } from '../room.ts'
import { fieldNodes, tableOf } from '../table.ts'
import type { Design } from './design.ts'
import { cellFiller } from './price-list.ts'

/** The photo is a square of this share of the page's width, and no more than `most` mm. */
const PHOTO = { share: 0.23, most: 45, gutter: 6 }
/** In mm: between products, and under a title. */
const SPACE = { product: 7, title: 1.6 }
const TITLE = { bold: true, scale: 1.35 }
/** A product up to this share of a page's height stays whole, with room for a heading. */
const MOST_WHOLE = 0.9

export function lineSheet(plan: Plan, setter: Typesetter): Design<Part[]> {
  const { image, title } = fieldNodes(plan)
  const { row } = tableOf(plan)
  const leading = [image, title].filter((node) => node !== undefined).length
  const firstCell: Tag = { role: 'TD', column: 0 }
  const fillers = row.map((cell, column) => {
    if (column < leading)
      return cellFiller(setter, cell, undefined, title && column === leading - 1 ? TITLE : {})
    const at = column - leading + (plan.options.subtitle ? 0 : 1)
    const tag: Tag = at === 0 ? firstCell : { role: 'TD', column: at }
    const isSubtitle = String(cell.properties.className) === 'qz-subtitle'
    return cellFiller(setter, cell, tag, isSubtitle ? { scale: 1.05 } : undefined)
  })
  const side = image
    ? Math.min(PHOTO.most, setter.area.width * PHOTO.share, setter.area.height / 2)
    : 0
  const indent = image ? side + PHOTO.gutter : 0
  const width = setter.area.width - indent

  /** A variant whose title is not its product's has it on its own line. */
  const linesOf = ({ variants, shared }: Product<Part[]>): TableRow[] =>
    variants.map(({ parts }) => {
      const own = title && shared < leading ? parts[leading - 1]! : []
      const small = own.map((part) =>
        part instanceof Text ? part.with({ scale: 1, tag: firstCell }) : part,
      )
      const cells = parts.slice(leading)
      if (plan.options.subtitle) cells[0] = [...small, ...cells[0]!]
      return new TableRow(plan.options.subtitle ? cells : [small, ...cells])
    })

  const productStrips = (product: Product<Part[]>, draw: RowDrawer): Strip[] => {
    const { parts } = product.variants[0]!
    const tag: Tag = { role: 'Div' }
    const table: Tag = { role: 'Table', parent: tag }
    const name = setter.draw(title ? parts[leading - 1]! : [], width, TEXT.compact)
    const height = name.height + (title ? SPACE.title : 0)
    const rule = box(0, height, width, HAIRLINE, setter.accent ?? GREY.text)
    const head = {
      height: height + HAIRLINE,
      groups: [placed([...name.items, rule], indent, 0, tag)],
    }
    const lines = linesOf(product).map((line) => ({
      ...stripOf(draw([line]), indent, { role: 'TR', parent: table }),
      head,
    }))
    const whole = joined([head, ...lines])
    // Of a longer one, the lines beside the photo stay with it.
    let beside = whole.height <= setter.area.height * MOST_WHOLE ? lines.length : 1
    while (beside < lines.length && joined([head, ...lines.slice(0, beside)]).height < side)
      beside++
    const top = beside === lines.length ? whole : joined([head, ...lines.slice(0, beside)])
    if (image) {
      const pictures = parts[0]!.flatMap((part) => (part instanceof Text ? part.pictures : []))
      top.groups.unshift(
        placed(photo(pictures, { width: side, height: side }, [0.5, 0]), 0, 0, tag),
      )
    }
    const strips: Strip[] = [{ ...top, height: Math.max(top.height, side) }, ...lines.slice(beside)]
    strips.at(-1)!.below = SPACE.product
    return strips
  }

  return {
    parts: row,
    makeRoom: roomInTable(plan.options, row, plan.names.prefix),
    draw: (filled) => ({ cells: filled.cells, parts: fillers.map((fill) => fill(filled)) }),
    strips(groups) {
      const rows = groups.flatMap(({ products }) => products.flatMap(linesOf))
      const draw = setter.table(rows, width)
      return groups.flatMap(({ heading, products }) => [
        ...(heading ? [heading] : []),
        ...products.flatMap((product) => productStrips(product, draw)),
      ])
    },
  }
}
