// From the flags of `quietzone labels` to labels. Nothing is written or said here.
import { dirname, resolve } from 'node:path'
import { runLabels, type Outcome } from '@quietzone/catalog'
import type { LabelFormat, LabelRun } from '@quietzone/catalog/labels'
import { BarcodeError, type Notice } from '@quietzone/core'
import type { Diagnostic } from '@quietzone/core/markup'
import { inlineLogo, ProjectFiles, readText } from '@quietzone/project'
import { wrongCall } from '../failure.ts'
import type { LabelsFlags } from './flags.ts'
import { namingOf, sameNames } from './names.ts'
import { judged, stops } from './report.ts'

function endingOf(out: string): string | undefined {
  return /\.([a-z]{3,4})$/i.exec(out)?.[1]!.toLowerCase()
}

/** Without an ending, `out` is a folder for a web page. */
export function formatOf(out: string): LabelFormat {
  return (['pdf', 'png', 'zpl'] as const).find((format) => format === endingOf(out)) ?? 'html'
}

function checkCall(src: string | undefined, { range, stock, out }: LabelsFlags): void {
  const ending = endingOf(out)
  if ((src === undefined) === (range === undefined)) {
    throw wrongCall('Give either a data file, or --range as in A001..A100.')
  }
  if (ending && !/^(pdf|png|zpl|html?)$/.test(ending)) {
    throw wrongCall(
      `Labels cannot be written as ${out}. Give an --out that ends in .pdf, .png, .zpl or .html.`,
    )
  }
  if (stock === undefined)
    throw wrongCall('Give --stock, as in avery-l7160 or 62x29mm. See --list-stock.')
}

/** A file of text does not say that a column is money, so `locale` alone cannot format it. */
function unformattedPrice(src: string | undefined, { locale, price }: LabelsFlags): Notice[] {
  if (!locale || !price || /[:{]/.test(price) || /\.(xls[xm]|ods)$/i.test(src ?? '')) return []
  const message = `The price is printed as the file has it. For money, name the currency: --price "${price}:EUR".`
  return [{ code: 'unformatted-price', message }]
}

function readTemplate(path: string, diagnostics: Diagnostic[]): string | undefined {
  try {
    return readText(path)
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    const message = `${path}: ${error.message}`
    diagnostics.push({ severity: 'error', code: error.code, message, line: 0, column: 1 })
    return undefined
  }
}

/**
 * Gives the labels, what there is to say about them, and every file that they depend on.
 * @throws {BarcodeError} Only for a wrong call, which no change to a file can mend.
 */
export function makeLabels(
  src: string | undefined,
  flags: LabelsFlags,
): Outcome<LabelRun> & { files: string[] } {
  checkCall(src, flags)
  const { out, template, allow = [], styles: _, sandbox: __, strict: ___, ...given } = flags
  const dependencies = new Set(template ? [resolve(template)] : [])
  const diagnostics = judged(unformattedPrice(src, flags), flags)
  const body = template ? readTemplate(template, diagnostics) : ''
  if (body === undefined) return { diagnostics, files: [...dependencies] }

  const font = given.font && resolve(given.font)
  const options = { ...given, ...(src && { src }), ...(font && { font }) }
  const folder = template && dirname(resolve(template))
  // A file that is named on the command line may be anywhere.
  const named = [src, font, given.logo, folder, ...allow].flatMap((path) => path || [])
  const files = new ProjectFiles({ allow: named }, dependencies)
  const outcome = runLabels(
    { options, body, line: 0, column: 1 },
    {
      files,
      format: formatOf(out),
      pictures: folder,
      logo: (logo) => inlineLogo(logo, logo === given.logo ? files : files.from({ folder })),
      naming: namingOf(out),
    },
  )
  const { output } = outcome
  diagnostics.push(...outcome.diagnostics, ...judged(sameNames(output?.byRow ?? []), flags))
  const told = { diagnostics, files: [...dependencies] }
  return output && !stops(diagnostics, flags) ? { ...told, output } : told
}
