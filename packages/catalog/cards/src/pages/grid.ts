// Rows as cards in a grid. What the cards of a row have in common stands at the same height.
import type { Item, ItemGroup, Tag } from '@quietzone/catalog/drawing'
import type { RowWithGaps } from '@quietzone/catalog/template'
import {
  contained,
  frameOf,
  photo,
  placed,
  rowOf,
  type Strip,
  type Typesetter,
} from '@quietzone/catalog/typeset'
import type { Plan } from '../cards.ts'
import type { Product, Variant } from '../products.ts'
import { Columns } from '../room.ts'
import { fieldBands, templateBands, tableBands, type Band } from './bands.ts'
import type { Design } from './design.ts'

/** A row is set as it comes, and again if a later one has changed the columns or the design. */
interface Card extends Variant<Band[]> {
  barcodes: RowWithGaps['barcodes']
  error: RowWithGaps['error']
  columns: number
  version: number
}

/** Photos' height over their width if none is known, and at most; and how far they shrink for a further row. */
const PHOTO = { usual: 0.8, most: 1.25, least: 0.7 }
/** In mm: the most that a template's picture is high, as in the stylesheet. */
const TEMPLATE_PICTURE = 35
/** In mm: between rows of cards without frames, and what a page keeps for a title, and for a heading. */
const SPACE = { openRows: 8, title: 16, heading: 17 }
/** Photos that would keep this share of their height do not shrink further for a title's sake. */
const NEARLY_FULL = 0.88
/** The share of rows whose text the photos leave room for. A few long ones do not shrink them all. */
const MOST_ROWS = 0.9

/** Where each band of a row begins, how high it is, and where the last ends. */
function linedUp(cards: readonly Band[][], photoHeight: (band: Band) => number) {
  const [tops, heights]: [number[], number[]] = [[], []]
  let end = 0
  for (let index = 0; cards.some((bands) => index < bands.length); index++) {
    let [above, height] = [0, 0]
    for (const bands of cards) {
      const band = bands[index]
      const own = band?.pictures ? photoHeight(band) : (band?.height ?? 0)
      if (own > 0) above = Math.max(above, band!.above)
      height = Math.max(height, own)
    }
    tops.push(end && end + above)
    heights.push(height)
    end = tops[index]! + height
  }
  return { tops, heights, end }
}

function quantile(values: number[], share: number): number | undefined {
  return values.sort((one, other) => one - other)[Math.ceil(values.length * share) - 1]
}

/**
 * The height of all photos: that of their commonest shape, or less if a page then holds a further
 * row. `ratio` is their height over their width, and `text` the height of what stands under them.
 */
function heightOfPhotos(width: number, ratio: number, text: number, page: number): number {
  const natural = Math.min(width * Math.min(ratio, PHOTO.most), page / 2)
  const heightFor = (rows: number, room: number): number =>
    (room + SPACE.openRows) / rows - SPACE.openRows - text
  const rows = Math.ceil((page + SPACE.openRows) / (natural + text + SPACE.openRows))
  if (heightFor(rows, page) >= natural * NEARLY_FULL) return heightFor(rows, page)
  const lower = [page - SPACE.title, page].map((room) => heightFor(rows, room))
  return lower.find((height) => height >= Math.min(natural, width) * PHOTO.least) ?? natural
}

