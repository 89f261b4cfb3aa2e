// The options that find and choose rows, and name the columns to show.
import { readers, type Reader } from '@quietzone/core'
import { knownLocale } from '@quietzone/data'
import { column, text, type Definitions } from './definition.ts'

export interface RowOptions {
  src?: string
  range?: string
  sheet?: string
  encoding?: string
  header?: boolean
  rows?: string
  fill?: string
  locale?: string
  dataLocale?: string
  where?: string
  sort?: string
  group?: string
  copies?: string
  empty?: 'fail' | 'skip'
  duplicates?: 'warn' | 'allow'
  value?: string
  title?: string
  subtitle?: string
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

/** Not `readers.flag` itself, which on the command line would take no value. */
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
  where: { summary: 'keep only these rows: "category=Tea; qty>0"', reader: text },
  sort: { summary: 'columns to sort by; a minus reverses: category,-price', reader: column },
  group: { summary: 'the column whose equal values stay together', reader: column },
  copies: { summary: 'how many of each row: a number or a column', reader: text },
  empty: {
    summary: 'skip leaves out rows with an empty barcode cell (default: fail)',
    reader: readers.oneOf('fail', 'skip'),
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
