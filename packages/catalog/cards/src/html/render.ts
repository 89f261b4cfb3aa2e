// A catalog that flows with its page.
import {
  compileFill,
  escapeCell,
  type CatalogContext,
  type DrawnGroup,
  type RowWithGaps,
  type Job,
  type Outcome,
  type Renderer,
} from '@quietzone/catalog/template'
import { renderHtml } from '@quietzone/core'
import { fillCards, type Plan } from '../cards.ts'
import type { CardOptions } from '../options.ts'
import { Products, type Variant } from '../products.ts'
import { grid } from './grid.ts'
import { Headings } from './headings.ts'
import { lineSheet } from './line-sheet.ts'
import { lookOf } from './looks.ts'
import { pageRuleLink } from './page-rule.ts'
import { priceList } from './price-list.ts'

const ARRANGEMENTS = { grid, 'price-list': priceList, 'line-sheet': lineSheet }

/** A colour that is chosen for paper is too dark on a dark page. */
export function accentOnScreen(accent: string): string {
  return `light-dark(${accent},color-mix(in oklab,${accent} 45%,#fff))`
}

function errorHtml(message: string): string {
  return `<span class="qz-error">${escapeCell(message)}</span>`
}

function renderer(plan: Plan): Renderer<string> | Renderer<Variant<string>> {
  const { options, template, names } = plan
  const headings = new Headings(options, template)
  const arrangement = ARRANGEMENTS[plan.design](plan, headings)
  const filling = (row: RowWithGaps) => {
    const barcodes = row.barcodes.map((barcode, index) => {
      if (!barcode) return row.error && index === 0 ? errorHtml(row.error.full) : ''
      try {
        arrangement.makeRoom(barcode, index, row)
        return renderHtml(barcode)
      } catch (error) {
        row.refuse(index, error)
        return ''
      }
    })
    return { ...row, barcodes }
  }
  const assemble = (groups: DrawnGroup[]): string => {
    const { className = '', style = [] } = arrangement.root?.() ?? {}
    if (options.accent) style.push(`--q-accent:${accentOnScreen(options.accent)}`)
    const classes = `qz-catalog${className}${options.accent ? ' qz-accent' : ''}`
    const styled = style.length > 0 ? ` style="${style.join(';')}"` : ''
    const top = pageRuleLink(options, lookOf(plan)) + headings.contents(groups)
    return `<div class="${classes}"${styled}>${top}${arrangement.body(groups)}</div>`
  }
  if (!options.product) {
    const fill = compileFill(arrangement.parts, names)
    return { draw: (row) => arrangement.row(fill(filling(row))), assemble }
  }
  const parts = arrangement.parts.filter((node) => node.type !== 'text' || node.value.trim())
  const fills = parts.map((part) => compileFill([part], names))
  const products = new Products(options, parts, names)
  return {
    adjustTable: products.adjustTable,
    draw(row) {
      const filled = filling(row)
      return { cells: row.cells, parts: fills.map((fill) => fill(filled)) }
    },
    assemble: (groups: DrawnGroup<Variant<string>>[]) =>
      assemble(
        groups.map(({ heading, items }) => ({
          heading,
          items: products.gather(items).map(arrangement.product),
        })),
      ),
  }
}

/** Gives one element of HTML. Bad input is reported in the result, never thrown. */
export function renderCards(job: Job<CardOptions>, context: CatalogContext): Outcome<string> {
  return fillCards<unknown, string>(job, context, renderer)
}
