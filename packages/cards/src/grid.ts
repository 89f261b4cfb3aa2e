// Rows as cards in a grid, under the headings of their groups.
import { BarcodeError, MM_PER_PX } from '@quietzone/core'
import { rounded } from '@quietzone/drawing'
import { compileFill, concatenate, type Placeholders, type Template } from '@quietzone/template'
import type { Arrangement } from './arrangement.ts'
import type { Headings } from './headings.ts'
import type { CardOptions } from './options.ts'
import { modulesAcross, textWidth } from './pages.ts'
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

/** The most px that a barcode claims on screen: two such cards fit a documentation theme's column. */
const MOST_ON_SCREEN = 310

export function grid(
  options: CardOptions,
  template: Template,
  placeholders: Placeholders,
  headings: Headings,
): Arrangement {
  const fill = compileFill(template.nodes, placeholders)
  const runs = new Runs(template)
  const pageWidth = textWidth(options)
  /** As the option says, or else the most that leave every barcode its usual size. */
  let columns = options.columns ?? Math.max(1, Math.floor(pageWidth / USUAL_CARD))
  let widestOnScreen = 0
  const insideCard = (across: number): number => (pageWidth + GAP) / across - GAP - 2 * CARD_EDGE
  const mostColumns = (width: number): number => {
    let across = columns
    while (across > 1 && insideCard(across) < width) across--
    return across
  }
  return {
    fill: (filling) => `<div class="qz-card">${fill(filling)}</div>`,
    makeRoom(barcode, index, row) {
      runs.measure(row.barcodes)
      const { symbology, encoded, settings } = barcode
      const { least, target } = encoded.look.module
      const modules = modulesAcross(barcode)
      const wanted = barcode.module ?? target
      const pixels = barcode.module ? Math.round(barcode.module / MM_PER_PX) : encoded.look.screen
      widestOnScreen = Math.max(widestOnScreen, Math.min(modules * pixels, MOST_ON_SCREEN))
      if (!options.columns)
        columns = mostColumns(modules * (barcode.module ?? target * SHRINK_FOR_COLUMN))
      const room = insideCard(columns)
      const module = room / modules
      // Shrinking would undo the rounding to a printer's dots.
      if (module >= wanted || (module >= least && !settings.dpi)) return
      const needed = modules * Math.min(wanted, settings.dpi ? wanted : least)
      const fewer = columns > 1 ? `Use columns=${mostColumns(needed)}` : 'Use wider paper'
      const facts = `This ${symbology.title} needs ${rounded(needed)} mm, but a printed card has ${rounded(room)} mm`
      const fix = `${fewer}, or a shorter value.`
      if (module < LEAST_SHRUNK) throw new BarcodeError('does-not-fit', `${facts}. ${fix}`)
      row.warnOf(index, `${facts}, so it is shrunk and may not scan. ${fix}`)
    },
    assemble(groups, top) {
      const total = groups.reduce((sum, { items }) => sum + items.length, 0)
      const sections = groups.map(
        (group) => headings.heading(group) + runs.grids(group.items, columns, total),
      )
      const style = `--q-columns:${columns};--q-symbol:${Math.ceil(widestOnScreen)}px`
      return `<div class="qz-catalog qz-fit" style="${style}">${top}${concatenate(sections)}</div>`
    },
  }
}
