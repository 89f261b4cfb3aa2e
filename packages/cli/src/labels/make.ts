// From the flags of `quietzone labels` to labels. Nothing is written or said here.
import { existsSync, realpathSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { runLabels, type Outcome } from '@quietzone/catalog'
import { readLogo } from '@quietzone/compile'
import { BarcodeError } from '@quietzone/core'
import { PNG_DPI, ZPL_DPI } from '@quietzone/drawing'
import type { LabelRun } from '@quietzone/labels'
import { formatDiagnostic, type Diagnostic } from '@quietzone/markup'
import { EXIT, Failure } from '../failure.ts'
import type { Styles } from '../../../site/src/page.ts'
import { readTextFile } from '../text-file.ts'
import { asName, hasPlaceholder } from './names.ts'

/** Any other flag is an option of the catalog or of its barcodes. */
export interface LabelsFlags {
  out: string
  styles?: Styles
  sandbox?: boolean
  template?: string
  allow?: string[]
  listStock?: true | string[]
  range?: string
  stock?: string
  font?: string
  logo?: string
  locale?: string
  price?: string
}

/** The resolution of pictures and of ZPL, unless `dpi` gives one. */
const USUAL_DPI: Record<string, number> = { png: PNG_DPI, zpl: ZPL_DPI }

export function formatOf(out: string): string | undefined {
  return /\.([a-z]{3,4})$/i.exec(out)?.[1]!.toLowerCase()
}

function checkCall(src: string | undefined, { range, stock, out }: LabelsFlags): void {
  const wrong = (message: string): Failure => new Failure(message, EXIT.wrongCall)
  const format = formatOf(out)
  if ((src === undefined) === (range === undefined)) {
    throw wrong('Give either a data file, or --range as in A001..A100.')
  }
  if (format && !/^(pdf|png|zpl|html?)$/.test(format)) {
    throw wrong(
      `Labels cannot be written as ${out}. Give an --out that ends in .pdf, .png, .zpl or .html.`,
    )
  }
  if (stock === undefined)
    throw wrong('Give --stock, as in avery-l7160 or 62x29mm. See --list-stock.')
}

/** A file that is named on the command line may be anywhere. */
function allowed(...paths: (string | undefined)[]): string[] {
  return paths.flatMap((path) =>
    path ? (existsSync(path) ? realpathSync(path) : resolve(path)) : [],
  )
}

/** An option about rows that a message offers, as a fence has it. */
const OFFER =
  /(?<= )(data-locale|duplicates|empty|encoding|fill|header|rows)=("[^"]+"|[^\s"]*[^\s".,;:])/

function withFlag(message: string): string {
  const [, name, value] = OFFER.exec(message) ?? []
  return name ? `${message} As a flag, that is --${name} ${value}.` : message
}

/** In a file of text, `locale` has nothing to go by but a format. */
function unformattedPrice(src: string | undefined, { locale, price }: LabelsFlags): Diagnostic[] {
  if (!locale || !price || /[:{]/.test(price) || /\.(xls[xm]|ods)$/i.test(src ?? '')) return []
  const message = `The price is printed as the file has it. For money, name the currency: --price "${price}:EUR".`
  return [{ severity: 'warning', code: 'warning', message, line: 0, column: 1 }]
}

/** A diagnostic as a line. Without a template there is no document, and so no place in one. */
export function describe(diagnostic: Diagnostic, template: string | undefined): string {
  const line = formatDiagnostic({
    ...diagnostic,
    message: withFlag(diagnostic.message),
    file: template,
  })
  return template && diagnostic.line > 0
    ? line
    : line.slice(line.indexOf(`${diagnostic.severity}: `))
}

function readTemplate(path: string, diagnostics: Diagnostic[]): string | undefined {
  const note = (code: Diagnostic['code'], text: string): void => {
    const severity = code === 'warning' ? code : 'error'
    diagnostics.push({ severity, code, message: `${path}: ${text}`, line: 0, column: 1 })
  }
  try {
    return readTextFile(path, (message) => note('warning', message))
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException
    if (error instanceof BarcodeError) note(error.code, error.message)
    else if (code === 'ENOENT') note('invalid-data', 'There is no such file.')
    else if (syscall) note('invalid-data', `It cannot be read (${code}).`)
    else throw error
    return undefined
  }
}

/**
 * Gives the labels, what there is to say about them, and every file that they depend on.
 * @throws {Failure} Only for a wrong call, which no change to a file can mend.
 */
export function makeLabels(src: string | undefined, flags: LabelsFlags): Outcome<LabelRun> {
  checkCall(src, flags)
  const { out, template, allow = [], styles: _, sandbox: __, ...given } = flags
  const files = new Set(template ? [resolve(template)] : [])
  const diagnostics = unformattedPrice(src, flags)
  const body = template ? readTemplate(template, diagnostics) : ''
  if (body === undefined) return { diagnostics, files: [...files] }

  const format = formatOf(out) ?? ''
  const dpi = USUAL_DPI[format]
  const font = given.font && resolve(given.font)
  const options = { ...given, ...(src && { src }), ...(font && { font }) }
  const folder = template && dirname(resolve(template))
  const location = { allow: allowed(src, font, given.logo, folder, ...allow) }
  const inTemplate = { ...location, file: resolve(folder ?? '', basename(template ?? 'labels')) }
  const isNamed = format === 'png' && hasPlaceholder(out)
  const outcome = runLabels(
    { options, body, line: 0, column: 1 },
    {
      ...location,
      defaults: dpi ? { dpi } : {},
      pictures: folder,
      asHtml: !/^(pdf|png|zpl)$/.test(format),
      logo: (logo) => readLogo(logo, logo === given.logo ? location : inTemplate, files),
      naming: isNamed ? { pattern: out, escape: asName } : undefined,
    },
  )
  diagnostics.push(...outcome.diagnostics)
  return { ...outcome, diagnostics, files: [...files, ...outcome.files] }
}
