// Divides a strip that no page holds. Each item is looked at once, however many pages there are.
import type { Item, ItemGroup } from '@quietzone/catalog/drawing'
import { boundsOf, type Strip } from './strip.ts'

export const ROUNDING = 1e-6

interface Entry {
  group: ItemGroup
  item: Item
  /** Its place in the order of painting. */
  order: number
  top: number
  bottom: number
}

export class Divider {
  readonly #strip: Strip
  /** What is never cut, with the one that ends highest last. */
  readonly #whole: Entry[]
  /** For each of those, the highest top of it and of all that end lower. */
  readonly #tops: number[] = []
  /** The boxes that no part has reached, the highest last. */
  readonly #boxes: Entry[]
  #begun: Entry[] = []
  /** Where the rest begins. */
  #start = 0

  constructor(strip: Strip) {
    let order = 0
    const entries = strip.groups.flatMap((group) =>
      group.items.map((item) => {
        const { y, height } = boundsOf(item)
        return { group, item, order: order++, top: group.y + y, bottom: group.y + y + height }
      }),
    )
    this.#strip = strip
    this.#whole = entries.filter(({ item }) => item.kind !== 'box')
    this.#whole.sort((one, other) => other.bottom - one.bottom)
    for (const { top } of this.#whole) this.#tops.push(Math.min(top, this.#tops.at(-1) ?? top))
    this.#boxes = entries.filter(({ item }) => item.kind === 'box')
    this.#boxes.sort((one, other) => other.top - one.top)
  }

  /** That of the rest. */
  get height(): number {
    return this.#strip.height - this.#start
  }

  /** Whether at most one item is left. */
  get isLast(): boolean {
    return this.#whole.length <= 1
  }

  /** The next part, of at most `room` mm. It is undefined if no item ends within that. */
  take(room: number): Strip | undefined {
    const end = this.#start + room
    const taken: Entry[] = []
    while ((this.#whole.at(-1)?.bottom ?? Infinity) <= end + ROUNDING)
      taken.push(this.#whole.pop()!)
    const next = Math.min(end, this.#tops[this.#whole.length - 1] ?? end)
    if (taken.length === 0 && next <= this.#start + ROUNDING) return undefined
    const part = this.#part(taken, end, next)
    this.#start = next
    return part
  }

  /** The next item, with all that ends no lower, however high that is. */
  force(): Strip {
    return this.take(this.#whole.at(-1)!.bottom - this.#start) ?? this.force()
  }

  rest(): Strip {
    const part = this.#part(this.#whole.splice(0), Infinity, Infinity)
    return { ...part, height: this.height }
  }

  #part(taken: Entry[], end: number, next: number): Strip {
    const start = this.#start
    while (this.#boxes.length > 0 && this.#boxes.at(-1)!.top < end)
      this.#begun.push(this.#boxes.pop()!)
    for (const entry of this.#begun) {
      const [top, bottom] = [Math.max(entry.top, start), Math.min(entry.bottom, end)]
      const item = { ...entry.item, y: top - entry.group.y, height: bottom - top }
      if (bottom > top) taken.push({ ...entry, item })
    }
    this.#begun = this.#begun.filter(({ bottom }) => bottom > next)
    const items = new Map<ItemGroup, Item[]>()
    for (const { group, item } of taken.sort((one, other) => one.order - other.order)) {
      if (!items.get(group)?.push(item)) items.set(group, [item])
    }
    const groups = Array.from(items, ([group, own]) => ({
      ...group,
      y: group.y - start,
      items: own,
    }))
    const { head, above, below, keepsWithNext } = this.#strip
    const height = end - start
    return { height, groups, head, above: start === 0 ? above : 0, below, keepsWithNext }
  }
}
