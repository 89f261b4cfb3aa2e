// The options of a catalog: one definition behind the fence and `quietzone labels`.
import {
  BarcodeError,
  findSymbology,
  OPTIONS,
  quote,
  readers,
  suggest,
  type RawOptions,
  type Reader,
} from '@quietzone/core'
import { paper, parsePair, type Size } from './paper.ts'

export type Pair = [across: number, down: number]

export interface CatalogOptions {
  src?: string
  range?: string
  sheet?: string
  encoding?: string
  where?: string
  sort?: string
  group?: string
  copies?: string
  empty?: 'fail' | 'skip'
  value?: string
  title?: string
  subtitle?: string
  price?: string
  image?: string
  paper?: Size
  columns?: number
  runningTitle?: string
  stock?: string
  skip?: number
  offset?: Pair
  outline?: boolean
  padding?: number
  grid?: Pair
  margin?: Pair
  pitch?: Pair
}

export interface CatalogOptionDefinition<Value> {
  /** One line for `--help`. */
  summary: string
  reader: Reader<Value>
  /** Set if it applies to only one of the two layouts. */
  layout?: 'cards' | 'labels'
}

const text = readers.matching(/\S/, 'text that is not blank')
const column = readers.matching(/\S/, 'the name of a column')

const encoding: Reader<string> = {
  expects: 'an encoding such as utf-8, windows-1250, windows-1251, shift_jis, gbk or euc-kr',
  read(raw) {
    try {
      return new TextDecoder(String(raw)).encoding
    } catch {
      return undefined
    }
  },
}

function lengths(least: number, most: number, example: string): Reader<Pair> {
  return {
    expects: `two lengths from ${least}mm to ${most}mm, across and down, such as ${example}`,
    read(raw) {
      const pair = parsePair(String(raw))
      return pair?.every((mm) => mm >= least && mm <= most) ? pair : undefined
    },
  }
}

const grid: Reader<Pair> = {
  expects: 'columns by rows, each from 1 to 99, such as 3x7',
  read(raw) {
    const match = /^([1-9]\d?)[x×,]([1-9]\d?)$/i.exec(String(raw))
    return match ? [Number(match[1]), Number(match[2])] : undefined
  },
}

export const CATALOG_OPTIONS: {
  [Name in keyof CatalogOptions]-?: CatalogOptionDefinition<NonNullable<CatalogOptions[Name]>>
} = {
  src: { summary: 'the data file', reader: readers.matching(/^[^\0]+$/, 'the path of a file') },
  range: { summary: 'serial numbers in place of a file: ASN001..ASN189', reader: text },
  sheet: { summary: 'the sheet of a workbook', reader: text },
  encoding: { summary: 'the encoding of a text file that is not Unicode', reader: encoding },
  where: { summary: 'keep only these rows: "category=Tea; qty>0"', reader: text },
  sort: { summary: 'columns to sort by; a minus reverses: category,-price', reader: column },
  group: { summary: 'the column whose equal values stay together', reader: column },
  copies: { summary: 'how many of each row: a number or a column', reader: text },
  empty: {
    summary: 'skip leaves out rows with an empty barcode cell (default: fail)',
    reader: readers.oneOf('fail', 'skip'),
  },
  value: { summary: 'the column to encode', reader: column },
  title: { summary: 'the column for a line above the barcode', reader: column },
  subtitle: { summary: 'the column for a second line', reader: column },
  price: { summary: 'the column for a price', reader: column },
  image: { summary: "the column with a picture's address", reader: column, layout: 'cards' },
  columns: { summary: 'cards across a page', reader: readers.wholeNumber(1, 12), layout: 'cards' },
  runningTitle: { summary: 'a line at the top of each page', reader: text, layout: 'cards' },
  stock: {
    summary: "the stock's name, or a label's size: 62x29mm",
    reader: text,
    layout: 'labels',
  },
  skip: {
    summary: 'labels already used on the first sheet',
    reader: readers.wholeNumber(0, 9800),
    layout: 'labels',
  },
  offset: {
    summary: 'move everything right and down, against drift: 0.5mm,-1mm',
    reader: lengths(-25, 25, '0.5mm,-1mm'),
    layout: 'labels',
  },
  outline: {
    summary: "draw each label's edge and a ruler, for a test print",
    reader: readers.flag,
    layout: 'labels',
  },
  padding: {
    summary: "the clear space inside a label's edge",
    reader: readers.length(0, 50, '2mm'),
    layout: 'labels',
  },
  paper: { summary: 'the page size: A4, Letter, 210x280mm', reader: paper },
  grid: { summary: 'columns and rows of a custom sheet: 3x7', reader: grid, layout: 'labels' },
  margin: {
    summary: "a custom sheet's left and top margins: 7.2mm,15.15mm",
    reader: lengths(0, 500, '7.2mm,15.15mm'),
    layout: 'labels',
  },
  pitch: {
    summary: "a custom sheet's steps from label to label: 66.04mm,38.1mm",
    reader: lengths(5, 1500, '66.04mm,38.1mm'),
    layout: 'labels',
  },
}

const definitions = new Map<string, CatalogOptionDefinition<unknown>>(
  Object.entries(CATALOG_OPTIONS),
)

export function badOption(message: string): BarcodeError {
  return new BarcodeError('invalid-option', message)
}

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

/** Checks a catalog's own options, and sets apart those that are meant for its barcodes. */
export function readCatalogOptions(raw: RawOptions): {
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
    if (isOwn) options[name] = readOption(name, value, layout)
    else if (Object.hasOwn(OPTIONS, name)) barcodeOptions[name] = value
    else if (value === true && findSymbology(name) && !('type' in raw)) barcodeOptions.type = name
    else throw unknownOption(name)
  }
  return { options, barcodeOptions }
}
