// Fits rows to labels whose text a browser sets, for a template that has CSS of its own.
import { renderHtml, type Barcode } from '@quietzone/core'
import { count } from '@quietzone/data'
import { mm, type Flow, type Size } from '@quietzone/drawing'
import { shapeOf, type Fit } from '@quietzone/layout'
import { badOption, escapeCell, type FilledRow } from '@quietzone/template'
import { areaOf, roomsOf } from '../fitting/area.ts'
import { doesNotFit, undersizeWarning } from '../fitting/undersize.ts'
import type { LabelOptions } from '../options.ts'
import type { Printed } from '../pages.ts'
import type { Stock } from '../stock/stock.ts'
import { isText, LEAD_SCALE, type Line } from './lines.ts'
import {
  captionOf,
  LINE_HEIGHT,
  planLabel,
  withoutCaption,
  type FlowRoom,
  type Plan,
} from './plan.ts'

/**
 * In mm. Text grows with the root of a label's height, since a taller label is there to hold more:
 * from about 5 pt, which can just be read, to 13 pt.
 */
const TEXT = { perRootOfHeight: 0.58, least: 1.9, most: 4.6 }

/** @throws {BarcodeError} If the options ask for what only our own layout does. */
function checkOptions(options: LabelOptions, stock: Stock, reason: string): void {
  const option = (['turn', 'align', 'font'] as const).find((name) => options[name])
  if (!option && !stock.endless) return
  throw badOption(
    `${option ? `The option ${option}` : 'Continuous tape'} is not for labels that a browser lays ` +
      `out, and these need one, as they have ${reason}. Remove one or the other.`,
  )
}

function sizeOf({ module, bars }: Fit): string {
  return `--q-fit:${mm(module)};--qz-height:${mm(bars)}`
}

/** `usual` is the size that the label gives its symbols. */
function symbolHtml(barcode: Barcode, fit: Fit, usual: Fit): string {
  const { settings } = barcode
  if (settings.output === 'svg' || settings.reduce) {
    const svg = { ...settings, height: fit.bars, output: 'svg' as const }
    return renderHtml({ ...barcode, module: fit.module, settings: svg })
  }
  // A height that the author set stays on the element, where the core checks it.
  const html = renderHtml({ ...barcode, module: undefined })
  return sizeOf(fit) === sizeOf(usual) ? html : `<span style="${sizeOf(fit)}">${html}</span>`
}

/** The HTML of each barcode, which is empty for one that is refused. */
function symbolsOf(row: FilledRow, { places, beside }: Plan): string[] {
  return row.barcodes.map((barcode, index) => {
    const { fit, room } = places[index]!
    try {
      if (fit.verdict === 'too-small') throw doesNotFit(barcode, room)
      if (fit.verdict !== 'good') row.warnOf(index, undersizeWarning(barcode, fit))
      return symbolHtml(beside ? withoutCaption(barcode) : barcode, fit, places[0]!.fit)
    } catch (error) {
      row.refuse(index, error)
      return ''
    }
  })
}

export class FlowFitter {
  readonly #label: Size
  readonly #room: FlowRoom
  readonly #lines: readonly Line[]
  /** By the shapes of a row's barcodes. */
  readonly #plans = new Map<string, { plan: Plan; blank: Flow }>()

  /**
   * `reason` is why the labels need a browser.
   * @throws {BarcodeError}
   */
  constructor(lines: readonly Line[], stock: Stock, options: LabelOptions, reason: string) {
    checkOptions(options, stock, reason)
    const { width, height } = roomsOf(areaOf(stock, options), true)[0]!
    const font = Math.min(TEXT.most, Math.max(TEXT.least, TEXT.perRootOfHeight * Math.sqrt(height)))
    this.#label = stock.label
    this.#room = { width, height, font }
    this.#lines = lines
  }

  fit(row: FilledRow): Printed {
    const { plan, blank } = this.#plan(row.barcodes)
    const symbols = symbolsOf(row, plan)
    const dropped = this.#lines.filter(isText).length - plan.kept.length
    if (dropped > 0 && !symbols.includes('')) {
      const lines = count(dropped, 'line')
      row.warn([], `The label has no room for ${lines} of its text. Use a taller one to keep all.`)
    }
    return { items: [{ ...blank, html: this.#html(row, plan, symbols) }], size: this.#label }
  }

  #html(row: FilledRow, { beside, kept }: Plan, symbols: string[]): string {
    const filling = { ...row, barcodes: symbols }
    if (beside) {
      const caption = escapeCell(captionOf(row.barcodes[0]!))
      const number = caption && `<div class="qz-number" translate="no">${caption}</div>`
      return `${symbols[0]}<div>${kept.map(({ fill }) => fill(filling)).join('')}${number}</div>`
    }
    const lines = this.#lines.map((line) => {
      if (isText(line)) return kept.includes(line) ? line.fill(filling) : ''
      const html = line.map((index) => symbols[index]).join('')
      return line.length > 1 ? `<div class="qz-row">${html}</div>` : html
    })
    return lines.join('')
  }

  #plan(barcodes: Barcode[]): { plan: Plan; blank: Flow } {
    const shapes = barcodes.map(shapeOf).join(';')
    if (!this.#plans.has(shapes)) {
      const plan = planLabel(this.#lines, barcodes, this.#room)
      this.#plans.set(shapes, { plan, blank: this.#blank(plan) })
    }
    return this.#plans.get(shapes)!
  }

  #blank({ places, wraps, beside }: Plan): Flow {
    const { width, height, font } = this.#room
    const text = `--q-text:${mm(font)};--q-leading:${LINE_HEIGHT};--q-lead:${LEAD_SCALE}em`
    return {
      kind: 'flow',
      x: (this.#label.width - width) / 2,
      y: (this.#label.height - height) / 2,
      width,
      height,
      html: '',
      sizes: `${text};--q-wraps:${wraps};${places[0] ? sizeOf(places[0].fit) : ''}`,
      module: Math.max(0, ...places.map(({ fit }) => fit.module)),
      beside,
    }
  }
}