export function grid(plan: Plan, setter: Typesetter): Design<Band[]> {
  const columns = new Columns(plan.options)
  const { gap, edge } = columns
  const bands = plan.hasTemplate ? templateBands(plan, setter) : fieldBands(plan, setter)
  const isOpen = edge === 0
  const frames = new Map<number, Item[]>()

  const draw = (row: RowWithGaps): Card => {
    const parts = bands.set(row, columns.inside())
    return {
      cells: row.cells,
      parts,
      barcodes: row.barcodes,
      error: row.error,
      columns: columns.count,
      version: bands.version,
    }
  }
  const bandsOf = ({ variants, shared }: Product<Band[]>): Band[] => {
    for (const card of variants as Card[]) {
      if (card.columns === columns.count && card.version === bands.version) continue
      Object.assign(
        card,
        draw({ ...rowOf(card.cells, card.barcodes, () => {}), error: card.error }),
      )
    }
    const { parts } = variants[0]!
    if (variants.length === 1 && !plan.options.product) return ([] as Band[]).concat(...parts)
    const own = variants.map((card) => card.parts.slice(shared).flat())
    const isTable = own.every((all) => all.length === 1 && all[0]!.table)
    const rest = isTable
      ? tableBands(
          setter,
          own.map(([band]) => band!.table!),
          columns.inside(),
        )
      : own.flatMap((all, index) =>
          all.map((band, at) => ({ ...band, isVariant: index > 0 && at === 0 })),
        )
    return parts.slice(0, shared).flat().concat(rest)
  }

  const groupsOf = (cards: Band[][], photoHeight: (band: Band) => number): ItemGroup[] => {
    const width = columns.inside()
    const { tops, heights, end } = linedUp(cards, photoHeight)
    const outer = { width: width + 2 * edge, height: end + 2 * edge }
    if (!isOpen && !frames.has(end)) frames.set(end, frameOf(outer))
    const groups: ItemGroup[] = []
    for (const [column, card] of cards.entries()) {
      const left = column * (outer.width + gap)
      if (!isOpen) groups.push(placed(frames.get(end)!, left))
      const whole: Tag = { role: 'Div' }
      let tag = whole
      for (const [index, { pictures, groups: own, isVariant, isRow }] of card.entries()) {
        if (isVariant && !isRow) tag = { role: 'Div', parent: whole }
        const [x, y] = [left + edge, tops[index]! + edge]
        const size = { width, height: heights[index]! }
        // Photos of any shape stand on one line, and begin where their text does.
        if (pictures)
          groups.push(
            placed(isOpen ? photo(pictures, size, [0, 1]) : contained(pictures, size), x, y, tag),
          )
        for (const group of own) groups.push(placed(group.items, x + group.x, y + group.y, tag))
      }
    }
    return groups
  }

  const stripOf = (cards: Band[][], photoHeight: (band: Band) => number): Strip => {
    const { tops, end } = linedUp(cards, photoHeight)
    // A price that a page parts from its barcode would seem to belong to another.
    const isBetweenVariants = (index: number): boolean =>
      cards.every((card) => card[index]?.isVariant ?? index >= card.length)
    const cuts = plan.options.product
      ? tops.filter((_, index) => isBetweenVariants(index)).map((top) => top + edge)
      : undefined
    return {
      height: end + 2 * edge,
      // Those of a long catalog would take much memory until their page is written.
      get groups() {
        return groupsOf(cards, photoHeight)
      },
      cuts,
      stretch: isOpen ? SPACE.openRows : 0,
      above: gap / 2,
      below: isOpen ? SPACE.openRows : gap,
    }
  }

  const photoRule = (rows: Band[][][], hasHeadings: boolean): ((band: Band) => number) => {
    const width = columns.inside()
    if (!isOpen) {
      const most = Math.min(TEMPLATE_PICTURE, setter.area.height / 2)
      return ({ pictures = [] }) =>
        Math.min(
          most,
          Math.max(0, ...pictures.map(({ picture }) => (width * picture.height) / picture.width)),
        )
    }
    const texts = rows.map((cards) => linedUp(cards, () => 1).end - 1)
    const ratios = rows
      .flat()
      .flatMap(([first]) => first!.pictures!.map(({ picture }) => picture.height / picture.width))
    const page = setter.area.height - (hasHeadings ? SPACE.heading : 0)
    const height = heightOfPhotos(
      width,
      quantile(ratios, 0.5) ?? PHOTO.usual,
      quantile(texts, MOST_ROWS) ?? 0,
      page,
    )
    return () => height
  }

  return {
    parts: bands.parts,
    makeRoom: columns.makeRoom,
    draw,
    strips(groups) {
      const { count } = columns
      const sections = groups.map(({ heading, products }) => {
        const rows = Array.from({ length: Math.ceil(products.length / count) }, (_, index) =>
          products.slice(index * count, (index + 1) * count).map(bandsOf),
        )
        return { heading, rows }
      })
      const photoHeight = photoRule(
        sections.flatMap(({ rows }) => rows),
        groups[0]?.heading !== undefined,
      )
      return sections.flatMap(({ heading, rows }) => [
        ...(heading ? [{ ...heading, stretch: isOpen ? SPACE.openRows : 0 }] : []),
        ...rows.map((cards) => stripOf(cards, photoHeight)),
      ])
    },
  }
}
