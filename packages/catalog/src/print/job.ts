// What `toLabels` and `toCatalog` share: from a program's rows and options to a job, and back.
import { resolve } from 'node:path'
import {
  BOOK_PICTURES,
  isForCatalog,
  type CatalogContext,
  type CatalogRequest,
  type Outcome,
} from '@quietzone/catalog'
import { BarcodeError, restateOffers, withCode, type Offer, type Notice } from '@quietzone/core'
import { ProjectFiles } from '@quietzone/project'
import { codedError, emitWarning, type WarningOptions } from './warnings.ts'

/** An object with a key for each column, a list of cells under a first row of names, or one value. */
export type Row = object | string | number

/** These find rows in a file, and here the rows are given. */
type FileOption = 'src' | 'range' | 'sheet' | 'encoding'

/** Sizes and pairs are written as text, as on the command line. */
export type Unchecked<Options> = {
  [Name in keyof Options as Exclude<Name, FileOption>]: Name extends 'copies' | 'padding' | 'bleed'
    ? number | string
    : NonNullable<Options[Name]> extends object
      ? string
      : Options[Name]
}

export interface RunOptions extends WarningOptions {
  /** A row's content as Markdown, with `{column}` for a cell. */
  template?: string
  /** Folders besides the working one that the rows' pictures may come from. */
  allow?: readonly string[]
}

interface Call extends Required<WarningOptions> {
  request: CatalogRequest
  context: CatalogContext
}

/** What the program names may lie anywhere. What a cell names may not. */
const NAMED_FILES = ['font', 'logo', ...BOOK_PICTURES]

/** @throws {BarcodeError} */
export function jobOf(rows: Iterable<Row>, options: RunOptions): Call {
  if (typeof rows !== 'object' || !rows?.[Symbol.iterator]) {
    const message = "Give the rows as a list, such as [{ sku: 'A-1' }]."
    throw codedError({ code: 'invalid-data', message })
  }
  const { template = '', allow = [], onWarning = emitWarning, ...rest } = options
  const given = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined))
  const named = NAMED_FILES.map((name) => given[name]).filter((path) => typeof path === 'string')
  const files = new ProjectFiles({ allow: [...allow, ...named.map((path) => resolve(path))] })
  const request = { options: given, body: template, line: 0, column: 1 }
  return { request, context: { rows: [...rows], files }, onWarning }
}

function asProperty({ name, value = 'true' }: Offer): string {
  const key = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
  return `${key}: ${/^(true|false|".*")$/.test(value) ? value : `'${value}'`}`
}

function forProgram({ code, message }: Notice): string {
  return withCode({ code, message: restateOffers(message, isForCatalog, asProperty) })
}

/** @throws {BarcodeError} With every error, or what `refusal` makes of the need for a browser. */
export function outputOf<Output extends { needsBrowser: string | undefined }>(
  { output, diagnostics }: Outcome<Output>,
  onWarning: Call['onWarning'],
  refusal: (cause: string) => BarcodeError,
): Output {
  if (!output) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error')
    const code = errors[0]!.code
    throw new BarcodeError(code, errors.map(forProgram).join('\n'))
  }
  if (output.needsBrowser) throw codedError(refusal(output.needsBrowser))
  for (const diagnostic of diagnostics) onWarning(forProgram(diagnostic))
  return output
}
