// What a catalog of cards is made of, whether it becomes HTML or pages: its fields and its design.
import { fold, shopFields, splitFormat, type Table } from '@quietzone/catalog/data'
import {
  badOption,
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
} from '@quietzone/catalog/template'
import type { CardOptions } from './options.ts'

/** A catalog, once its columns are known. */
export interface Plan {
  options: CardOptions
  template: Template
  names: Placeholders
  design: 'grid' | 'price-list' | 'line-sheet'
  hasTemplate: boolean
}

/** What a card without a template takes for its title, unless the options name a column. */
const TITLE_COLUMNS = ['name', 'title', 'product name', 'product', 'item name', 'description']

function defaultTitle(value: string, { columns }: Table): string | undefined {
  const encoded = [value, ...splitFormat(value).map(({ column }) => column)].map(fold)
  const others = columns.map(fold).filter((column) => !encoded.includes(column))
  return TITLE_COLUMNS.find((name) => others.filter((one) => one === name).length === 1)
}

/** In the order in which they are shown. */
function fieldsOf(options: CardOptions, table?: Table): Fields {
  const shop = table && options.product ? shopFields(table) : {}
  const { value, image = shop.image, subtitle = shop.subtitle, price = shop.price } = options
  const title = options.title ?? (table && value ? defaultTitle(value, table) : undefined)
  return { image, title, subtitle, price, value }
}

function designOf(job: Job<CardOptions>): Plan['design'] {
  const { layout, product, columns } = job.options
  if (layout === 'table') return 'price-list'
  return product && !layout && !columns && !hasTemplate(job) ? 'line-sheet' : 'grid'
}

function conflictIn(job: Job<CardOptions>): Error | undefined {
  const { title, value, contents, group, columns, layout } = job.options
  if (title && !value && hasTemplate(job)) {
    const hint = 'For a line on each printed page, use running-title.'
    return fieldBesideTemplate('title', title, hint)
  }
  if (contents && !group) {
    return badOption('The option contents lists the groups. Add one, as in group=category.')
  }
  if (!columns || layout !== 'table') return undefined
  return badOption('The option columns is for cards. Remove it, or layout.')
}

/** Bad input is reported in the result, never thrown. */
export function fillCards<Drawn, Output>(
  job: Job<CardOptions>,
  context: CatalogContext,
  renderer: (plan: Plan) => Renderer<Drawn, Output>,
): Outcome<Output> {
  const { options } = job
  const conflict = conflictIn(job)
  if (conflict) return refused(conflict, job.at, context)
  return fillTemplate(job, context, {
    fields: fieldsOf(options),
    completeFields: (table) => fieldsOf(options, table),
    columns: options.product ? [options.product] : [],
    renderer: (template, names, fields) =>
      renderer({
        options: { ...options, ...fields },
        template,
        names,
        design: designOf(job),
        hasTemplate: hasTemplate(job),
      }),
  })
}
