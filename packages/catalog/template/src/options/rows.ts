// The options that find and choose rows, and name the columns to show.
import { knownLocale } from '@quietzone/catalog/data'
import { readers, type Reader } from '@quietzone/core'
import { column, text, type Definitions } from './definition.ts'

export interface RowOptions {
  /** The data file. */
  src?: string
  /** Serial numbers in place of a file: `ASN001..ASN189`. */
  range?: string
  /** The sheet of a workbook. */
  sheet?: string
  /** The encoding of a text file that is not Unicode. */
  encoding?: string
  /** `false`: the first list of cells is no row of names, and the columns are `A`, `B`, …. */
  header?: boolean
  /** The list inside the records: `products.variants`. */
  rows?: string
  /** Columns whose empty cells take the value above: `title,image`. */
  fill?: string
  /** How numbers, money and dates are written: `de-DE`. */
  locale?: string
  /** How the rows write them, if `1.299` or `03/04/27` is unclear. */
  dataLocale?: string
  /** Includes hidden rows, drafts and archived products. A `where` on their column also decides. */
  drafts?: boolean
  /** Keeps only these rows: `category=Tea; qty>0`. */
  where?: string
  /** Columns to sort by; a minus reverses: `category,-price`. */
  sort?: string
  /** The column whose equal values stay together. */
  group?: string
  /** How many of each row: a number or a column. */
  copies?: string
  /** For a row with an empty barcode cell: `skip` leaves it out, `blank` prints it without. Default: `fail`. */
  empty?: 'fail' | 'skip' | 'blank'
  /** For a bad row: `skip` leaves it out and lists it, `warn` shows its error in its place. Default: `fail`. */
  onError?: 'fail' | 'skip' | 'warn'
  /** `allow` lets different rows have the same barcode without a warning. */
  duplicates?: 'warn' | 'allow'
  /** The column to encode, where there is no template. */
  value?: string
  /** The column for a line above the barcode. */
  title?: string
  /** The column for a second line. */
  subtitle?: string
  /** The column for a price, or a pattern such as `{price:EUR}`. */
  price?: string
}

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

/** A copy, since the command line gives no value to an option whose reader is `readers.flag` itself. */
const header: Reader<boolean> = { ...readers.flag }

const locale: Reader<string> = {
  expects: 'a language and a country, such as de-DE or en-GB',
  read: (raw) => (typeof raw === 'string' ? knownLocale(raw) : undefined),
}

export const ROW_OPTIONS: Definitions<RowOptions> = {
  src: { summary: 'the data file', reader: readers.matching(/^[^\0]+$/, 'the path of a file') },
  range: { summary: 'serial numbers in place of a file: ASN001..ASN189', reader: text },
  sheet: { summary: 'the sheet of a workbook', reader: text },
  encoding: { summary: 'the encoding of a text file that is not Unicode', reader: encoding },
  header: { summary: 'false: there is no header row, and the columns are A, B, …', reader: header },
  rows: { summary: 'the list inside JSON or YAML: products.variants', reader: text },
  fill: { summary: 'columns whose empty cells take the value above: title,image', reader: column },
  locale: { summary: 'how formats such as price:EUR are written: de-DE', reader: locale },
  dataLocale: {
    summary: 'how the file writes them, if 1.299 or 03/04/27 is unclear',
    reader: locale,
  },
  drafts: { summary: 'include hidden rows, drafts and archived products', reader: readers.flag },
  where: { summary: 'keep only these rows: "category=Tea; qty>0"', reader: text },
  sort: { summary: 'columns to sort by; a minus reverses: category,-price', reader: column },
  group: { summary: 'the column whose equal values stay together', reader: column },
  copies: { summary: 'how many of each row: a number or a column', reader: text },
  empty: {
    summary: 'a row with an empty barcode cell: skip it, or print it blank (default: fail)',
    reader: readers.oneOf('fail', 'skip', 'blank'),
  },
  onError: {
    summary: 'a bad row: skip and list it, or warn in its place (default: fail)',
    reader: readers.oneOf('fail', 'skip', 'warn'),
  },
  duplicates: {
    summary: 'allow lets different rows have the same barcode (default: warn)',
    reader: readers.oneOf('warn', 'allow'),
  },
  value: { summary: 'the column to encode', reader: column },
  title: { summary: 'the column for a line above the barcode', reader: column },
  subtitle: { summary: 'the column for a second line', reader: column },
  price: { summary: 'the column for a price; price:EUR writes it as euros', reader: column },
}
