// Binds all of a template's placeholders to a table.
import { Columns } from '@quietzone/catalog/data'
import { BarcodeError } from '@quietzone/core'
import { locator } from '@quietzone/core/markup'
import { asPassedOn, asPicture, bind, type Binding } from './bind.ts'
import type { CatalogContext, Job } from './job.ts'
import { pictureStarts, type PreparedTemplate } from './prepare.ts'
import { bindSeparator } from './separators.ts'
import { TemplateError } from './template.ts'

/** A bad format or a missing value of the page is the template's fault, not the file's. */
function bindAtItsPlace(name: string, job: Job, binding: () => Binding): Binding {
  const { body, at } = job
  try {
    return binding()
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    const isColumn = ['unknown-column', 'invalid-data'].includes(error.code)
    if (isColumn && !name.startsWith('page.')) throw error
    const offset = body.indexOf(`{${name}}`)
    const locate = locator(body, { line: at.line + 1, column: at.column }, at.column)
    throw new TemplateError(error.code, error.message, offset < 0 ? at : locate(offset))
  }
}

/** @throws {BarcodeError} */
export function bindTemplate(
  prepared: PreparedTemplate,
  columns: Columns,
  job: Job,
  context: CatalogContext,
): Binding[] {
  const { placeholders, slots } = prepared
  const forBarcodes = job.hasOnlyLanguage
    ? new Columns(columns.table, { dataLocale: job.options.dataLocale })
    : columns
  const bindName = (name: string, isEncoded = false): Binding =>
    bindAtItsPlace(name, job, () =>
      bind(name, isEncoded ? forBarcodes : columns, context.page, isEncoded),
    )
  const encoded = slots.flatMap(({ used }) => used)
  const pictures = pictureStarts(prepared)
  const base = context.pictures ?? context.files.folder
  return placeholders.columns.map((name, index) => {
    const separator = placeholders.separators.get(name)
    if (separator) return bindSeparator(separator, (one) => bindName(one))
    const binding = bindName(name, encoded.includes(index))
    if (placeholders.passedOn.has(name)) return asPassedOn(binding)
    return pictures.includes(index) ? asPicture(binding, base) : binding
  })
}
