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
import { optionName } from '@quietzone/core/markup'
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

/** The files in these options may lie anywhere, unlike those that a cell names. */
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
  return `${optionName(name)}: ${/^(true|false|".*")$/.test(value) ? value : `'${value}'`}`
}

function forProgram({ code, message }: Notice): string {
  return withCode({ code, message: restateOffers(message, isForCatalog, asProperty) })
}

/** Throws every error as one. `command` is the one that can print what needs a browser. */
export function outputOf<Output extends { needsBrowser: string | undefined }>(
  { output, diagnostics }: Outcome<Output>,
  onWarning: Call['onWarning'],
  command: 'build' | 'labels',
): Output {
  if (!output) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error')
    throw new BarcodeError(errors[0]!.code, errors.map(forProgram).join('\n'))
  }
  if (output.needsBrowser) {
    const message = `The template has ${output.needsBrowser}, which needs a browser. Remove that, or print it with the command quietzone ${command}.`
    throw codedError({ code: 'invalid-option', message })
  }
  for (const diagnostic of diagnostics) onWarning(forProgram(diagnostic))
  return output
}
