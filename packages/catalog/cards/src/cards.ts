// What a catalog of cards is made of, whether it becomes HTML or pages: its fields and its design.
import { fold, shopColumn, splitFormat, type Table } from '@quietzone/catalog/data'
import {
  descendantsOf,
  fieldBesideTemplate,
  fillTemplate,
  hasTemplate,
  placeholdersOf,
  refused,
  showsFormerPrice,
  textIn,
  writtenLike,
  type CatalogContext,
  type Fields,
  type Job,
  type Outcome,
  type Pattern,
  type Renderer,
} from '@quietzone/catalog/template'
import { badOption } from '@quietzone/core'
import type { Element, ElementContent } from 'hast'
import type { CardOptions } from './options.ts'
import type { Plan } from './plan.ts'
import { fieldNodes, isBlank, variantTableIn } from './table.ts'

/** Whether each card begins with a picture that stands alone and has no size of its own. */
function leadsWithPhoto([first]: ElementContent[]): boolean {
  const content = descendantsOf(first ? [first] : [])
  const hasText = textIn(content).trim() !== ''
  const isPhoto = (node: ElementContent): boolean =>
    node.type === 'element' &&
    node.tagName === 'img' &&
    !(node.properties.width ?? node.properties.height)
  const isOther = (node: ElementContent): boolean =>
    node.type === 'element' && !isPhoto(node) && !/^(p|a|div|figure)$/.test(node.tagName)
  return content.some(isPhoto) && !hasText && !content.some(isOther)
}

/** What a card without a template takes for its title, unless the options name a column. */
const TITLE_COLUMNS = ['name', 'title', 'product name', 'product', 'item name', 'description']

function defaultTitle(taken: string[], { columns }: Table): string | undefined {
  const names = taken.map((field) => field.replace(/^\{(.*)\}$/, '$1'))
  const shown = names.flatMap((name) => [name, ...splitFormat(name).map(({ column }) => column)])
  const others = columns.map(fold).filter((column) => !shown.map(fold).includes(column))
  return TITLE_COLUMNS.find((name) => others.filter((one) => one === name).length === 1)
}

/** Enough of a shop's description for a few lines. */
const SHOP_DESCRIPTION = 200

/** What a shop's export gives the options. Its variants share a card unless the author chose the barcode. */
function withShopDefaults(options: CardOptions, { shop }: Table): CardOptions {
  if (!shop) return options
  const { product, description, group: _, ...slots } = shop.defaults
  const isList = options.layout === 'table'
  return {
    ...slots,
    ...(product && !isList && !options.value && { product }),
    ...(description && !isList && { description: `${description}:first ${SHOP_DESCRIPTION}` }),
    ...options,
  }
}

/** In the order in which they are shown. */
function fieldsOf(options: CardOptions, table?: Table): Fields {
  const { value, image, subtitle, price } = options
  const { badge, description } = options
  const was = options.was && price && table ? writtenLike(price, options.was, table) : options.was
  const title =
    options.title ?? (table && value ? defaultTitle([value, description ?? ''], table) : undefined)
  // A product's description stands once, above its variants.
  const texts = options.product ? { description, subtitle } : { subtitle, description }
  return { image, badge, title, ...texts, was, price, value }
}

function designOf(job: Job<CardOptions>, hasVariantTable: boolean): Plan['design'] {
  const { layout, product, columns } = job.options
  if (layout === 'table') return 'price-list'
  if (hasVariantTable) return (columns ?? 1) === 1 ? 'line-sheet' : 'grid'
  return product && !layout && !columns && !hasTemplate(job) ? 'line-sheet' : 'grid'
}

function conflictIn(job: Job<CardOptions>): Error | undefined {
  const { title, value, columns, layout } = job.options
  if (title && !value && hasTemplate(job)) {
    const hint = 'For a line on each printed page, use running-title.'
    return fieldBesideTemplate('title', title, hint)
  }
  if (!columns || layout !== 'table') return undefined
  return badOption('The option columns is for cards. Remove it, or layout.')
}

/** @throws {BarcodeError} If an option needs groups, and there are none. */
function checkGroups({ group, contents, newPage }: CardOptions): void {
  if (group || !(contents || newPage)) return
  const need = contents ? 'contents lists the groups' : 'new-page is for groups'
  throw badOption(`The option ${need}. Add one, as in group=category.`)
}

/** The same renderer, but a former price that is not above the price is an empty cell to it. */
function withoutLowerPrices<Drawn, Output>(
  renderer: Renderer<Drawn, Output>,
  plan: Plan,
): Renderer<Drawn, Output> {
  if (!plan.options.was || !plan.options.price) return renderer
  const { was: former, ...others } = fieldNodes(plan)
  const textOf = (node: Element | undefined): Pattern =>
    node?.children[0]?.type === 'text' ? plan.names.pattern(node.children[0].value) : []
  const [was, price] = [textOf(former), textOf(others.price)]
  const shared = Object.values(others).flatMap(textOf)
  const own = placeholdersOf(was).filter((index) => !shared.includes(index))
  return {
    ...renderer,
    draw(row) {
      if (showsFormerPrice(row, was, price)) return renderer.draw(row)
      const cells = row.cells.map((cell, index) => (own.includes(index) ? '' : cell))
      return renderer.draw({ ...row, cells })
    },
  }
}

/** Bad input is reported in the result, never thrown. */
export function fillCards<Drawn, Output>(
  job: Job<CardOptions>,
  context: CatalogContext,
  renderer: (plan: Plan) => Renderer<Drawn, Output>,
): Outcome<Output> {
  let { options } = job
  const conflict = conflictIn(job)
  if (conflict) return refused(conflict, job.at, context)
  return fillTemplate(job, context, {
    fields: fieldsOf(options),
    completeFields(table) {
      options = withShopDefaults(options, table)
      return fieldsOf(options, table)
    },
    defaultGroup: (table) => table.shop?.defaults.group,
    columns: [options.product, options.index].filter((name) => name !== undefined),
    renderer(template, names, fields, rowOptions) {
      options = { ...options, ...rowOptions }
      // In WooCommerce's own Name column each variation has a name, but cards show the product's.
      if (options.title === shopColumn('name') && fold(options.index ?? '') === 'name')
        options.index = options.title
      checkGroups(options)
      const hasVariants = options.product && options.layout !== 'table'
      const variantTable = hasVariants ? variantTableIn(template, names) : undefined
      const parts = template.nodes.filter((node) => !isBlank(node))
      const indexed = options.index ? names.pattern(names.standIn(options.index)) : []
      const plan: Plan = {
        options: { ...options, ...fields },
        template,
        names,
        design: designOf({ ...job, options }, variantTable !== undefined),
        hasTemplate: hasTemplate(job),
        parts,
        hasPhoto: leadsWithPhoto(parts),
        variantTable,
        indexCell: placeholdersOf(indexed)[0],
      }
      return withoutLowerPrices(renderer(plan), plan)
    },
  })
}
