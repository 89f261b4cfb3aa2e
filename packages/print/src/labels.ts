import { resolve } from 'node:path'
import { runLabels } from '@quietzone/catalog'
import { BarcodeError, quote, type BarcodeOptions } from '@quietzone/core'
import type { Drawing } from '@quietzone/drawing'
import { labelBytes, type LabelOptions as CheckedOptions } from '@quietzone/labels'
import { ProjectFiles } from '@quietzone/project'
import { emitWarning, type WarningOptions } from './warnings.ts'

/** An object with a key for each column, a list of cells under a first row of names, or one value. */
export type Row = object | string | number

/** Sizes and pairs are written as text, as on the command line. */
type Unchecked<Options> = {
  [Name in keyof Options]: Name extends 'copies' | 'padding'
    ? number | string
    : NonNullable<Options[Name]> extends object
      ? string
      : Options[Name]
}

/** These find rows in a file, and here the rows are given. */
type FileOption = 'src' | 'range' | 'sheet' | 'encoding'

/** The options of `quietzone labels`, and those of a barcode. */
export interface LabelOptions
  extends
    Required<Pick<CheckedOptions, 'stock'>>,
    Unchecked<Omit<CheckedOptions, 'stock' | FileOption>>,
    BarcodeOptions,
    WarningOptions {
  /** Default: `pdf`. A PNG has 300 dpi and ZPL has 203, unless `dpi` says otherwise. */
  format?: 'pdf' | 'png' | 'zpl'
  /** A label's content as Markdown, with `{column}` for a cell. */
  template?: string
  /** Folders besides the working one that a template's pictures may come from. */
  allow?: readonly string[]
}

const FORMATS = ['pdf', 'png', 'zpl']

function draw(rows: readonly Row[], options: LabelOptions): Drawing {
  const { format = 'pdf', template = '', allow = [], onWarning = emitWarning, ...rest } = options
  const given = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined))
  // What the program names may lie anywhere. What a cell names may not.
  const named = [rest.font, rest.logo].flatMap((path) =>
    typeof path === 'string' ? resolve(path) : [],
  )
  const { output, diagnostics } = runLabels(
    { options: given, body: template, line: 0, column: 1 },
    { rows, files: new ProjectFiles({ allow: [...allow, ...named] }), format },
  )
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  if (!output) {
    const code = errors[0]!.code as BarcodeError['code']
    throw new BarcodeError(code, errors.map(({ message }) => message).join('\n'))
  }
  if (output.needsBrowser) {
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
  if (!FORMATS.includes(format)) {
    const message = `The option format is ${quote(String(format))}, but must be pdf, png or zpl.`
    throw new BarcodeError('invalid-option', message)
  }
  const drawing = draw([...rows], { ...options })
  if (format !== 'png') return labelBytes(drawing, format)
  return drawing.pages.map((page) => labelBytes({ ...drawing, pages: [page] }, format))
}
