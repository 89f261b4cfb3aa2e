// Whether barcodes have room on a printed page, be it ours or a browser's.
import { A4, rounded } from '@quietzone/catalog/drawing'
import { barcodesIn, type RowWithGaps } from '@quietzone/catalog/template'
import { LEAST_SHRUNK, sum, textArea } from '@quietzone/catalog/typeset'
import { BarcodeError, fullHeight, fullWidth, MM_PER_PX, type Barcode } from '@quietzone/core'
import type { Element } from 'hast'
import { CARD_GAP } from './measures.ts'
import type { CardOptions } from './options.ts'

/** Gives three cards across A4 and Letter. */
const USUAL_CARD = 55
/** A barcode may shrink this far before it costs a column. For an EAN, it is GS1's least size. */
const SHRINK_FOR_COLUMN = 0.8
/** The mm that barcodes must leave for each other column of a table. */
const LEAST_COLUMN = 15

/**
 * It may replace the row's barcodes with smaller ones.
 * @throws {BarcodeError} If this barcode of the row would not fit a printed page.
 */
export type MakeRoom = (barcode: Barcode, index: number, row: RowWithGaps) => void

export function modulesAcross({ settings, encoded }: Barcode): number {
  return (settings.rotate ?? 0) % 180 ? fullHeight(encoded) : fullWidth(encoded)
}

/** In px, as the stylesheet draws it. */
export function moduleOnScreen({ module, encoded }: Barcode): number {
  return module ? Math.max(1, Math.round(module / MM_PER_PX)) : encoded.look.screen
}

export class Columns {
  /** As the option says, or else the most that leave every barcode so far its usual size. */
  count: number
  readonly #isFixed: boolean
  readonly #pageWidth: number

  constructor({ columns, paper = A4 }: CardOptions) {
    this.#pageWidth = textArea(paper).width
    this.#isFixed = columns !== undefined
    this.count = columns ?? Math.max(1, Math.floor(this.#pageWidth / USUAL_CARD))
  }

  /** The mm across a card's content. */
  inside(count: number = this.count): number {
    return (this.#pageWidth + CARD_GAP.across) / count - CARD_GAP.across
  }

  readonly makeRoom: MakeRoom = (barcode, index, row) => {
    const { symbology, encoded, settings } = barcode
    const { least, target } = encoded.look.module
    const modules = modulesAcross(barcode)
    const wanted = barcode.module ?? target
    if (!this.#isFixed) {
      this.count = this.#mostFor(modules * (barcode.module ?? target * SHRINK_FOR_COLUMN))
    }
    const room = this.inside()
    const module = room / modules
    // Shrinking would undo the rounding to a printer's dots.
    if (module >= wanted || (module >= least && !settings.dpi)) return
    const needed = modules * Math.min(wanted, settings.dpi ? wanted : least)
    const fewer = this.count > 1 ? `Use columns=${this.#mostFor(needed)}` : 'Use wider paper'
    const facts = `This ${symbology.title} needs ${rounded(needed)} mm, but a printed card has ${rounded(room)} mm`
    const fix = `${fewer}, or a shorter value.`
    if (module < LEAST_SHRUNK) throw new BarcodeError('does-not-fit', `${facts}. ${fix}`)
    row.notifyOf(index, 'small-module', `${facts}, where it may not scan. ${fix}`)
  }

  #mostFor(width: number): number {
    let { count } = this
    while (count > 1 && this.inside(count) < width) count--
    return count
  }
}

function printedWidth(barcode: Barcode): number {
  return modulesAcross(barcode) * (barcode.module ?? barcode.encoded.look.module.target)
}

/** Unless the author has set its size. In hundredths of a mm, and never below the standard's least. */
function shrunkModule({ module, encoded }: Barcode, share: number): number | undefined {
  const { least, target } = encoded.look.module
  return module ? undefined : Math.max(least, Math.floor(100 * target * share) / 100)
}

/**
 * Gives the row's barcodes a smaller module if they need it. They cannot be left to shrink in their
 * cells, since a browser would sooner shrink the whole page.
 */
export function roomInTable(
  { paper = A4 }: CardOptions,
  cells: readonly Element[],
  prefix: string,
): MakeRoom {
  const barcodeColumns = cells
    .map((cell) => barcodesIn(prefix, [cell]))
    .filter((all) => all.length > 0)
  const room = textArea(paper).width - (cells.length - barcodeColumns.length) * LEAST_COLUMN
  const widthOf = ({ barcodes }: RowWithGaps): number =>
    sum(
      barcodeColumns.map((indices) =>
        Math.max(0, ...indices.flatMap((one) => barcodes[one] ?? []).map(printedWidth)),
      ),
    )
  return (_, index, row) => {
    const { barcodes } = row
    if (index !== barcodes.findIndex(Boolean)) return
    const share = room / widthOf(row)
    if (share >= 1) return
    const isSized = barcodes.some((barcode) => barcode?.module)
    for (const at of barcodeColumns.flat()) {
      const module = barcodes[at] && shrunkModule(barcodes[at], share)
      if (module) barcodes[at] = row.encodeAgain(at, { module: `${module}mm` })
    }
    const needed = widthOf(row)
    if (needed <= room) return
    throw new BarcodeError(
      'does-not-fit',
      `This row needs ${rounded(needed)} mm for barcodes, but a printed table has ` +
        `${rounded(room)} mm. Use ${isSized ? 'a smaller module' : 'fewer columns'}, wider paper such as A4-landscape, or a shorter value.`,
    )
  }
}
