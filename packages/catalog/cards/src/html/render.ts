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
import { isLight } from '@quietzone/catalog/typeset'
import { MM_PER_PX, renderHtml, type Barcode } from '@quietzone/core'
import { fillCards, type Plan } from '../cards.ts'
import type { CardOptions } from '../options.ts'
import { alone, Products, type Variant } from '../products.ts'
import { modulesAcross } from '../room.ts'
import { grid } from './grid.ts'
import { Headings } from './headings.ts'
import { lineSheet } from './line-sheet.ts'
import { COMMON } from './looks.ts'
import { pageRuleLink } from './page-rule.ts'
import { priceList } from './price-list.ts'
import { ProductIndex } from './product-index.ts'

const ARRANGEMENTS = { grid, 'price-list': priceList, 'line-sheet': lineSheet }

/** The most px that a barcode claims on screen: two such cards fit a documentation theme's column. */
const MOST_ON_SCREEN = 310
/** Beside a photo, a barcode of more px may have to shrink. An EAN-13 has fewer. */
const MOST_BESIDE_PHOTO = 240

/** A colour that is chosen for paper is too dark on a dark page. */
export function accentOnScreen(accent: string): string {
  return `light-dark(${accent},color-mix(in oklab,${accent} 45%,#fff))`
}

/** The declarations for whatever is filled with the accent, and for the text on it. */
export function accentAsFill(accent: string): string {
  return `--q-fill:${accent};--q-on-fill:${isLight(accent) ? '#000' : '#fff'}`
}

function errorHtml(message: string): string {
  return `<span class="qz-error">${escapeCell(message)}</span>`
}

function widthOnScreen(barcode: Barcode): number {
  const { module, encoded } = barcode
  const pixels = module ? Math.round(module / MM_PER_PX) : encoded.look.screen
  return Math.ceil(modulesAcross(barcode) * pixels)
}

function rootTag({ options, design }: Plan, widest: number, columns?: number): string {
  const { accent, imageFit } = options
  const fits = columns || (design !== 'price-list' && widest > MOST_BESIDE_PHOTO)
  const claimed = columns ? Math.min(widest, MOST_ON_SCREEN) : widest
  const classes = ['qz-catalog', fits && 'qz-fit', imageFit === 'cover' && 'qz-cropped']
  const style = [columns && `--q-columns:${columns}`, `--q-symbol:${claimed}px`]
  if (accent) style.push(`--q-accent:${accentOnScreen(accent)}`, accentAsFill(accent))
  return `<div class="${classes.filter(Boolean).join(' ')}" style="${style.filter(Boolean).join(';')}">`
}

function renderer(plan: Plan): Renderer<Variant<string>> {
  const { options, template, names } = plan
  const headings = new Headings(options, template)
  const arrangement = ARRANGEMENTS[plan.isWide ? 'line-sheet' : plan.design](plan, headings)
  const fills = arrangement.parts.map((part) => compileFill([part], names))
  const products = options.product ? new Products(options, arrangement.parts, names) : undefined
  const index = options.index ? new ProductIndex(plan, options.index, headings) : undefined
  let widest = 0

  function barcodesOf(row: RowWithGaps): string[] {
    return row.barcodes.map((barcode, at) => {
      if (!barcode) return row.error && at === 0 ? errorHtml(row.error.full) : ''
      try {
        arrangement.makeRoom(barcode, at, row)
        widest = Math.max(widest, widthOnScreen(barcode))
        return renderHtml(barcode)
      } catch (error) {
        row.refuse(at, error)
        return ''
      }
    })
  }

  function drawGroup(group: DrawnGroup<Variant<string>>): DrawnGroup {
    const items = (products?.gather(group.items) ?? group.items.map(alone)).map((product) => {
      const html = arrangement.product(product)
      return index?.add(product, group, html) ?? html
    })
    return { ...group, items }
  }

  return {
    adjustTable: products?.adjustTable,
    draw(row) {
      const filled = { ...row, barcodes: barcodesOf(row) }
      return { cells: row.cells, parts: fills.map((fill) => fill(filled)) }
    },
    assemble(groups) {
      const body = arrangement.body(groups.map(drawGroup))
      const root = rootTag(plan, widest, arrangement.columns?.())
      const top = pageRuleLink(options, COMMON + arrangement.css) + headings.contents()
      return `${root}${top}${body}${index?.html() ?? ''}</div>`
    },
  }
}

/** Gives one element of HTML. Bad input is reported in the result, never thrown. */
export function renderCards(job: Job<CardOptions>, context: CatalogContext): Outcome<string> {
  return fillCards(job, context, renderer)
}
