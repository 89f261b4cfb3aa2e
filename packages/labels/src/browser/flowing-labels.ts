// Rows as HTML labels whose text a browser sets, for a template that has CSS of its own.
import { mm } from '@quietzone/drawing'
import {
  badOption,
  escapeCell,
  type DrawnGroup,
  type FilledRow,
  type Renderer,
  type Placeholders,
  type Template,
} from '@quietzone/template'
import { renderHtml, type Barcode } from '@quietzone/core'
import { count } from '@quietzone/data'
import { LARGEST_MODULE, shapeOf, type Fit } from '@quietzone/layout'
import { areaOf, roomsOf } from '../fitting/area.ts'
import { checkSkip } from '../pages.ts'
import { resolveStock } from '../stock/resolve.ts'
import type { Stock } from '../stock/stock.ts'
import { doesNotFit, undersizeWarning } from '../fitting/undersize.ts'
import { isText, LEAD_SCALE, splitLines, type Line } from './lines.ts'
import { captionOf, LINE_HEIGHT, planLabel, withoutCaption, type Face, type Plan } from './plan.ts'
import { assembleSheets } from './sheets.ts'
import type { LabelOptions } from '../options.ts'

/** How much the stylesheet enlarges a sheet for print, unless that makes its modules too large. */
const MOST_ZOOM = 4

/** @throws {BarcodeError} If the options ask for what only our own layout does. */
function checkOptions(options: LabelOptions, stock: Stock, reason: string): void {
  const option = (['design', 'turn', 'align', 'font'] as const).find((name) => options[name])
  if (!option && !stock.endless) return
  throw badOption(
    `${option ? `The option ${option}` : 'Continuous tape'} is not for labels that a browser lays ` +
      `out, and these need one, as they have ${reason}. Remove one or the other.`,
  )
}

export class FlowingLabels implements Renderer {
  readonly #options: LabelOptions
  readonly #stock: Stock
  readonly #face: Face
  readonly #lines: Line[]
  readonly #textLines: number
  readonly #plans = new Map<string, Plan>()
  /** The first label's sizes. They are set once on the root, and again only where they differ. */
  #usualSize: string | undefined
  #usualWraps: number | undefined
  #dpi: number | undefined
  #zoom: number = MOST_ZOOM

  /** `reason` is why the labels need a browser. */
  constructor(options: LabelOptions, template: Template, names: Placeholders, reason: string) {
    this.#options = options
    this.#stock = resolveStock(options.stock!, options)
    checkSkip(this.#stock, options)
    checkOptions(options, this.#stock, reason)
    const { width, height } = roomsOf(areaOf(this.#stock, options), true)[0]!
    this.#face = { width, height, font: Math.min(4.6, Math.max(1.9, 0.58 * Math.sqrt(height))) }
    this.#lines = splitLines(template.nodes, names)
    this.#textLines = this.#lines.filter(isText).length
  }

  draw(item: FilledRow): string {
    const { barcodes } = item
    const plan = this.#plan(barcodes)
    const drawn = barcodes.map((barcode, index) => {
      const { fit, room } = plan.places[index]!
      try {
        if (fit.verdict === 'too-small') throw doesNotFit(barcode, room)
        if (fit.verdict !== 'good') item.warnOf(index, undersizeWarning(barcode, fit))
        return this.#sized(plan.beside ? withoutCaption(barcode) : barcode, fit)
      } catch (error) {
        item.refuse(index, error)
        return ''
      }
    })
    const dropped = this.#textLines - plan.kept.length
    if (dropped > 0 && !drawn.includes('')) {
      const lines = count(dropped, 'line')
      item.warn([], `The label has no room for ${lines} of its text. Use a taller one to keep all.`)
    }
    this.#usualWraps ??= plan.wraps
    const style = plan.wraps === this.#usualWraps ? '' : ` style="--q-wraps:${plan.wraps}"`
    const filling = { ...item, barcodes: drawn }
    if (plan.beside) {
      const caption = escapeCell(captionOf(barcodes[0]!))
      const number = caption && `<div class="qz-number" translate="no">${caption}</div>`
      const text = plan.kept.map(({ fill }) => fill(filling)).join('') + number
      return `<div class="qz-label qz-beside"${style}>${drawn[0]}<div>${text}</div></div>`
    }
    const lines = this.#lines.map((line) => {
      if (isText(line)) return plan.kept.includes(line) ? line.fill(filling) : ''
      const html = line.map((index) => drawn[index]).join('')
      return line.length > 1 ? `<div class="qz-row">${html}</div>` : html
    })
    return `<div class="qz-label"${style}>${lines.join('')}</div>`
  }

  assemble(groups: DrawnGroup[]): string {
    const labels = groups.flatMap(({ items }) => items)
    const text = `--q-leading:${LINE_HEIGHT};--q-lead:${LEAD_SCALE}em;--q-wraps:${this.#usualWraps}`
    const style = `--q-zoom:${this.#zoom};${text};${this.#usualSize ?? ''}`
    return assembleSheets(labels, this.#stock, this.#face, this.#options, { style, dpi: this.#dpi })
  }

  #plan(barcodes: Barcode[]): Plan {
    const shape = barcodes.map(shapeOf).join(';')
    const plan = this.#plans.get(shape) ?? planLabel(this.#lines, barcodes, this.#face)
    this.#plans.set(shape, plan)
    return plan
  }

  #sized(barcode: Barcode, { module, bars }: Fit): string {
    const { settings } = barcode
    this.#dpi ??= settings.dpi
    this.#zoom = Math.min(this.#zoom, Math.floor(LARGEST_MODULE / module) || 1)
    if (settings.output === 'svg' || settings.reduce) {
      return renderHtml({
        ...barcode,
        module,
        settings: { ...settings, height: bars, output: 'svg' },
      })
    }
    // A height that the author set stays on the element, where the core checks it.
    const html = renderHtml({ ...barcode, module: undefined })
    const size = `--q-fit:${mm(module)};--qz-height:${mm(bars)}`
    this.#usualSize ??= size
    return size === this.#usualSize ? html : `<span style="${size}">${html}</span>`
  }
}
