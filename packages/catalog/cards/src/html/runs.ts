// Cuts a long catalog into runs of cards. cards.css lets a browser skip a run that is out of sight,
// which takes a guess at its height for the scroll bar.
import { symbolSize } from '@quietzone/catalog/drawing'
import { concatenate, descendantsOf, picturesIn, textIn } from '@quietzone/catalog/template'
import { sum } from '@quietzone/catalog/typeset'
import { MM_PER_PX, type Barcode } from '@quietzone/core'
import type { ElementContent } from 'hast'
import type { Plan } from '../plan.ts'
import { moduleOnScreen } from '../room.ts'

/** A catalog of up to this many cards opens at once, and so stays whole. */
const SHORT = 300
const LEAST_RUN = 120
/** The height in mm of a photo's box, with three cards across a wide screen. */
const PICTURE = 53
/** The height of bars in modules, as in cards.css. */
const CARD_BARS = 27
const LINE = /^(?:p|h[1-6]|li|tr|br)$/

function isLineOfText(node: ElementContent): boolean {
  if (node.type !== 'element' || !LINE.test(node.tagName)) return false
  const hasText = textIn(node.children).trim() !== ''
  return hasText || node.tagName === 'br'
}

/** In mm. */
function heightOnScreen(barcode: Barcode): number {
  const module = moduleOnScreen(barcode) * MM_PER_PX
  return symbolSize(barcode, module, barcode.settings.height ?? CARD_BARS * module).height
}

/** A run ends with a full row, into however few columns a narrow screen puts the cards. */
function runLength(columns: number): number {
  const counts = Array.from({ length: columns }, (_, index) => index + 1)
  let length = LEAST_RUN
  while (counts.some((count) => length % count !== 0)) length += LEAST_RUN
  return length
}

export class Runs {
  readonly #lines: number
  readonly #pictures: number
  /** The height in mm of the first card's barcodes. */
  #symbols: number | undefined

  constructor({ template }: Plan) {
    this.#lines = descendantsOf(template.nodes).filter(isLineOfText).length
    this.#pictures = picturesIn(template.nodes).length
  }

  measure(barcodes: readonly (Barcode | undefined)[]): void {
    this.#symbols ??= sum(barcodes.map((barcode) => (barcode ? heightOnScreen(barcode) : 0)))
  }

  /** The grids of one group, in a catalog of `total` cards. */
  grids(cards: readonly string[], columns: number, total: number): string {
    if (total <= SHORT) return `<div class="qz-cards">${concatenate(cards)}</div>`
    const fixed = Math.round((this.#symbols ?? 0) + this.#pictures * PICTURE)
    const length = runLength(columns)
    let html = ''
    for (let first = 0; first < cards.length; first += length) {
      const run = cards.slice(first, first + length)
      const rows = Math.ceil(run.length / columns)
      const style = `--q-rows:${rows};--q-lines:${this.#lines};--q-fixed:${fixed}mm`
      html += `<div class="qz-cards qz-run" style="${style}">${concatenate(run)}</div>`
    }
    return html
  }
}
