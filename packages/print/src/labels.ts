import { resolve } from 'node:path'
import { runLabels } from '@quietzone/catalog'
import { BarcodeError, quote, type BarcodeOptions } from '@quietzone/core'
import { PNG_DPI, writePdf, writePng, writeZpl, ZPL_DPI, type Drawing } from '@quietzone/drawing'
import { emitWarning, type WarningOptions } from './warnings.ts'

/** An object with a key for each column, a list of cells under a first row of names, or one value. */
export type Row = object | string | number

/** The options of `quietzone labels`, and those of a barcode. */
export interface LabelOptions extends BarcodeOptions, WarningOptions {
  /** The stock's name, such as `avery-l7160`, or a label's size, such as `62x29mm`. */
  stock: string
  /** Default: `pdf`. A PNG has 300 dpi and ZPL has 203, unless `dpi` says otherwise. */
  format?: 'pdf' | 'png' | 'zpl'
  /** A label's content as Markdown, with `{column}` for a cell. */
  template?: string
  /** The column to encode, where there is no template. */
  value?: string
  /** The column for a line above the barcode. */
  title?: string
  /** The column for a second line. */
  subtitle?: string
  /** The column for a price, or a pattern such as `{price:EUR}`. */
  price?: string
  /** A ready layout for the columns given. */
  design?: 'price' | 'asset' | 'address'
  /** Turns the whole label clockwise. `rotate` turns only a symbol. */
  turn?: 0 | 90 | 180 | 270
  /** Where lines stand. */
  align?: 'left' | 'center' | 'right'
  /** The path of a font for the text, and for scripts that ours lacks. */
  font?: string
  /** How many of each row: a number or a column. */
  copies?: number | string
  /** Labels already used on the first sheet. */
  skip?: number
  /** Moves everything right and down, against drift: `0.5mm,-1mm`. */
  offset?: string
  /** Draws each label's edge and a ruler, for a test print. */
  outline?: boolean
  /** The clear space inside a label's edge. */
  padding?: BarcodeOptions['module']
  /** The page size of a custom sheet: `A4`, `Letter`, `210x280mm`. */
  paper?: string
  /** Columns and rows of a custom sheet: `3x7`. */
  grid?: string
  /** A custom sheet's left and top margins: `7.2mm,15.15mm`. */
  margin?: string
  /** A custom sheet's steps from label to label: `66.04mm,38.1mm`. */
  pitch?: string
  /** Keeps only these rows: `category=Tea; qty>0`. */
  where?: string
  /** Columns to sort by; a minus reverses: `category,-price`. */
  sort?: string
  /** The column whose equal values stay together. */
  group?: string
  /** Columns whose empty cells take the value above: `title,image`. */
  fill?: string
  /** `false`: the first list of cells is no row of names, and the columns are `A`, `B`, …. */
  header?: boolean
  /** `skip` leaves out rows with an empty barcode cell. Default: `fail`. */
  empty?: 'fail' | 'skip'
  /** `allow` lets different rows have the same barcode without a warning. */
  duplicates?: 'warn' | 'allow'
  /** How numbers, money and dates are written: `de-DE`. */
  locale?: string
  /** How the rows write them, if `1.299` or `03/04/27` is unclear. */
  dataLocale?: string
  /** Folders besides the working one that a template's pictures may come from. */
  allow?: readonly string[]
}

const USUAL_DPI = { pdf: undefined, png: PNG_DPI, zpl: ZPL_DPI }

function draw(rows: readonly Row[], options: LabelOptions): Drawing {
  const { format = 'pdf', template = '', allow = [], onWarning = emitWarning, ...rest } = options
  const given = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined))
  const dpi = USUAL_DPI[format]
  // What the program names may lie anywhere. What a cell names may not.
  const named = [rest.font, rest.logo].flatMap((path) =>
    typeof path === 'string' ? resolve(path) : [],
  )
  const { output, diagnostics } = runLabels(
    { options: given, body: template, line: 0, column: 1 },
    { rows, allow: [...allow, ...named], defaults: dpi ? { dpi } : {} },
  )
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  if (!output) {
    const code = errors[0]!.code as BarcodeError['code']
    throw new BarcodeError(code, errors.map(({ message }) => message).join('\n'))
  }
  if (!('drawing' in output)) {
    throw new BarcodeError(
      'invalid-option',
      `These labels have ${output.needsBrowser}, which needs a browser. Remove that, or print ` +
        'them with the command quietzone labels.',
    )
  }
  for (const { message } of diagnostics) onWarning(message)
  return output.drawing
}

/**
 * Lays out a label for each row, and gives a PNG file for each page: a sheet, or a label of a roll.
 * @throws {BarcodeError} If a row or an option is refused. The message names each bad row.
 */
export function toLabels(
  rows: Iterable<Row>,
  options: LabelOptions & { format: 'png' },
): Uint8Array[]
/**
 * Lays out a label for each row, and gives one PDF or ZPL file. It needs no browser.
 * @throws {BarcodeError} If a row or an option is refused. The message names each bad row.
 * @example toLabels([{ sku: 'A-1', name: 'Tea' }], { stock: '62x29mm', value: 'sku', title: 'name' })
 */
export function toLabels(
  rows: Iterable<Row>,
  options: LabelOptions & { format?: 'pdf' | 'zpl' },
): Uint8Array
export function toLabels(rows: Iterable<Row>, options: LabelOptions): Uint8Array | Uint8Array[]
export function toLabels(rows: Iterable<Row>, options: LabelOptions): Uint8Array | Uint8Array[] {
  if (typeof rows !== 'object' || !rows?.[Symbol.iterator]) {
    throw new BarcodeError('invalid-data', "Give the rows as a list, such as [{ sku: 'A-1' }].")
  }
  const { format = 'pdf' } = options ?? {}
  if (!Object.hasOwn(USUAL_DPI, format)) {
    const message = `The option format is ${quote(String(format))}, but must be pdf, png or zpl.`
    throw new BarcodeError('invalid-option', message)
  }
  const drawing = draw([...rows], { ...options })
  if (format === 'png') return drawing.pages.map((page) => writePng(page, drawing))
  if (format === 'pdf') return Buffer.concat([...writePdf(drawing)])
  return Buffer.concat(Array.from(writeZpl(drawing), (label) => Buffer.from(label)))
}
