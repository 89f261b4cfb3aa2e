// The card of a catalog without a template.
import type { RowWithGaps } from '@quietzone/catalog/template'
import {
  box,
  contained,
  GREY,
  HAIRLINE,
  shifted,
  Text,
  TEXT,
  THUMBNAIL,
  type Part,
  type Drawn,
  type Filler,
  type Typesetter,
} from '@quietzone/catalog/typeset'
import { BADGE } from '../measures.ts'
import type { Plan } from '../plan.ts'
import { ownersOf, type Product } from '../products.ts'
import { fieldNodes, PRODUCT_FIELDS, type Field } from '../table.ts'
import { bandOf, NO_BAND, SPACE, stacked, type Band, type CardBands } from './bands.ts'
import { FIELD_TEXT, SYMBOLS } from './design.ts'
import { badgeFiller, drawBadge, photoIn, type Photo } from './photos.ts'

export function photoBand(photo: Photo, badge: Band = NO_BAND): Band {
  const { inset } = BADGE
  const items = shifted(badge.items, inset, inset)
  return { above: 0, height: badge.height && badge.height + 2 * inset, items, photo }
}

/** For each variant its photo in small, if they have different ones. The photo is the first part. */
export function thumbnails(product: Product<Band[]>): Band[] {
  if (ownersOf(product, 0).length < 2) return []
  return product.variants.map(({ parts }) => {
    const items = contained(parts[0]![0]!.photo!, { width: THUMBNAIL, height: THUMBNAIL })
    return { above: SPACE.line, height: THUMBNAIL, items: shifted(items, -(items[0]?.x ?? 0), 0) }
  })
}

/** The price stands beside the barcode, as long as every card has the room, if need be in smaller type. */
const FIT = { beside: 0, smaller: 1, stacked: 2 }
const SMALLER_PRICE = { scale: 1.05 }
/** In mm, between a price and the former one in its line. */
const BESIDE_PRICE = 2

export function readyCard(plan: Plan, setter: Typesetter): CardBands {
  const nodes = fieldNodes(plan)
  const fields = Object.keys(nodes) as Field[]
  const filler = (name: keyof typeof FIELD_TEXT): Filler | undefined =>
    nodes[name] &&
    setter.filler(setter.blocks(nodes[name].children, FIELD_TEXT[name]), SYMBOLS.card)
  const symbol = (align: 'left' | 'right'): Filler =>
    setter.filler(setter.blocks(nodes.value?.children ?? [], { align }), SYMBOLS.card)
  const [title, subtitle, description, was, price] = (
    ['title', 'subtitle', 'description', 'was', 'price'] as const
  ).map(filler)
  const image = nodes.image && setter.filler(setter.blocks([nodes.image]), SYMBOLS.card)
  const badge = nodes.badge && badgeFiller(setter, nodes.badge)
  const symbols = { left: symbol('left'), right: symbol('right') }
  let fit: number = price || was ? FIT.beside : FIT.stacked

  /** The rule above a card's price and barcode, by its width. All cards share it. */
  const rules = new Map<number, Band>()
  const rule = (width: number): Band => {
    if (!rules.has(width)) {
      const items = [box(0, 0, width, HAIRLINE, GREY.rule)]
      rules.set(width, { above: SPACE.foot, height: SPACE.rule, items })
    }
    return rules.get(width)!
  }
  const foot = (row: RowWithGaps, width: number): Band => {
    const draw = (parts: Part[] = []): Drawn => setter.draw(parts, width, TEXT.compact)
    const smaller = (part: Part): Part => (part instanceof Text ? part.with(SMALLER_PRICE) : part)
    const amount = draw(fit === FIT.smaller ? price?.(row).map(smaller) : price?.(row))
    const former = was && draw(was(row))
    const bars = draw((fit === FIT.stacked ? symbols.left : symbols.right)(row))
    // A bad row's error is as wide as its card, and says nothing of the other cards.
    const isBeside = fit !== FIT.stacked && row.barcodes[0] !== undefined
    if (isBeside && Math.max(amount.width, former?.width ?? 0) + SPACE.price + bars.width > width) {
      fit++
      return foot(row, width)
    }
    let { height, items } = amount
    if (former?.height) {
      const x = amount.width + BESIDE_PRICE
      const isInLine = !isBeside && height > 0 && x + former.width <= width
      const baseline = isInLine ? amount.items[0]!.y - former.items[0]!.y : height
      items = items.concat(shifted(former.items, isInLine ? x : 0, baseline))
      height = Math.max(height, baseline + former.height)
    }
    const y = isBeside ? 0 : height && height + SPACE.paragraph
    items = items.concat(y ? shifted(bars.items, 0, y) : bars.items)
    const above = image || plan.options.product ? SPACE.line : SPACE.foot
    return { above, height: Math.max(height, bars.height && y + bars.height), items }
  }

  const set = (row: RowWithGaps, width: number): Band[][] => {
    const text = (fill: Filler | undefined, above: number): Band =>
      fill ? bandOf(setter.draw(fill(row), width, TEXT.compact), above) : NO_BAND
    const photo = image && photoIn(image(row))
    const mark = badge ? bandOf(drawBadge(setter, badge(row), width), SPACE.foot) : NO_BAND
    const name = text(title, image ? SPACE.underPhoto : SPACE.foot)
    const second = text(subtitle, SPACE.line)
    const about = text(description, SPACE.paragraph)
    const last = foot(row, width)
    if (plan.options.product) {
      const own = { image: photoBand(photo ?? []), badge: mark, title: name, description: about }
      const leading = PRODUCT_FIELDS.filter((field) => nodes[field]).map((field) => [own[field]])
      return [...leading, [second, last]]
    }
    const texts = stacked([name, second, about])
    if (!photo) return [badge ? [mark, texts, last] : [texts, last]]
    return [[photoBand(photo, mark), { ...texts, above: SPACE.underPhoto }, rule(width), last]]
  }

  const card = (product: Product<Band[]>, width: number): Band[] => {
    const { variants } = product
    const owners = (field: Field): number[] => ownersOf(product, fields.indexOf(field))
    const bandAt = (field: Field, variant: number | undefined): Band =>
      variant === undefined ? NO_BAND : variants[variant]!.parts[fields.indexOf(field)]![0]!
    const [photo, mark, name, about] = PRODUCT_FIELDS.map((one) => bandAt(one, owners(one)[0]))
    const small = image ? thumbnails(product) : []
    const further = (['badge', 'title', 'description'] as const).map((field) => ({
      field,
      later: new Set(owners(field).slice(1)),
    }))
    const lines = variants.flatMap(({ parts }, variant): Band[] => {
      const [second, last] = parts.at(-1)!
      const own = further.flatMap(({ field, later }) =>
        later.has(variant) ? { ...bandAt(field, variant), above: SPACE.line } : [],
      )
      const texts = stacked([small[variant] ?? NO_BAND, ...own, second!])
      return [{ ...rule(width), variant }, texts, last!]
    })
    const top = image ? [photoBand(photo!.photo ?? [], mark)] : [mark!]
    return [...top, { ...name!, repeats: true }, about!, ...lines]
  }

  return {
    parts: Object.values(nodes),
    get version() {
      return fit
    },
    set,
    gather: (_, width) => (product) => card(product, width),
  }
}
