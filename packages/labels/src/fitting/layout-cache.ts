// A short cut for the commonest label: bars under a few short lines. As long as each line fits the
// width, nothing but its own left edge depends on its text, so one row's layout serves the next.
import { fullHeight } from '@quietzone/core'
import type { Fonts, Item } from '@quietzone/drawing'
import {
  leftOf,
  shapeOf,
  textSize,
  type Block,
  type Place,
  type Room,
  type TextBlock,
} from '@quietzone/layout'
import { fillPattern, type FilledRow } from '@quietzone/template'

/** Text that needs no tidying, no other font and no more height than usual. */
const ORDINARY = /^[!-~]+(?: [!-~]+)*$/
const MOST_LAYOUTS = 2000

interface CachedLayout {
  items: readonly Item[]
  place: Place
}

function shapesOf({ barcodes }: FilledRow): string {
  return barcodes.length === 1 ? shapeOf(barcodes[0]!) : barcodes.map(shapeOf).join(' ')
}

export class LayoutCache {
  readonly #texts: TextBlock[]
  /** The barcodes' indexes, in the order in which they are drawn. */
  readonly #symbols: number[]
  readonly #isSimple: boolean
  readonly #fonts: Fonts
  readonly #known = new Map<string, CachedLayout>()

  constructor(blocks: readonly Block[], fonts: Fonts) {
    this.#fonts = fonts
    this.#texts = blocks.filter((block) => block.kind === 'text')
    this.#symbols = blocks.flatMap((block) => (block.kind === 'symbols' ? block.indexes : []))
    this.#isSimple =
      blocks.every(({ kind }) => kind !== 'table-row') &&
      this.#texts.every(({ runs, pictures }) => runs.length === 1 && pictures.length === 0)
  }

  /** Takes a label that fitted at the first attempt, with nothing to warn of. */
  add(row: FilledRow, items: readonly Item[], place: Place, room: Room): void {
    if (!this.#isSimple || this.#known.size >= MOST_LAYOUTS) return
    if (row.barcodes.some(({ encoded }) => fullHeight(encoded) > 0)) return
    const lines = items.filter((item) => item.kind === 'line')
    const isAsWritten = ({ runs, setting }: TextBlock, index: number): boolean =>
      ORDINARY.test(fillPattern(runs[0]!.pattern, row.cells)) &&
      lines[index]!.size === textSize(room.text, setting.scale)
    if (lines.length !== this.#texts.length || !this.#texts.every(isAsWritten)) return
    const shapes = shapesOf(row)
    if (ORDINARY.test(shapes)) this.#known.set(shapes, { items, place })
  }

  /** The row's items, if an earlier row shows where they go. */
  itemsFor(row: FilledRow): Item[] | undefined {
    const cached = this.#known.size > 0 ? this.#known.get(shapesOf(row)) : undefined
    if (!cached) return undefined
    const { place } = cached
    const items = cached.items.slice()
    let [lines, symbols] = [0, 0]
    for (let index = 0; index < items.length; index++) {
      const item = items[index]!
      if (item.kind === 'symbol') {
        items[index] = { ...item, barcode: row.barcodes[this.#symbols[symbols++]!]! }
      } else if (item.kind === 'line') {
        const { runs, setting } = this.#texts[lines++]!
        const { pattern, style } = runs[0]!
        const text = fillPattern(pattern, row.cells)
        const width = ORDINARY.test(text) ? this.#fonts.width(text, style) * item.size : Infinity
        if (width > place.width) return undefined
        const x = leftOf(place, width, setting.align ?? place.align ?? 'left')
        items[index] = { ...item, x, spans: [{ text, ...style }] }
      }
    }
    return items
  }
}
