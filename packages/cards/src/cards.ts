// A catalog that flows with its page: a grid of cards, or a table if `layout` says so.
import { renderHtml } from '@quietzone/core'
import { fold, splitFormat, type Table } from '@quietzone/data'
import {
  fieldBesideTemplate,
  fillTemplate,
  hasTemplate,
  refused,
  type CatalogContext,
  type Fields,
  type Job,
  type Outcome,
  type Placeholders,
  type Renderer,
  type Template,
} from '@quietzone/template'
import { grid } from './grid.ts'
import { Headings } from './headings.ts'
import type { CardOptions } from './options.ts'
import { pageRuleLink } from './pages.ts'
import { priceList } from './price-list.ts'

/** What a card without a template takes for its title, unless the options name a column. */
const TITLE_COLUMNS = ['name', 'title', 'product name', 'product', 'item name', 'description']

function withDefaultTitle(fields: Fields, { columns }: Table): Fields {
  const { value, title } = fields
  if (!value || title) return fields
  const encoded = [value, ...splitFormat(value).map(({ column }) => column)].map(fold)
  const others = columns.map(fold).filter((column) => !encoded.includes(column))
  const isOnlyOne = (name: string): boolean => others.filter((one) => one === name).length === 1
  return { ...fields, title: TITLE_COLUMNS.find(isOnlyOne) }
}

function renderer(options: CardOptions, template: Template, placeholders: Placeholders): Renderer {
  const headings = new Headings(options, template)
  const arrange = options.layout === 'table' ? priceList : grid
  const { fill, makeRoom, assemble } = arrange(options, template, placeholders, headings)
  return {
    draw(row) {
      const barcodes = row.barcodes.map((barcode, index) => {
        try {
          makeRoom(barcode, index, row)
          return renderHtml(barcode)
        } catch (error) {
          row.refuse(index, error)
          return ''
        }
      })
      return fill({ ...row, barcodes })
    },
    assemble: (groups) => assemble(groups, pageRuleLink(options) + headings.contents(groups)),
  }
}

/** Gives one element of HTML. Bad input is reported in the result, never thrown. */
export function renderCards(job: Job<CardOptions>, context: CatalogContext): Outcome<string> {
  const { options } = job
  const { image, title, subtitle, price, value } = options
  if (title && !value && hasTemplate(job)) {
    const hint = 'For a line on each printed page, use running-title.'
    return refused(fieldBesideTemplate('title', title, hint), job.at, context)
  }
  const fields = { image, title, subtitle, price, value }
  return fillTemplate(job, context, {
    fields,
    completeFields: (table) => withDefaultTitle(fields, table),
    renderer: (template, placeholders, complete) =>
      renderer({ ...options, ...complete }, template, placeholders),
  })
}
