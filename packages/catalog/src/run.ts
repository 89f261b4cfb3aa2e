// Reads a catalog's options once, and runs cards or labels.
import { layOutLabels, type LabelContext, type LabelRun } from '@quietzone/catalog/labels'
import { refused, type CatalogContext, type Job, type Outcome } from '@quietzone/catalog/template'
import type { RawOptions } from '@quietzone/core'
import { parseOptions, type Fence, type Point } from '@quietzone/core/markup'
import { withDefaults } from './defaults.ts'
import { BOOK_PICTURES, readCatalogOptions, type CatalogOptions, type Kind } from './options.ts'

/** A catalog whose options a program gives. */
export interface CatalogRequest extends Point {
  options: RawOptions
  /** The template, if it has one. */
  body: string
}

export interface CatalogJob extends Job<CatalogOptions> {
  kind: Kind
}

/** A stock makes labels of cards. Bad input is reported in the result, never thrown. */
export function runJob<Result>(
  given: CatalogRequest | Fence,
  context: CatalogContext,
  run: (job: CatalogJob) => Result,
  onlyKind?: Kind,
): Result | Outcome<never> {
  const { body, line, column } = given
  const at = { line, column }
  try {
    const own = 'options' in given ? given.options : parseOptions(given.info)
    const stock = own.stock ?? context.catalogDefaults?.stock
    const kind = onlyKind ?? (stock === undefined ? 'cards' : 'labels')
    const raw = withDefaults(own, body, kind, context)
    const hasOnlyLanguage = raw.locale !== (own.locale ?? context.catalogDefaults?.locale)
    const read = readCatalogOptions(raw, kind, context)
    context.files.fetches.trust(BOOK_PICTURES.map((name) => read.options[name]).join(' '))
    return run({ ...read, kind, body, at, hasOnlyLanguage })
  } catch (error) {
    return refused(error, at, context)
  }
}

/** Bad input is reported in the result, never thrown. */
export function runLabels(request: CatalogRequest, context: LabelContext): Outcome<LabelRun> {
  return runJob(request, context, (job) => layOutLabels(job, context), 'labels')
}
