// The options of a catalog: one definition behind the fence and `quietzone labels`.
import {
  BarcodeError,
  findSymbology,
  OPTIONS,
  quote,
  suggest,
  type RawOptions,
} from '@quietzone/core'
import { fillPageValues, type PageLookup } from '../../../template/src/bind.ts'
import { CARD_OPTIONS, type CardOptions } from '../../../cards/src/options.ts'
import {
  badOption,
  column,
  type CatalogOptionDefinition,
  type Definitions,
} from '../../../template/src/options/definition.ts'
import { LABEL_OPTIONS, type LabelOptions } from '../../../labels/src/options.ts'
import { ROW_OPTIONS, type RowOptions } from '../../../template/src/options/rows.ts'

export interface CatalogOptions extends RowOptions, CardOptions, LabelOptions {}

export const CATALOG_OPTIONS: Definitions<CatalogOptions> = {
  ...ROW_OPTIONS,
  ...CARD_OPTIONS,
  ...LABEL_OPTIONS,
}

const definitions = new Map<string, CatalogOptionDefinition<unknown>>(
  Object.entries(CATALOG_OPTIONS),
)

function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}

function unknownOption(name: string): BarcodeError {
  const own = [...definitions.keys()].map(kebabCase)
  const near = suggest(name, [...own, ...Object.keys(OPTIONS)])
  const fix = near ? `Did you mean ${near}?` : `Its options are ${own.join(', ')}, and a barcode's.`
  return new BarcodeError('unknown-option', `A catalog has no option ${quote(name)}. ${fix}`)
}

function readOption(name: string, raw: unknown, layout: 'cards' | 'labels'): unknown {
  const { reader, layout: needed = layout } = definitions.get(name)!
  const subject = `The option ${kebabCase(name)}`
  if (needed !== layout) {
    const fix = needed === 'labels' ? 'add a stock, as in stock=avery-l7160' : 'remove the stock'
    throw badOption(`${subject} applies only to ${needed}. Remove it, or ${fix}.`)
  }
  const value = reader.read(raw)
  if (value !== undefined) return value
  const given = raw === true ? 'has no value' : `is ${quote(String(raw))}`
  throw badOption(`${subject} ${given}, but must be ${reader.expects}.`)
}

/** Options that may name columns are filled later, since a column wins over the page. */
function withPageValues(name: string, raw: unknown, page: PageLookup | undefined): unknown {
  const isLater = name === 'where' || definitions.get(name)!.reader === column
  return typeof raw === 'string' && !isLater ? fillPageValues(raw, page) : raw
}

/** Checks a catalog's own options, and sets apart those that are meant for its barcodes. */
export function readCatalogOptions(
  raw: RawOptions,
  page?: PageLookup,
): {
  options: CatalogOptions
  barcodeOptions: RawOptions
} {
  const layout = raw.stock === undefined ? 'cards' : 'labels'
  const options: Record<string, unknown> = {}
  const barcodeOptions: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(raw)) {
    // Labels have no columns of their own, so there it is PDF417's option.
    const isOwn =
      definitions.has(name) && !(name === 'columns' && raw.type === 'pdf417' && raw.stock)
    if (isOwn) options[name] = readOption(name, withPageValues(name, value, page), layout)
    else if (Object.hasOwn(OPTIONS, name)) barcodeOptions[name] = value
    else if (value === true && findSymbology(name) && !('type' in raw)) barcodeOptions.type = name
    else throw unknownOption(name)
  }
  return { options, barcodeOptions }
}
