// The options of a catalog: one definition behind the fence, `quietzone/print` and the command line.
import { CARD_OPTIONS, type CardOptions } from '@quietzone/catalog/cards'
import { LABEL_OPTIONS, type LabelOptions } from '@quietzone/catalog/labels'
import {
  column,
  fillPageValues,
  ROW_OPTIONS,
  text,
  type CatalogContext,
  type CatalogOptionDefinition,
  type Definitions,
} from '@quietzone/catalog/template'
import {
  badOption,
  BarcodeError,
  DEFAULT_TYPE,
  findSymbology,
  kebabCase,
  OPTIONS,
  quote,
  readers,
  suggest,
  type RawOptions,
} from '@quietzone/core'

interface FenceOptions {
  pdf?: string
  pdfText?: string
}

export interface CatalogOptions extends CardOptions, LabelOptions, FenceOptions {}

export type Kind = 'cards' | 'labels'

type Definition = CatalogOptionDefinition<unknown>

const FENCE_OPTIONS: Definitions<FenceOptions> = {
  pdf: {
    summary: "a PDF of it that the site's build emits, and the page links to",
    reader: readers.matching(/^[^\0]+\.pdf$/i, 'the name of a file, such as labels.pdf'),
  },
  pdfText: { summary: 'the text of that link', reader: text },
}

/** Each kind has its own options, and may share a name with the other. */
export const OPTIONS_OF: Record<Kind, Record<string, Definition>> = {
  cards: { ...ROW_OPTIONS, ...CARD_OPTIONS, ...FENCE_OPTIONS },
  labels: { ...ROW_OPTIONS, ...LABEL_OPTIONS, ...FENCE_OPTIONS },
}

export const CATALOG_OPTIONS: Definitions<CatalogOptions> = {
  ...ROW_OPTIONS,
  ...CARD_OPTIONS,
  ...LABEL_OPTIONS,
  ...FENCE_OPTIONS,
}

/** The options that name a picture of the whole catalog, and never a cell. */
export const BOOK_PICTURES = ['cover', 'backCover', 'brand'] as const

function unknownOption(name: string, holder = 'A catalog'): BarcodeError {
  const own = Object.keys(CATALOG_OPTIONS).map(kebabCase)
  const near = suggest(name, [...own, ...Object.keys(OPTIONS)])
  const fix = near ? `Did you mean ${near}?` : `Its options are ${own.join(', ')}, and a barcode's.`
  return new BarcodeError('unknown-option', `${holder} has no option ${quote(name)}. ${fix}`)
}

function optionOfOtherKind(name: string, kind: Kind): BarcodeError {
  const [other, fix] =
    kind === 'cards'
      ? ['labels', 'add a stock, as in stock=avery-l7160']
      : ['cards', 'remove the stock']
  return badOption(`The option ${kebabCase(name)} applies only to ${other}. Remove it, or ${fix}.`)
}

function readOption(
  name: string,
  raw: unknown,
  { reader }: Definition,
  page: CatalogContext['page'],
): unknown {
  // Options that may name columns are filled later, since a column wins over the page.
  const isFilledLater = name === 'where' || reader === column
  const filled = typeof raw === 'string' && !isFilledLater ? fillPageValues(raw, page) : raw
  const value = reader.read(filled)
  if (value !== undefined) return value
  const explained = reader.explain?.(filled)
  if (explained) throw badOption(explained)
  const given = filled === true ? 'has no value' : `is ${quote(String(filled))}`
  throw badOption(`The option ${kebabCase(name)} ${given}, but must be ${reader.expects}.`)
}

/**
 * Checks an option that a document gives for all its catalogs.
 * @throws {BarcodeError}
 */
export function readDocumentOption(
  name: string,
  raw: unknown,
  page: CatalogContext['page'],
): unknown {
  if (!Object.hasOwn(CATALOG_OPTIONS, name)) throw unknownOption(name, 'The key quietzone')
  return readOption(name, raw, CATALOG_OPTIONS[name as keyof CatalogOptions], page)
}

/** A type that a column chooses may take any option. Each row then checks its own. */
function mayTake(type: unknown, option: string): boolean {
  const options: readonly string[] | undefined = findSymbology(String(type))?.options
  return options?.includes(option) ?? true
}

/**
 * Checks a catalog's own options, and sets apart those that are meant for its barcodes. A name that
 * both have, as `columns`, is the catalog's if this kind has it.
 * @throws {BarcodeError}
 */
export function readCatalogOptions(
  raw: RawOptions,
  kind: Kind,
  context: CatalogContext,
): { options: CatalogOptions; barcodeOptions: RawOptions } {
  const own = OPTIONS_OF[kind]
  const options: Record<string, unknown> = {}
  const barcodeOptions: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(raw)) {
    if (Object.hasOwn(own, name)) options[name] = readOption(name, value, own[name]!, context.page)
    else if (Object.hasOwn(OPTIONS, name)) barcodeOptions[name] = value
    else if (Object.hasOwn(CATALOG_OPTIONS, name)) throw optionOfOtherKind(name, kind)
    else if (value === true && findSymbology(name) && !('type' in raw)) barcodeOptions.type = name
    else throw unknownOption(name)
  }
  const type = barcodeOptions.type ?? context.defaults?.type ?? DEFAULT_TYPE
  const misplaced = Object.keys(barcodeOptions).find(
    (name) => Object.hasOwn(CATALOG_OPTIONS, name) && !mayTake(type, name),
  )
  if (misplaced) throw optionOfOtherKind(misplaced, kind)
  return { options, barcodeOptions }
}
