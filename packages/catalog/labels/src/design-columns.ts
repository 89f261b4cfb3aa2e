// The columns that a label's design takes by their names, where the options name none.
import { fold, listNames, type Table } from '@quietzone/catalog/data'
import { writtenLike } from '@quietzone/catalog/template'
import { badOption } from '@quietzone/core'
import type { LabelOptions } from './options.ts'

const THING = ['name', 'title', 'product name', 'product', 'item name', 'item', 'description']
const PRICE = ['price', 'regular price', 'retail price', 'variant price']
const PERSON = ['name', 'full name', 'recipient', 'addressee', 'contact', 'customer']
const ADDRESS = {
  first: ['first name', 'given name'],
  last: ['last name', 'surname', 'family name'],
  company: ['company', 'company name', 'organisation', 'organization'],
  street: ['street', 'street address', 'address', 'address 1', 'address line 1'],
  more: ['address 2', 'address line 2', 'street 2'],
  city: ['city', 'town'],
  state: ['state', 'province', 'region', 'county'],
  code: ['zip', 'zip code', 'postcode', 'postal code'],
  country: ['country'],
}

/** Gives a placeholder for the first of these names that is a column, or else nothing. */
type Finder = (names: readonly string[]) => string

function finderIn({ columns }: Table, taken: string | undefined): Finder {
  const squeeze = (name: string): string => fold(name).replace(/[ _-]/g, '')
  const free = columns.filter((column) => fold(column) !== fold(taken ?? ''))
  return (names) => {
    const found = names.flatMap((name) => free.filter((one) => squeeze(one) === squeeze(name)))
    return found.length > 0 ? `{${found[0]}}` : ''
  }
}

function joined(separator: string, ...parts: string[]): string {
  return parts.filter(Boolean).join(separator)
}

/** The city, the state and the postal code stand in the order of their columns. */
function addressLines(find: Finder, { columns }: Table): string {
  const place = [ADDRESS.city, ADDRESS.state, ADDRESS.code].map(find)
  const at = (placeholder: string): number => columns.indexOf(placeholder.slice(1, -1))
  const town = joined(' ', ...place.sort((one, other) => at(one) - at(other)))
  return joined('\n', find(ADDRESS.street), find(ADDRESS.more), town, find(ADDRESS.country))
}

function lacking(what: string, option: string, { columns }: Table): Error {
  return badOption(
    `No column is named like ${what}. Set the option ${option} to one of ${listNames(columns)}.`,
  )
}

function withAddress(options: LabelOptions, table: Table): LabelOptions {
  if (options.subtitle) return options
  const find = finderIn(table, undefined)
  const company = options.title ? '' : find(ADDRESS.company)
  const person =
    options.title ?? (joined(' ', find(ADDRESS.first), find(ADDRESS.last)) || find(PERSON))
  const subtitle = joined('\n', person && company, addressLines(find, table))
  if (!subtitle && !options.title) throw lacking('a street or a city', 'subtitle', table)
  return { ...options, title: person || company, subtitle }
}

/** A shop's export gives price labels, unless the author has chosen what to encode and no design. */
function withShopColumns(options: LabelOptions, { shop }: Table): LabelOptions {
  if (!shop || (options.value && !options.design)) return options
  const { title, subtitle, price, was } = shop.defaults
  const design = options.design ?? ((options.price ?? price) ? 'price' : undefined)
  // A title that the author chose may already name the variant.
  const names = options.title && options.value ? {} : { title, subtitle }
  const prices = design === 'price' && { design, price, was }
  return { ...names, ...prices, ...options } as LabelOptions
}

/** @throws {BarcodeError} If the design lacks what it is for. */
export function withDesignColumns(given: LabelOptions, table: Table): LabelOptions {
  if (given.design === 'address') return withAddress(given, table)
  const options = withShopColumns(given, table)
  if (!options.design) return options
  const find = finderIn(table, options.value)
  const name = find(THING)
  const isShown = [name, name.slice(1, -1)].map(fold).includes(fold(options.subtitle ?? ''))
  // An asset's number says what it is, so there a name never takes room from a subtitle.
  const isWanted = options.design === 'price' ? !isShown : !options.subtitle
  const title = options.title ?? (isWanted ? name : '')
  if (options.design === 'asset') return { ...options, title }
  const price = options.price ?? find(PRICE)
  if (!price) throw lacking('a price', 'price', table)
  return { ...options, title, price, was: options.was && writtenLike(price, options.was, table) }
}
