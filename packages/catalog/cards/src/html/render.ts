// A catalog that flows with its page.
import { LIMITS, megabytes, pastLimit } from '@quietzone/catalog/data'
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
import { renderHtml } from '@quietzone/core'
import { fillCards } from '../cards.ts'
import type { CardOptions } from '../options.ts'
import type { Plan } from '../plan.ts'
import { alone, Products, type Variant } from '../products.ts'
import { moduleOnScreen, modulesAcross } from '../room.ts'
import type { Arrangement } from './arrangement.ts'
import { grid } from './grid.ts'
import { Headings } from './headings.ts'
import { lineSheet } from './line-sheet.ts'
import { COMMON } from './looks/common.ts'
import { narrowRules } from './looks/narrow.ts'
import { pageRuleLink } from './page-rule.ts'
import { priceList } from './price-list.ts'
import { ProductIndex } from './product-index.ts'

const ARRANGEMENTS = { grid, 'price-list': priceList, 'line-sheet': lineSheet }

/** The most px that a barcode claims on screen: two such cards fit a documentation theme's column. */
const MOST_ON_SCREEN = 310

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

/** The catalog's start tag, and the link to its rules. */
function opening(options: CardOptions, arrangement: Arrangement, widest: number): string {
  const { accent, imageFit } = options
  const columns = arrangement.columns?.()
  const narrow = arrangement.table && narrowRules(arrangement.table, widest)
  const classes = ['qz-catalog']
  if (columns) classes.push('qz-fit')
  if (narrow) classes.push(narrow.className)
  if (imageFit === 'cover') classes.push('qz-cropped')
  const style = columns
    ? [`--q-columns:${columns}`, `--q-symbol:${Math.min(widest, MOST_ON_SCREEN)}px`]
    : [`--q-symbol:${widest}px`]
  if (accent) style.push(`--q-accent:${accentOnScreen(accent)}`, accentAsFill(accent))
  const link = pageRuleLink(options, COMMON + arrangement.css + (narrow?.rules ?? ''))
  return `<div class="${classes.join(' ')}" style="${style.join(';')}">${link}`
}

function renderer(plan: Plan): Renderer<Variant<string>> {
  const { options, template, names } = plan
  const headings = new Headings(options, template)
  const arrangement = ARRANGEMENTS[plan.design](plan, headings)
  const fills = arrangement.parts.map((part) => compileFill([part], names))
  const products = options.product ? new Products(options, arrangement.parts, names) : undefined
  const index = options.index ? new ProductIndex(plan, headings) : undefined
  let widest = 0
  let length = 0

  function barcodesOf(row: RowWithGaps): string[] {
    return row.barcodes.map((given, at) => {
      if (!given) return row.error && at === 0 ? errorHtml(row.error.full) : ''
      try {
        arrangement.makeRoom(given, at, row)
        const barcode = row.barcodes[at]!
        widest = Math.max(widest, Math.ceil(modulesAcross(barcode) * moduleOnScreen(barcode)))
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
      length += html.length
      if (length > LIMITS.htmlLength) {
        const most = megabytes(LIMITS.htmlLength)
        throw pastLimit(`Its HTML is past the limit of ${most}. Split it, with the option where.`)
      }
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
      const top = opening(options, arrangement, widest) + headings.contents()
      return `${top}${body}${index?.html() ?? ''}</div>`
    },
  }
}

/** Gives one element of HTML. Bad input is reported in the result, never thrown. */
export function renderCards(job: Job<CardOptions>, context: CatalogContext): Outcome<string> {
  return fillCards(job, context, renderer)
}
