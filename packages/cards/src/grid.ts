// Rows as cards in a grid, under the headings of their groups.
import { BarcodeError, renderHtml, type Barcode } from '@quietzone/core'
import type { CardOptions } from './options.ts'
import { rounded } from '@quietzone/drawing'
import {
  compileFill,
  concatenate,
  type DrawnGroup,
  type Fill,
  type FilledRow,
  type Renderer,
  type Placeholders,
  type Template,
} from '@quietzone/template'
import { Headings } from './headings.ts'
import { modulesAcross, pageRuleLink, textWidth } from './pages.ts'
import { Runs } from './runs.ts'

/** In mm. The gap and the card's padding and border are also in cards.css. */
const GAP = 4
const CARD_EDGE = 3.3
/** The stylesheet shrinks a barcode to its card, but in print not below this module. */
const LEAST_SHRUNK = 0.19
/** Gives three cards across A4 and Letter. */
const USUAL_CARD = 55
/** A barcode may shrink this far before it costs a column. For an EAN, it is GS1's least size. */
const SHRINK_FOR_COLUMN = 0.8

export class Grid implements Renderer {
  readonly #options: CardOptions
  readonly #fill: Fill
  readonly #headings: Headings
  readonly #runs: Runs
  readonly #pageWidth: number
  /** As the option says, or else the most that leave every barcode its usual size. */
  #columns: number

  constructor(options: CardOptions, template: Template, placeholders: Placeholders) {
    this.#options = options
    this.#fill = compileFill(template.nodes, placeholders)
    this.#headings = new Headings(options, template)
    this.#runs = new Runs(template)
    this.#pageWidth = textWidth(options)
    this.#columns = options.columns ?? Math.max(1, Math.floor(this.#pageWidth / USUAL_CARD))
  }

  draw(item: FilledRow): string {
    this.#runs.measure(item.barcodes)
    const barcodes = item.barcodes.map((barcode, index) => {
      try {
        this.#makeRoom(barcode, (message) => item.warnOf(index, message))
        return renderHtml(barcode)
      } catch (error) {
        item.refuse(index, error)
        return ''
      }
    })
    return `<div class="qz-card">${this.#fill({ ...item, barcodes })}</div>`
  }

  assemble(groups: DrawnGroup[]): string {
    const total = groups.reduce((sum, { items }) => sum + items.length, 0)
    const sections = groups.map(
      (group) =>
        this.#headings.heading(group) + this.#runs.grids(group.items, this.#columns, total),
    )
    const contents = this.#headings.contents(groups)
    const root = `<div class="qz-catalog qz-fit" style="--q-columns:${this.#columns}">`
    return `${root}${pageRuleLink(this.#options)}${contents}${concatenate(sections)}</div>`
  }

  /** The width inside a printed card. */
  #room(columns: number): number {
    return (this.#pageWidth + GAP) / columns - GAP - 2 * CARD_EDGE
  }

  #makeRoom(barcode: Barcode, warn: (message: string) => void): void {
    const { symbology, encoded, settings } = barcode
    const { least, target } = encoded.look.module
    const modules = modulesAcross(barcode)
    const wanted = barcode.module ?? target
    const mostColumns = (module: number): number => {
      let columns = this.#columns
      while (columns > 1 && this.#room(columns) < modules * module) columns--
      return columns
    }
    if (!this.#options.columns)
      this.#columns = mostColumns(barcode.module ?? target * SHRINK_FOR_COLUMN)
    const room = this.#room(this.#columns)
    const module = room / modules
    // Shrinking would undo the rounding to a printer's dots.
    if (module >= wanted || (module >= least && !settings.dpi)) return
    const needed = Math.min(wanted, settings.dpi ? wanted : least)
    const fewer = this.#columns > 1 ? `Use columns=${mostColumns(needed)}` : 'Use wider paper'
    const facts =
      `This ${symbology.title} needs ${rounded(modules * needed)} mm, but a printed card has ` +
      `${rounded(room)} mm`
    const fix = `${fewer}, or a shorter value.`
    if (module >= LEAST_SHRUNK) warn(`${facts}, so it is shrunk and may not scan. ${fix}`)
    else throw new BarcodeError('does-not-fit', `${facts}. ${fix}`)
  }
}
