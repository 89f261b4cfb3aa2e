// The stock that the options ask for: one that has a name, or any other from its measures.
import { describeSize, parseSize, type Size } from '@quietzone/catalog/drawing'
import { type Pair } from '@quietzone/catalog/template'
import { badOption } from '@quietzone/core'
import { namedStock } from './find.ts'
import { roll, sheet, tape, type Stock } from './stock.ts'
import type { LabelOptions } from '../options.ts'

/** Makers round their measures, so a sheet may seem to overhang its page by this much. */
const TOLERANCE = 0.1

/** Unless the options say otherwise, labels touch, as many as fit, in the middle of the page. */
function customSheet(label: Size, page: Size, options: LabelOptions): Stock {
  const size: Pair = [label.width, label.height]
  const pitch = options.pitch ?? size
  const axes = [page.width, page.height].map((length, axis) => {
    const free = length - 2 * (options.margin?.[axis] ?? 0) - size[axis]!
    const count =
      options.grid?.[axis] ?? Math.max(1, Math.floor((free + TOLERANCE) / pitch[axis]!) + 1)
    const span = (count - 1) * pitch[axis]! + size[axis]!
    const margin = options.margin?.[axis] ?? Math.max(0, (length - span) / 2)
    return { count, margin, end: margin + span, overhangs: margin + span > length + TOLERANCE }
  })
  const [across, down] = axes as [(typeof axes)[0], (typeof axes)[0]]
  if (pitch.some((step, axis) => step < size[axis]! - TOLERANCE)) {
    throw badOption(
      `The pitch is less than the label's ${describeSize(label)}, so labels would overlap. ` +
        'Measure it from the edge of one label to the same edge of the next.',
    )
  }
  if (across.overhangs || down.overhangs) {
    const needed = describeSize({ width: across.end, height: down.end })
    throw badOption(
      `These labels need ${needed}, but the paper is ${describeSize(page)}. ` +
        'Check the stock, grid, margin and pitch.',
    )
  }
  const grid: Pair = [across.count, down.count]
  return sheet('custom', page, size, grid, [across.margin, down.margin], pitch)
}

/** Reads `62x29mm`, `40mm-round`, `60x40mm-round` or `62mm-tape`. */
function measuredStock(text: string, options: LabelOptions): Stock | undefined {
  const [, measure = '', kind = ''] = /^(.*?)(?:[ -](round|tape))?$/is.exec(text)!
  const width = kind ? parseSize(`${measure},${measure}`) : undefined
  if (/tape/i.test(kind)) return width && tape('custom', width.width)
  const label = width ?? parseSize(measure)
  if (!label) return undefined
  const stock = options.paper
    ? customSheet(label, options.paper, options)
    : roll('custom', [label.width, label.height])
  return { ...stock, round: kind !== '' }
}

/** @throws {BarcodeError} */
export function resolveStock(name: string, options: LabelOptions): Stock {
  const measured = measuredStock(name, options)
  if (measured && options.paper && !measured.endless) return measured
  const stock = measured ?? namedStock(name)
  const otherPaper = options.paper && describeSize(options.paper) !== describeSize(stock.page)
  const extra = (['grid', 'margin', 'pitch'] as const).find((option) => options[option])
  if (!otherPaper && !extra) return stock
  throw badOption(
    `The option ${extra ?? 'paper'} describes a custom sheet. Remove it, or give the label's size ` +
      'and the paper, as in stock=63.5x38.1mm paper=A4.',
  )
}
