// From a template and rows to what a consumer makes of them.
import { Columns, listNames, recogniseShop, type Table } from '@quietzone/catalog/data'
import { badOption, BarcodeError, type Code, type Notify } from '@quietzone/core'
import { diagnose, type Diagnostic, type Point } from '@quietzone/core/markup'
import { bindTemplate } from './bind-template.ts'
import type { Fields } from './fields.ts'
import {
  acceptedBy,
  hasTemplate,
  type CatalogContext,
  type Consumer,
  type Job,
  type Outcome,
} from './job.ts'
import { withoutLanguage } from './language.ts'
import type { RowOptions } from './options/rows.ts'
import { placeholdersOf } from './placeholders.ts'
import { prepareTemplate } from './prepare.ts'
import { pictureAddresses } from './rows/picture-addresses.ts'
import { renderRows } from './rows/render.ts'
import { RowReport } from './rows/report.ts'
import { columnsOf, encodedColumns } from './rows/run.ts'
import { columnsInOptions, selectRows } from './rows/selection.ts'
import { findSource, type RowSource } from './rows/source.ts'
import { withShopBarcodes } from './shop.ts'
import { TemplateError } from './template.ts'

/** Puts the source's name before a refusal of its content. */
function withSourceName<Result>({ name, isFile }: RowSource, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof BarcodeError) || error instanceof TemplateError || !isFile) throw error
    throw new BarcodeError(error.code, `${name}: ${error.message}`)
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

function readTable(
  options: RowOptions,
  context: CatalogContext,
  wanted: readonly string[],
  notify: Notify,
): Table {
  const table = findSource(options, context).read(wanted, notify)
  recogniseShop(table, options)
  if (table.isDated) context.onDated?.()
  return table
}

/** For a job without a template. A shop's export has a barcode and groups without being told. */
function withTableDefaults(job: Job, table: Table, consumer: Consumer<unknown, unknown>): Job {
  const { value, group, sort } = job.options
  if (!table.shop || value || consumer.allowsNoBarcode) return job
  const usual = group || sort ? undefined : consumer.defaultGroup?.(table)
  return withShopBarcodes(usual ? { ...job, options: { ...job.options, group: usual } } : job)
}

function fill<Drawn, Output>(
  given: Job,
  context: CatalogContext,
  consumer: Consumer<Drawn, Output>,
  outcome: Outcome<Output>,
): void {
  const { at } = given
  const written = [given.body, given.barcodeOptions.logo, context.defaults?.logo]
  context.files.fetches.trust(written.join(' '))
  const source = findSource(given.options, context)
  const accepted = acceptedBy(given, context)
  const notify = (code: Code, message: string, place = at): void => {
    const notice = { code, message: `${source.name}: ${message}` }
    outcome.diagnostics.push(...diagnose(notice, accepted, place))
  }
  const usesFields = !hasTemplate(given)
  const serial = usesFields && given.options.range ? 'value' : undefined
  let fields: Fields = { ...consumer.fields, value: consumer.fields.value ?? serial }

  let prepared = prepareTemplate(given, fields, context)
  const named = [...prepared.placeholders.mentioned, ...(consumer.columns ?? [])]
  const wanted = [...named, ...columnsInOptions(given.options)]
  const table = withSourceName(source, () => readTable(given.options, context, wanted, notify))
  const job = usesFields ? withTableDefaults(given, table, consumer) : given
  const { options } = job
  if (usesFields) {
    const value = fields.value ?? options.value
    if (!value && !consumer.allowsNoBarcode) throw noValue(source, table)
    fields = { ...withSourceName(source, () => consumer.completeFields?.(table) ?? fields), value }
    prepared = prepareTemplate(job, fields, context)
  }
  const { template, placeholders, slots } = prepared
  const priceField = fields.price ? placeholders.markField(fields.price) : ''
  const renderer = consumer.renderer(template, placeholders, fields, options)
  for (const [index, slot] of slots.entries()) {
    const { doubt } = template.barcodes[index]!
    if (doubt && !slot.accepted?.includes(doubt.code)) notify(doubt.code, doubt.message, slot.at)
    const slip = slot.slip(table.columns)
    if (slip && !slot.accepted?.includes('placeholder')) notify('placeholder', slip, slot.at)
  }

  const report = new RowReport(source.name, accepted)
  const { output, diagnostics } = withSourceName(source, () => {
    const columns = new Columns(table, options)
    const [price] = placeholdersOf(placeholders.pattern(priceField))
    const bindings = bindTemplate(prepared, columns, job, context)
    for (const { source: used } of bindings) {
      if (used?.column.isLopsided) notify('unclear-arithmetic', lopsided(used.name))
    }
    const run = { ...job, context, columns, slots, bindings, price, report }
    if (job.hasOnlyLanguage) {
      const { locale: _, ...plain } = options
      withoutLanguage(table, encodedColumns(run), () => readTable(plain, context, wanted, () => {}))
    }
    renderer.adjustTable?.(table, (used) => columnsOf(run, used))
    const selection = selectRows(run, notify)
    // The first renderer has seen no row yet. Another is made only if the rows are drawn anew.
    const unused = [renderer]
    const newRenderer = (): typeof renderer => {
      const next = unused.pop() ?? consumer.renderer(template, placeholders, fields, options)
      next.expectPictures?.(pictureAddresses(prepared, run, selection))
      return next
    }
    return renderRows(run, selection, newRenderer, notify, consumer.needsRows)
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
  return { diagnostics: [{ ...diagnosticOf(error, at), file: context.files.file }] }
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
