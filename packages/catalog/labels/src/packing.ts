// Every label of a run is held until it is written. Most differ from an earlier one only in their
// barcodes and in the text and left edge of their lines, so a long run keeps no more than that.
import type { Item, Line, Size, Span } from '@quietzone/catalog/drawing'

/** What is on one label, and its size on the page. Only on tape do the sizes differ. */
export interface Printed {
  items: readonly Item[]
  size: Size
}

/**
 * Packing takes time, which a run of fewer rows need not spend. A longer one is packed from its
 * first row: once V8 has seen items last, it puts all later ones where they are seldom collected.
 */
export const PACKED_ROWS = 20_000
/** A run has few kinds of label, such as those with one line of title and those with two. */
const MOST_MODELS = 32

/** Whether the two have the same fields, but for those in `free`. */
function isAlike<One extends object>(one: One, other: One, free: readonly string[]): boolean {
  for (const key in one) if (one[key] !== other[key] && !free.includes(key)) return false
  for (const key in other) if (!(key in one)) return false
  return true
}

const FREE = { symbol: ['barcode'], line: ['x', 'spans'], span: ['text'] }

function follows(item: Item, model: Item): boolean {
  if (item.kind === 'symbol') return isAlike<Item>(item, model, FREE.symbol)
  if (item.kind !== 'line') return isAlike(item, model, [])
  if (!isAlike<Item>(item, model, FREE.line)) return false
  const { spans } = model as Line
  return (
    item.spans.length === spans.length &&
    item.spans.every((span, at) => isAlike<Span>(span, spans[at]!, FREE.span))
  )
}

interface Model {
  items: readonly Item[]
  /** What was last unpacked from it. A label's copies share one array, so writers draw it once. */
  last?: { label: PackedLabel; items: Item[] }
}

export class PackedLabel implements Printed {
  readonly size: Size
  readonly #model: Model
  /** What is its own, in the order of its items. */
  readonly #own: unknown[]

  constructor({ items, size }: Printed, model: Model) {
    const own: unknown[] = []
    for (const item of items) {
      if (item.kind === 'symbol') own.push(item.barcode)
      else if (item.kind === 'line') own.push(item.x, ...item.spans.map(({ text }) => text))
    }
    this.size = size
    this.#model = model
    // A copy has no spare capacity.
    this.#own = own.slice()
  }

  get items(): Item[] {
    const model = this.#model
    if (model.last?.label !== this) model.last = { label: this, items: this.#unpack() }
    return model.last.items
  }

  #unpack(): Item[] {
    let at = 0
    const next = <Value>(): Value => this.#own[at++] as Value
    return this.#model.items.map((item) => {
      if (item.kind === 'symbol') return { ...item, barcode: next() }
      if (item.kind !== 'line') return item
      return { ...item, x: next(), spans: item.spans.map((span) => ({ ...span, text: next() })) }
    })
  }
}

export class Packer {
  readonly #models: Model[] = []

  pack(printed: Printed): Printed {
    const { items } = printed
    const model = this.#models.find(
      ({ items: one }) =>
        one.length === items.length && items.every((item, at) => follows(item, one[at]!)),
    )
    if (model) return new PackedLabel(printed, model)
    if (this.#models.length < MOST_MODELS) this.#models.push({ items })
    return printed
  }
}

/** For a label that is placed on a page: its items are unpacked whenever they are read. */
export const PACKED_ITEMS: PropertyDescriptor = {
  enumerable: true,
  get(this: { packed: PackedLabel }) {
    return this.packed.items
  },
}
