// Tells what did not reach a row's label as it was meant.
import { count } from '@quietzone/catalog/data'
import type { Item, Size } from '@quietzone/catalog/drawing'
import type { FilledRow } from '@quietzone/catalog/template'
import {
  isShown,
  POINT,
  SymbolRow,
  TableRow,
  Text,
  type Placement,
  type Loss,
  type Part,
  type Room,
} from '@quietzone/catalog/typeset'
import { figure, quote } from '@quietzone/core'
import { isPrice } from './arrange.ts'
import type { Advice } from './larger-stock.ts'
import type { Solution } from './solve.ts'
import { doesNotFit, reportUndersize } from './undersize.ts'

/** Text gets a warning if it has shrunk to under this share of its usual size, and to small print. */
const FAR_SMALLER = 0.55
const SMALL_POINTS = 7

function moreRoom({ width, height }: Size): string {
  return `Use ${height > 1.5 * width ? 'turn=90, ' : ''}a larger label or less text.`
}

function reportLoss(loss: Loss, room: Size, row: FilledRow, advice: Advice): void {
  const { kind, text, pattern } = loss
  const shown = quote(text.replaceAll('\n', ' '))
  if (kind === 'cut') {
    row.notify(pattern, 'text-cut', `The label has no room for all of ${shown}. ${advice(row)}`)
    return
  }
  const cause = 'is broken across lines, as it is wider than the label has room for'
  row.notify(pattern, 'broken-word', `${shown} ${cause}. ${moreRoom(room)}`)
}

/** `texts` are those of the lines that are left out. A rule or a picture has none. */
function droppedLines(texts: readonly string[]): string {
  const shown = texts.filter(Boolean).join(' / ').replaceAll('\n', ' ')
  const lines = `${count(texts.length, 'line')} of its content${shown && `: ${quote(shown)}`}`
  return `The label has no room for ${lines}.`
}

function textOf(part: Part): string {
  if (part instanceof TableRow) return part.cells.flat().map(textOf).join(' ')
  return part instanceof Text ? part.paragraph.text : ''
}

export function isFarSmaller({ whole, room }: Solution): boolean {
  return whole !== undefined && whole.trial.size < FAR_SMALLER * room.text
}

function warnOfSmallText(items: readonly Item[], room: Room, row: FilledRow): void {
  const sizes = items.flatMap((item) => (item.kind === 'line' ? item.size : []))
  const points = Math.round(Math.min(...sizes) / POINT)
  if (points > SMALL_POINTS) return
  row.notify(
    [],
    'small-print',
    `The text fits only at ${points} pt, which is hard to read on a label of this size. ${moreRoom(room)}`,
  )
}

export function reportLosses(
  solution: Solution,
  { items, fits, losses }: Placement,
  row: FilledRow,
  advice: Advice,
): void {
  const { dropped, room } = solution
  for (const [index, barcode] of row.barcodes.entries()) {
    const fit = fits[index]!
    reportUndersize(row, index, fit, advice)
    try {
      // Too much reduction is refused here, where the row is known, and not by a writer.
      if (barcode.settings.reduce) figure(barcode, fit.module)
    } catch (error) {
      row.refuse(index, error)
    }
  }
  for (const loss of losses) reportLoss(loss, room, row, advice)
  if (isFarSmaller(solution)) warnOfSmallText(items, room, row)
  if (dropped.length === 0) return
  const pattern = dropped.flatMap((part) => (part instanceof Text ? part.pattern : []))
  const cause = droppedLines(dropped.toReversed().map(textOf))
  row.notify(pattern, 'text-cut', `${cause} ${advice(row)}`)
}

export function checkPrice(parts: readonly Part[], row: FilledRow): void {
  const price = parts.find((part) => isPrice(part) && isShown(part))
  const fix = 'or leave the row out with where.'
  if (!(price instanceof Text)) {
    row.notify([], 'missing-price', `The price is empty. Fill it, ${fix}`)
  } else if (!/[1-9]/.test(price.paragraph.text) && price.paragraph.text.includes('0')) {
    const cause = `The label would show a price of ${quote(price.paragraph.text)}.`
    row.notify(price.pattern, 'zero-price', `${cause} Correct it, ${fix}`)
  }
}

/** Names the symbols that do not fit even alone, or else all, which do not fit together. */
export function refuseSymbols(
  parts: readonly Part[],
  room: Room,
  row: FilledRow,
  endless: keyof Size | undefined,
): void {
  const rows = parts.filter((part) => part instanceof SymbolRow)
  const trial = { room, size: room.text, surplus: 0, undersized: true }
  const claims = rows.flatMap((one) =>
    one.shares(room.width, trial).map((width, index) => ({ ...one.symbols[index]!, width })),
  )
  const unfitting = claims.filter(({ sizer, width }) => !sizer.least(width, trial))
  const height = unfitting.length > 0 ? room.height : room.height / rows.length
  for (const { index, barcode, width } of unfitting.length > 0 ? unfitting : claims) {
    row.refuse(index, doesNotFit(barcode, { width, height }, endless))
  }
}
