// Rows as one table, whose head a browser repeats on each printed page.
import { BarcodeError, type Barcode } from '@quietzone/core'
import { rounded } from '@quietzone/drawing'
import {
  badOption,
  barcodesIn,
  compileFill,
  concatenate,
  placeholdersOf,
  type Placeholders,
  type Template,
} from '@quietzone/template'
import type { Arrangement } from './arrangement.ts'
import type { Headings } from './headings.ts'
import type { CardOptions } from './options.ts'
import { modulesAcross, textWidth } from './pages.ts'
import { tableOf } from './table.ts'

/** The mm that barcodes must leave for each other column. */
const LEAST_COLUMN = 15

function printedWidth(barcode: Barcode): number {
  return modulesAcross(barcode) * (barcode.module ?? barcode.encoded.look.module.target)
}

export function priceList(
  options: CardOptions,
  template: Template,
  placeholders: Placeholders,
  headings: Headings,
): Arrangement {
  if (options.columns) throw badOption('The option columns is for cards. Remove it, or layout.')
  const { head, row } = tableOf(options, template)
  const { prefix } = placeholders
  const named = placeholdersOf(placeholders.pattern(JSON.stringify(head)))
  if (named.length > 0 || barcodesIn(prefix, head).length > 0) {
    throw badOption(
      "A table's head is the same for all rows. Move placeholders and barcodes below it.",
    )
  }
  const headCells = compileFill(head, placeholders)({ cells: [], barcodes: [], warn() {} })
  const fill = compileFill(row, placeholders)
  /** The indices of the barcodes in each column that has any. */
  const barcodeColumns = row
    .map((cell) => barcodesIn(prefix, [cell]))
    .filter((all) => all.length > 0)
  const room = textWidth(options) - (row.length - barcodeColumns.length) * LEAST_COLUMN
  return {
    fill: (filling) => `<tr class="qz-item">${fill(filling)}</tr>`,
    // A browser would shrink the whole page to fit a table that is too wide, barcodes and all.
    makeRoom(_, index, { barcodes }) {
      if (index > 0) return
      let needed = 0
      for (const indices of barcodeColumns) {
        needed += Math.max(...indices.map((one) => printedWidth(barcodes[one]!)))
      }
      if (needed <= room) return
      throw new BarcodeError(
        'does-not-fit',
        `This row needs ${rounded(needed)} mm for barcodes, but a printed table has ` +
          `${rounded(room)} mm. Use a smaller module, wider paper such as A4-landscape, or a shorter value.`,
      )
    },
    assemble(groups, top) {
      const bodies = groups.map((group) => {
        const heading = headings.heading(group)
        const title =
          heading && `<tr class="qz-section"><td colspan="${row.length}">${heading}</td></tr>`
        return `<tbody>${title}${concatenate(group.items)}</tbody>`
      })
      const table = `<thead><tr>${headCells}</tr></thead>${concatenate(bodies)}`
      return `<div class="qz-catalog">${top}<table class="qz-table">${table}</table></div>`
    },
  }
}
