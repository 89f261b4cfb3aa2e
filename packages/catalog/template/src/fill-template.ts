// From a template and rows to what a consumer makes of them.
import { Columns, listNames, type Table } from '@quietzone/catalog/data'
import { BarcodeError, type Code } from '@quietzone/core'
import { diagnose, locator, type Diagnostic, type Point } from '@quietzone/core/markup'
import { asPicture, bind, type Binding, type PageLookup } from './bind.ts'
import {
  acceptedBy,
  hasTemplate,
  type CatalogContext,
  type Consumer,
  type Job,
  type Outcome,
} from './job.ts'
import { withoutLanguage } from './language.ts'
import { badOption } from './options/definition.ts'
import { pictureStarts, prepareTemplate } from './prepare.ts'
import { pictureAddresses } from './rows/picture-addresses.ts'
import { renderRows } from './rows/render.ts'
import { RowReport } from './rows/report.ts'
import { columnsOf, encodedColumns } from './rows/run.ts'
import { columnsInOptions, selectRows } from './rows/selection.ts'
import { findSource, type RowSource } from './rows/source.ts'
import { bindSeparator } from './separators.ts'
import { TemplateError } from './template.ts'

/** Puts the source's name before a refusal of its content. */
function about<Result>({ name, isFile }: RowSource, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof BarcodeError) || error instanceof TemplateError || !isFile) throw error
    throw new BarcodeError(error.code, `${name}: ${error.message}`)
  }
}

/** A bad format or a missing value of the page is the template's fault, not the file's. */
function bindAtItsPlace(name: string, columns: Columns, job: Job, page?: PageLookup): Binding {
  const { body, at } = job
  try {
    return bind(name, columns, page)
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    const isColumn = ['unknown-column', 'invalid-data'].includes(error.code)
    if (isColumn && !name.startsWith('page.')) throw error
    const offset = body.indexOf(`{${name}}`)
    const locate = locator(body, { line: at.line + 1, column: at.column }, at.column)
    throw new TemplateError(error.code, error.message, offset < 0 ? at : locate(offset))
  }
}

function lopsided(name: string): string {
  return (
    `In {${name}}, the arithmetic applies to only one side of ??. Write it on both, as in ` +
    '{sale / kg ?? price / kg}. If one side needs none, give it * 1.'
  )
}

function noValue({ name }: RowSource, { columns, advice }: Table): BarcodeError {
  return badOption(
    `Nothing says which column of ${name} to encode. Set the option value to one of ` +
      `${listNames(columns)}.${advice ? ` ${advice}` : ''}`,
  )
}

