// Fits rows to labels whose text a browser sets, for a template that has CSS of its own.
import { count } from '@quietzone/data'
import { mm, sizedSymbol, type Flow } from '@quietzone/drawing'
import { shapeOf } from '@quietzone/layout'
import { badOption, escapeCell, type FilledRow } from '@quietzone/template'
import { areaOf, roomsOf } from '../fitting/area.ts'
import { doesNotFit, undersizeWarning } from '../fitting/undersize.ts'
import type { LabelOptions } from '../options.ts'
import type { Printed } from '../pages.ts'
import type { Stock } from '../stock/stock.ts'
import { isText, LEAD_SCALE, type Line, type TextLine } from './lines.ts'
import { captionOf, LINE_HEIGHT, planLabel, withoutCaption, type Plan } from './plan.ts'

/**
 * In mm. Text grows with the root of a label's height, since a taller label is there to hold more:
 * from about 5 pt, which can just be read, to 13 pt.
 */
const TEXT = { perRootOfHeight: 0.58, least: 1.9, most: 4.6 }

/** @throws {BarcodeError} If the options ask for what only our own layout does. */
function checkOptions(options: LabelOptions, stock: Stock, reason: string): void {
  const option = (['align', 'font'] as const).find((name) => options[name])
  if (!option && !stock.endless) return
  throw badOption(
    `${option ? `The option ${option}` : 'Continuous tape'} is not for labels that a browser lays ` +
      `out, and these need one, as they have ${reason}. Remove one or the other.`,
  )
}

/** Each barcode as HTML, which is empty for one that is refused. */
function symbolsOf(row: FilledRow, { places, beside }: Plan): { html: string; sizes: string }[] {
  return row.barcodes.map((barcode, index) => {
    const { fit, room } = places[index]!
    try {
      if (fit.verdict === 'too-small') throw doesNotFit(barcode, room)
      if (fit.verdict !== 'good') row.notifyOf(index, 'unsorted', undersizeWarning(barcode, fit))
      return sizedSymbol(beside ? withoutCaption(barcode) : barcode, fit.module, fit.bars)
    } catch (error) {
      row.refuse(index, error)
      return { html: '', sizes: '' }
    }
  })
}

function contentOf(row: FilledRow, lines: readonly Line[], plan: Plan, symbols: string[]): string {
  const fill = (line: TextLine): string => line.fill({ ...row, barcodes: symbols })
  if (plan.beside) {
    const caption = escapeCell(captionOf(row.barcodes[0]!))
    const number = caption && `<div class="qz-number" translate="no">${caption}</div>`
    return `${symbols[0]}<div>${plan.kept.map(fill).join('')}${number}</div>`
  }
  const filled = lines.map((line) => {
    if (isText(line)) return plan.kept.includes(line) ? fill(line) : ''
    const html = line.map((index) => symbols[index]).join('')
    return line.length > 1 ? `<div class="qz-row">${html}</div>` : html
  })
  return filled.join('')
}

/**
 * `reason` is why the labels need a browser.
 * @throws {BarcodeError}
 */
export function flowFitter(
  lines: readonly Line[],
  stock: Stock,
  options: LabelOptions,
  reason: string,
): { fit(row: FilledRow): Printed } {
  checkOptions(options, stock, reason)
  const area = areaOf(stock, options)
  const { width, height } = roomsOf(area, true)[0]!
  const box = {
    x: (area.label.width - width) / 2 + area.shift.x,
    y: (area.label.height - height) / 2 + area.shift.y,
    width,
    height,
  }
  const font = Math.min(TEXT.most, Math.max(TEXT.least, TEXT.perRootOfHeight * Math.sqrt(height)))
  const text = `--q-text:${mm(font)};--q-leading:${LINE_HEIGHT};--q-lead:${LEAD_SCALE}em`
  const plans = new Map<string, Plan>()

  function fit(row: FilledRow): Printed {
    const shapes = row.barcodes.map(shapeOf).join(';')
    const plan = plans.get(shapes) ?? planLabel(lines, row.barcodes, { width, height, font })
    plans.set(shapes, plan)
    const sized = symbolsOf(row, plan)
    // The label gives the first symbol its size, and any that is like it.
    const usual = sized[0]?.sizes ?? ''
    const symbols = sized.map(({ html, sizes }) =>
      sizes && sizes !== usual ? `<span style="${sizes}">${html}</span>` : html,
    )
    const dropped = lines.filter(isText).length - plan.kept.length
    if (dropped > 0 && !symbols.includes('')) {
      const lost = count(dropped, 'line')
      row.notify(
        [],
        'unsorted',
        `The label has no room for ${lost} of its text. Use a taller one to keep all.`,
      )
    }
    const html = contentOf(row, lines, plan, symbols)
    const sizes = `${text};--q-wraps:${plan.wraps};${usual}`
    const module = Math.max(0, ...plan.places.map((place) => place.fit.module))
    const flow: Flow = { kind: 'flow', ...box, html, sizes, module, beside: plan.beside }
    return { items: [flow], size: stock.label }
  }
  return { fit }
}
