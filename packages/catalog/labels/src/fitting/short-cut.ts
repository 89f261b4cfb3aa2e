// A short cut for the commonest label: bars and a few short lines. While each line fits its place
// in the run's layout, only its own left edge depends on its text, so one row's items serve the next.
import type { Fonts, Item } from '@quietzone/catalog/drawing'
import { fillPattern, type FilledRow } from '@quietzone/catalog/template'
import {
  leftOf,
  MOST_SHAPES,
  ORDINARY,
  shapeOf,
  type Block,
  type Placement,
  type TextBlock,
} from '@quietzone/catalog/typeset'
import { fullHeight } from '@quietzone/core'
import type { TextSlot } from './typical.ts'

function shapesOf({ barcodes }: FilledRow): string {
  return barcodes.length === 1 ? shapeOf(barcodes[0]!) : barcodes.map(shapeOf).join(' ')
}

export class ShortCut {
  readonly #texts: TextBlock[]
  /** The barcodes' indexes, in the order in which they are drawn. */
  readonly #symbols: number[]
  readonly #isSimple: boolean
  readonly #fonts: Fonts
  readonly #known = new Map<string, { items: readonly Item[]; slots: readonly TextSlot[] }>()

  constructor(blocks: readonly Block[], fonts: Fonts) {
    this.#fonts = fonts
    this.#texts = blocks.filter((block) => block.kind === 'text')
    this.#symbols = blocks.flatMap((block) => (block.kind === 'symbols' ? block.indexes : []))
    this.#isSimple =
      blocks.every(({ kind }) => kind !== 'table-row') &&
      this.#texts.every(
        ({ runs, pictures, marker }) =>
          runs.length === 1 && !runs[0]!.style.field && pictures.length === 0 && !marker,
      )
  }

  /** Keeps a row that was set into these slots, if it has every line and nothing to warn of. */
  add(row: FilledRow, { items, fits }: Placement, slots: readonly TextSlot[]): void {
    if (!this.#isSimple || row.rich || this.#known.size >= MOST_SHAPES) return
    const lines = items.filter((item) => item.kind === 'line')
    if (lines.length !== this.#texts.length) return
    const isAsWritten = ({ runs }: TextBlock, index: number): boolean =>
      ORDINARY.test(fillPattern(runs[0]!.pattern, row.cells)) &&
      lines[index]!.size === slots[index]!.setting.mostSize
    const hasGoodBars = row.barcodes.every(
      ({ encoded }, index) => fullHeight(encoded) === 0 && fits[index]!.verdict === 'good',
    )
    if (!hasGoodBars || !this.#texts.every(isAsWritten)) return
    const shapes = shapesOf(row)
    if (ORDINARY.test(shapes)) this.#known.set(shapes, { items, slots })
  }

  /** The row's items, if an earlier row shows where they go. */
  itemsFor(row: FilledRow): Item[] | undefined {
    const known = this.#known.size > 0 ? this.#known.get(shapesOf(row)) : undefined
    if (!known) return undefined
    const items = known.items.slice()
    let [lines, symbols] = [0, 0]
    for (let index = 0; index < items.length; index++) {
      const item = items[index]!
      if (item.kind === 'symbol') {
        items[index] = { ...item, barcode: row.barcodes[this.#symbols[symbols++]!]! }
      } else if (item.kind === 'line') {
        const { setting, place } = known.slots[lines]!
        const { pattern, style } = this.#texts[lines++]!.runs[0]!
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
