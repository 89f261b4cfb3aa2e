// Pages as a label printer takes them when no driver stands in between.
import { describeSize, rounded, type Label, type Page, type Turn } from '@quietzone/catalog/drawing'
import type { LabelOptions } from './options.ts'
import type { Stock } from './stock/stock.ts'

/** In mm: the 832 dots at 203 dpi of a 4-inch head, the widest that most thermal printers have. */
const USUAL_HEAD = 104.11

/** A page's marks as one more label, so that they move with the others. */
function allLabels({ width, height, labels, marks }: Page): readonly Label[] {
  return marks ? [...labels, { x: 0, y: 0, width, height, items: marks }] : labels
}

/** The page with the print head along its top. */
export function asFed(page: Page, { sideways }: Stock): Page {
  if (!sideways) return page
  const labels = allLabels(page).map((label) => ({
    ...label,
    x: page.height - label.y - label.height,
    y: label.x,
    width: label.height,
    height: label.width,
    turn: (((label.turn ?? 0) + 90) % 360) as Turn,
  }))
  return { width: page.height, height: page.width, labels }
}

/** The part of the page that its printer reaches, the way round in which raster tools take it. */
export function printablePart(page: Page, stock: Stock): Page {
  if (!stock.printer) return page
  const [[left, right], [top, bottom]] = stock.printer.margins
  const part = {
    width: page.width - left - right,
    height: page.height - top - bottom,
    labels: allLabels(page).map((label) => ({ ...label, x: label.x - left, y: label.y - top })),
  }
  // They turn a cut label by its proportions, but cannot tell which way tape runs.
  return stock.endless && !stock.printer.takesTapeAsRead ? asFed(part, stock) : part
}

function otherWayRound({ page }: Stock, { stock = '', turn = 0 }: LabelOptions): string {
  const [, width, height, unit] = /^([\d.]+)[x×]([\d.]+)([a-z]+)$/i.exec(stock) ?? []
  const size = unit
    ? `${height}x${width}${unit}`
    : `${rounded(page.height)}x${rounded(page.width)}mm`
  return `the stock as ${size}, with turn=${(turn + 90) % 360}`
}

/** What to say of ZPL for a page that is wider than the usual print head. */
export function tooWideForZpl(stock: Stock, options: LabelOptions): string | undefined {
  const { page, label, sideways } = stock
  const across = sideways ? page.height : page.width
  if (across <= USUAL_HEAD) return undefined
  const head = `most thermal printers reach ${Math.floor(USUAL_HEAD)} mm`
  if (label.width !== page.width || label.height !== page.height) {
    return (
      `This stock is a sheet of ${describeSize(page)}, which ZPL sends as one label, and ${head}. ` +
      `Write a PDF; or for a roll of such labels, give the stock as ${rounded(label.width)}x${rounded(label.height)}mm.`
    )
  }
  const fix =
    page.height <= USUAL_HEAD
      ? `If the roll is ${rounded(page.height)} mm wide, give ${otherWayRound(stock, options)}.`
      : "Check your printer's width, or use a narrower label."
  return `In ZPL this label is ${rounded(across)} mm across the print head, and ${head}. ${fix}`
}