function fill<Drawn, Output>(
  job: Job,
  context: CatalogContext,
  consumer: Consumer<Drawn, Output>,
  outcome: Outcome<Output>,
): void {
  const { at, options } = job
  const { cover } = options as { cover?: string }
  const written = [job.body, cover, job.barcodeOptions.logo, context.defaults?.logo]
  context.files.fetches.trust(written.join(' '))
  const source = findSource(options, context)
  const accepted = acceptedBy(job, context)
  const notify = (code: Code, message: string, place = at): void => {
    const notice = { code, message: `${source.name}: ${message}` }
    outcome.diagnostics.push(...diagnose(notice, accepted, place))
  }
  const read = (wanted: string[]): Table => about(source, () => source.read(wanted, notify))
  const usesFields = !hasTemplate(job)
  const serial = usesFields && options.range ? 'value' : undefined
  let fields = { ...consumer.fields, value: consumer.fields.value ?? serial }
  if (usesFields && !fields.value && !consumer.allowsNoBarcode) throw noValue(source, read([]))

  let prepared = prepareTemplate(job, fields, context)
  const named = [...prepared.placeholders.mentioned, ...(consumer.columns ?? [])]
  const wanted = [...named, ...columnsInOptions(options)]
  const table = read(wanted)
  if (usesFields && consumer.completeFields) {
    fields = { ...about(source, () => consumer.completeFields!(table)), value: fields.value }
    prepared = prepareTemplate(job, fields, context)
  }
  const { template, placeholders, slots } = prepared
  const renderer = consumer.renderer(template, placeholders, fields, options)
  for (const [index, slot] of slots.entries()) {
    const { doubt } = template.barcodes[index]!
    if (doubt && !slot.accepted?.includes(doubt.code)) notify(doubt.code, doubt.message, slot.at)
    const slip = slot.slip(table.columns)
    if (slip && !slot.accepted?.includes('placeholder')) notify('placeholder', slip, slot.at)
  }

  const report = new RowReport(source.name, accepted)
  const { output, diagnostics } = about(source, () => {
    const columns = new Columns(table, options)
    const bindName = (name: string): Binding => bindAtItsPlace(name, columns, job, context.page)
    const plainOptions = { ...options, locale: undefined as never }
    const hasLanguage = job.isLocaleImplied && options.locale !== undefined
    const forBarcodes = hasLanguage ? new Columns(table, plainOptions) : columns
    const encoded = slots.flatMap(({ used }) => used)
    const pictures = pictureStarts(prepared)
    const base = context.pictures ?? context.files.folder
    const bindings = placeholders.columns.map((name, index) => {
      if (encoded.includes(index)) {
        const binding = bindAtItsPlace(name, forBarcodes, job, context.page)
        return pictures.includes(index) ? asPicture(binding, base) : binding
      }
      const separator = placeholders.separators.get(name)
      const binding = separator ? bindSeparator(separator, bindName) : bindName(name)
      return pictures.includes(index) ? asPicture(binding, base) : binding
    })
    for (const { source: used } of bindings) {
      if (used?.column.isLopsided) notify('unclear-arithmetic', lopsided(used.name))
    }
    const run = { ...job, context, columns, slots, bindings, report }
    if (hasLanguage) {
      const readPlain = (): Table => findSource(plainOptions, context).read(wanted, () => {})
      withoutLanguage(table, encodedColumns(run), readPlain)
    }
    renderer.adjustTable?.(table, (used) => columnsOf(run, used))
    const selection = selectRows(run, notify)
    if (selection.note) notify('left-out', selection.note)
    const unused = [renderer]
    return renderRows(run, selection, {
      renderer() {
        const next = unused.pop() ?? consumer.renderer(template, placeholders, fields, options)
        next.expectPictures?.(pictureAddresses(prepared, run, selection))
        return next
      },
      needsRows: consumer.needsRows,
      notify,
    })
  })
  const hasFailed = outcome.diagnostics.some(({ severity }) => severity === 'error')
  outcome.diagnostics.push(...diagnostics)
  if (output !== undefined && !hasFailed) outcome.output = output
}

function diagnosticOf(error: unknown, at: Point): Diagnostic {
  if (!(error instanceof BarcodeError)) throw error
  const place = error instanceof TemplateError ? error.at : at
  return { severity: 'error', code: error.code, message: error.message, ...place }
}

/** The outcome of a `BarcodeError` that ends a job before it begins. Rethrows any other. */
export function refused(error: unknown, at: Point, context: CatalogContext): Outcome<never> {
  return {
    diagnostics: [{ ...diagnosticOf(error, at), file: context.files.file }],
  }
}

/** Takes each row through the template. Bad input is reported in the result, never thrown. */
export function fillTemplate<Drawn, Output>(
  job: Job,
  context: CatalogContext,
  consumer: Consumer<Drawn, Output>,
): Outcome<Output> {
  const outcome: Outcome<Output> = { diagnostics: [] }
  try {
    fill({ ...job, body: job.body.replace(/\r\n?/g, '\n') }, context, consumer, outcome)
  } catch (error) {
    outcome.diagnostics.push(diagnosticOf(error, job.at))
  }
  for (const diagnostic of outcome.diagnostics) diagnostic.file = context.files.file
  return outcome
}
