// Cards side by side, as strips. What the cards have in common stands at the same height.
import type { ItemGroup, Tag } from '@quietzone/catalog/drawing'
import { placed, type Strip } from '@quietzone/catalog/typeset'
import { CARD_GAP } from '../measures.ts'
import type { Band } from './bands.ts'
import type { PhotoHeights } from './photo-height.ts'
import type { PhotoBox } from './photos.ts'

/** What all rows of a catalog share. */
export interface RowStyle {
  /** In mm: a card's width, and the space between rows. */
  width: number
  between: number
  photos: PhotoBox
}

export interface CardRow {
  cards: Band[][]
  /** With an index: what it lists for each variant of each card. */
  terms: string[][][] | undefined
}

/** In mm: the least space above a row. */
const ABOVE = 2

/** A row of cards: where each band begins, how high it is, and where the last ends. */
interface LinedUp {
  cards: readonly Band[][]
  photoHeight: number
  tops: number[]
  heights: number[]
  end: number
}

function linedUp(cards: readonly Band[][], photoHeight: number): LinedUp {
  const [tops, heights]: [number[], number[]] = [[], []]
  let [end, lowest] = [0, 0]
  let count = 0
  for (const bands of cards) count = Math.max(count, bands.length)
  for (let index = 0; index < count; index++) {
    let above = 0
    let height = 0
    let tail = 0
    for (const bands of cards) {
      if (index >= bands.length) continue
      const band = bands[index]!
      const own = band.photo ? Math.max(photoHeight, band.height) : band.height
      if (own > 0) above = Math.max(above, band.above)
      height = Math.max(height, own)
      if (band.tail) tail = Math.max(tail, band.tail.above + band.tail.height)
    }
    tops.push(end && end + above)
    heights.push(height)
    end = tops[index]! + height
    lowest = Math.max(lowest, end + tail)
  }
  return { cards, photoHeight, tops, heights, end: lowest }
}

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

/** The bands of a row from `first` to just before `end`. `tags` has one for each card. */
interface Excerpt {
  style: RowStyle
  line: LinedUp
  tags: Tag[]
  first: number
  end: number | undefined
}

function groupsOf({ style, line, tags, first, end = Infinity }: Excerpt): ItemGroup[] {
  const { width, photos } = style
  const { cards, photoHeight, tops, heights } = line
  const groups: ItemGroup[] = []
  for (const [column, card] of cards.entries()) {
    const x = column * (width + CARD_GAP.across)
    let tag = tags[column]!
    for (let index = first; index < Math.min(end, card.length); index++) {
      const { variant, isRow, photo, items, tail } = card[index]!
      if (variant && !isRow) tag = { role: 'Div', parent: tags[column] }
      const y = tops[index]! - tops[first]!
      if (photo) groups.push(photos.draw(photo, x, y, { width, height: photoHeight }, tag))
      if (items.length > 0) groups.push(placed(items, x, y, tag))
      if (tail) groups.push(placed(tail.items, x, y + heights[index]! + tail.above, tag))
    }
  }
  return groups
}

/** One getter for all strips. With a getter of its own, V8 would keep each as a hash table. */
const GROUPS: PropertyDescriptor = {
  enumerable: true,
  get(this: { excerpt: Excerpt }) {
    return groupsOf(this.excerpt)
  },
}

/** Groups are made when they are read. Those of a long catalog would take much memory until then. */
function withGroups(strip: Omit<Strip, 'groups'> & { excerpt: Excerpt }): Strip {
  return Object.defineProperty(strip, 'groups', GROUPS) as typeof strip & Strip
}

/** Of each card that goes on in this excerpt, what is `repeated`: its title, and its table's head. */
function headOf(excerpt: Excerpt, repeated: readonly Band[][]): Strip {
  const {
    line: { cards },
    first,
  } = excerpt
  const line = linedUp(
    cards.map((card, at) => (first < card.length ? repeated[at]! : [])),
    0,
  )
  return withGroups({
    height: line.end,
    below: cards.find((card) => card[first])![first]!.above,
    excerpt: { ...excerpt, line, first: 0, end: undefined },
  })
}

/** How a strip of this height, which begins with photos, may change within their range. */
function resizing(excerpt: Excerpt, height: number, range: PhotoHeights): Strip['resize'] {
  const { cards, photoHeight } = excerpt.line
  const badge = Math.max(...cards.map(([photo]) => photo!.height))
  if (badge > photoHeight) return undefined
  return {
    least: Math.min(0, Math.max(badge, range.least) - photoHeight),
    most: range.most - photoHeight,
    by: (change) => ({
      height: height + change,
      groups: groupsOf({ ...excerpt, line: linedUp(cards, photoHeight + change) }),
    }),
  }
}

/**
 * One strip, or several if a page may end between variants. A page never ends inside a variant,
 * where a price would seem to be another's. With a `range`, the row may stretch to fill a page.
 */
export function rowStrips(
  { cards, terms }: CardRow,
  style: RowStyle,
  photoHeight: number,
  range?: PhotoHeights,
): Strip[] {
  const line = linedUp(cards, photoHeight)
  const starts = [0, ...cutsIn(line)]
  const repeated = starts.length > 1 ? cards.map((card) => card.filter((one) => one.repeats)) : []
  const tags = cards.map((): Tag => ({ role: 'Div' }))
  return starts.map((first, index) => {
    const end = starts[index + 1]
    const excerpt = { style, line, tags, first, end }
    const bottom = end ? line.tops[end - 1]! + line.heights[end - 1]! : line.end
    const height = bottom - (line.tops[first] ?? 0)
    const stretches = index === 0 && range
    const variantsIn = (card: Band[]): number[] => [
      ...(index === 0 ? [0] : []),
      ...card.slice(first, end).flatMap(({ variant }) => variant || []),
    ]
    return withGroups({
      height,
      excerpt,
      above: index === 0 ? ABOVE : 0,
      below: end ? line.tops[end]! - bottom : style.between,
      stretch: stretches ? style.between : 0,
      keepsWithNext: end !== undefined,
      isLoose: end !== undefined,
      head: index > 0 ? headOf(excerpt, repeated) : undefined,
      resize: stretches && cards[0]![0]!.photo ? resizing(excerpt, height, range) : undefined,
      terms: terms?.flatMap((own, at) => variantsIn(cards[at]!).flatMap((one) => own[one]!)),
    })
  })
}
