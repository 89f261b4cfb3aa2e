// Rows as one table, whose head a browser repeats on each printed page.
import { BarcodeError, renderHtml, type Barcode } from '@quietzone/core'
import type { CardOptions } from './options.ts'
import { rounded } from '@quietzone/drawing'
import {
  badOption,
  barcodesIn,
  compileFill,
  concatenate,
  placeholdersOf,
  type DrawnGroup,
  type Fill,
  type FilledRow,
  type Renderer,
  type Placeholders,
  type Template,
} from '@quietzone/template'
import { Headings } from './headings.ts'
import { modulesAcross, pageRuleLink, textWidth } from './pages.ts'
import { tableOf } from './table.ts'

/** The mm that barcodes must leave for each other column. */
const LEAST_COLUMN = 15

function printedWidth(barcode: Barcode): number {
  return modulesAcross(barcode) * (barcode.module ?? barcode.encoded.look.module.target)
}

export class PriceList implements Renderer {
  readonly #options: CardOptions
  readonly #headings: Headings
  readonly #head: string
  readonly #fill: Fill
  readonly #columns: number
  /** The indices of the barcodes in each column that has any. */
  readonly #barcodeColumns: number[][]

  constructor(options: CardOptions, template: Template, placeholders: Placeholders) {
    if (options.columns) throw badOption('The option columns is for cards. Remove it, or layout.')
    const { head, row } = tableOf(options, template)
    const { prefix } = placeholders
    const named = placeholdersOf(placeholders.pattern(JSON.stringify(head)))
    if (named.length > 0 || barcodesIn(prefix, head).length > 0) {
      throw badOption(
        "A table's head is the same for all rows. Move placeholders and barcodes below it.",
      )
    }
    this.#options = options
    this.#headings = new Headings(options, template)
    this.#head = compileFill(head, placeholders)({ cells: [], barcodes: [], warn() {} })
    this.#fill = compileFill(row, placeholders)
    this.#columns = row.length
    this.#barcodeColumns = row
      .map((cell) => barcodesIn(prefix, [cell]))
      .filter((all) => all.length > 0)
  }

  draw(item: FilledRow): string {
    const barcodes = item.barcodes.map((barcode, index) => {
      try {
        if (index === 0) this.#checkRoom(item.barcodes)
        return renderHtml(barcode)
      } catch (error) {
        item.refuse(index, error)
        return ''
      }
    })
    return `<tr class="qz-item">${this.#fill({ ...item, barcodes })}</tr>`
  }

  assemble(groups: DrawnGroup[]): string {
    const bodies = groups.map((group) => {
      const heading = this.#headings.heading(group)
      const title =
        heading && `<tr class="qz-section"><td colspan="${this.#columns}">${heading}</td></tr>`
      return `<tbody>${title}${concatenate(group.items)}</tbody>`
    })
    return (
      `<div class="qz-catalog">${pageRuleLink(this.#options)}${this.#headings.contents(groups)}` +
      `<table class="qz-table"><thead><tr>${this.#head}</tr></thead>${concatenate(bodies)}</table></div>`
    )
  }

  /** A browser would shrink the whole page to fit a table that is too wide, barcodes and all. */
  #checkRoom(barcodes: readonly Barcode[]): void {
    const others = this.#columns - this.#barcodeColumns.length
    const room = textWidth(this.#options) - others * LEAST_COLUMN
    let needed = 0
    for (const indices of this.#barcodeColumns) {
      needed += Math.max(...indices.map((index) => printedWidth(barcodes[index]!)))
    }
    if (needed <= room) return
    throw new BarcodeError(
      'does-not-fit',
      `This row needs ${rounded(needed)} mm for barcodes, but a printed table has ` +
        `${rounded(room)} mm. Use a smaller module, wider paper such as A4-landscape, or a shorter value.`,
    )
  }
}
