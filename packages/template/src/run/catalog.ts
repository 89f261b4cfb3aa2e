// From a catalog's options and template to what its layout makes of the rows.
import { BarcodeError, type RawOptions, type Settings } from '@quietzone/core'
import { dataError, fold, listNames, splitFormat, type Table } from '@quietzone/data'
import { locator, parseOptions, type Diagnostic, type Point } from '@quietzone/markup'
import { designCatalog, type Draft } from './design.ts'
import { RowPainter } from './draw.ts'
import type { LayoutMaker } from './layout.ts'
import { readCatalogOptions, type CatalogOptions } from '../../../catalog/src/options/all.ts'
import { badOption } from '../options/definition.ts'
import { RowReport } from './report.ts'
import { Selection, type Listener } from './selection.ts'
import { findSource, type Location, type Source } from './source.ts'
import type { LogoLookup } from '../barcode.ts'
import { bind, type Binding, type PageLookup } from '../bind.ts'
import { withDesignColumns } from '../design-columns.ts'
import { TemplateError } from '../template.ts'

export interface CatalogContext extends Location {
  /** The plugin's checked defaults for barcodes. */
  defaults?: Settings | undefined
  /** The values of the page that the catalog stands on. */
  page?: PageLookup | undefined
  /** Turns the option `logo`, which may name a file, into what the core takes. */
  logo?: LogoLookup | undefined
}

export interface Outcome<Output> {
  /** Missing if there are errors. */
  output?: Output
  /** Each has its place in the document; those about data name the file, row and column too. */
  diagnostics: Diagnostic[]
  /** The data files that it depends on, as absolute paths, also when they are missing or bad. */
  files: string[]
  /** The numbers of the rows that `empty=skip` has left out. */
  skipped?: number[]
}

/** The place is that of its fence. */
export interface CatalogRequest extends Point {
  /** As text, they are what follows the fence's name. */
  options: RawOptions | string
  body: string
}

/** What a card without a template takes for its title, unless the options name a column. */
const TITLE_COLUMNS = ['name', 'title', 'product name', 'product', 'item name', 'description']

/** Puts the source's name before a refusal of its content. */
function about<Result>({ name, path }: Source, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof BarcodeError) || error instanceof TemplateError || !path) throw error
    throw new BarcodeError(error.code, `${name}: ${error.message}`)
  }
}

function withDefaultTitle(options: CatalogOptions, { columns }: Table): CatalogOptions {
  if (!options.value || options.title || options.stock) return options
  const encoded = [options.value, ...splitFormat(options.value).map(({ column }) => column)].map(
    fold,
  )
  const others = columns.map(fold).filter((column) => !encoded.includes(column))
  const title = TITLE_COLUMNS.find((name) => others.filter((one) => one === name).length === 1)
  return title ? { ...options, title } : options
}

/** A bad format or a missing value of the page is the template's fault, not the file's. */
function bindAtItsPlace(name: string, table: Table, { options, page, body, at }: Draft): Binding {
  try {
    return bind(name, table, { ...options, page })
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    const isColumn = ['unknown-column', 'invalid-data'].includes(error.code)
    if (isColumn && !name.startsWith('page.')) throw error
    const offset = body.indexOf(`{${name}}`)
    const locate = locator(body, { line: at.line + 1, column: at.column }, at.column)
    throw new TemplateError(error.code, error.message, offset < 0 ? at : locate(offset))
  }
}

function build<Drawn, Output>(
  draft: Draft,
  source: Source,
  makeLayout: LayoutMaker<Drawn, Output>,
  result: Outcome<Output>,
): void {
  const { at, options, page } = draft
  const warn = (message: string, place = at): void => {
    const text = `${source.name}: ${message}`
    result.diagnostics.push({ severity: 'warning', code: 'warning', message: text, ...place })
  }
  if (draft.body.trim() === '' && !options.value && options.design !== 'address') {
    const { columns, advice } = about(source, () => source.read([], warn))
    throw badOption(
      `Nothing says which column of ${source.name} to encode. Set the option value to one of ` +
        `${listNames(columns)}.${advice ? ` ${advice}` : ''}`,
    )
  }
  let design = designCatalog(draft, makeLayout)
  const selection = new Selection(options, page)
  const report = new RowReport(source.name)
  const drawn = about(source, () => {
    const table = source.read([...design.columns, ...selection.columns], warn)
    const titled = (options.design ? withDesignColumns : withDefaultTitle)(options, table)
    if (titled !== options) design = designCatalog({ ...draft, options: titled }, makeLayout)
    for (const slot of design.slots) {
      const slip = slot.slip(table.columns)
      if (slip) warn(slip, slot.at)
    }
    const bindings = design.columns.map((name) => bindAtItsPlace(name, table, draft))
    const painter = new RowPainter(design, bindings, table, options, report, at)
    const listener: Listener = {
      warn,
      refuse: (row, column, error) =>
        report.refuse(row.number, { columns: [table.columns[column]!], at }, error),
    }
    const amounts = painter.countCopies(selection.choose(table, painter.uses, listener))
    const groups = painter.draw(selection.arrange(table, [...amounts.keys()], listener), amounts)
    if (painter.skipped.length > 0) result.skipped = painter.skipped
    const duplicates = painter.duplicates?.summary()
    if (duplicates) warn(duplicates)
    if (groups.length > 0 || report.failed) return groups
    const message = 'No row is left to show. Check the options where, copies and empty.'
    if (options.stock) throw dataError(message)
    warn(message)
    return groups
  })
  result.diagnostics.push(...report.diagnostics())
  if (!report.failed) result.output = design.layout.assemble(drawn)
}

/** Takes a catalog's rows through a layout. Bad input is reported in the result, never thrown. */
export function layOut<Drawn, Output>(
  { options: raw, body, line, column }: CatalogRequest,
  context: CatalogContext,
  makeLayout: LayoutMaker<Drawn, Output>,
): Outcome<Output> {
  const at = { line, column }
  const result: Outcome<Output> = { diagnostics: [], files: [] }
  try {
    const { options, barcodeOptions } = readCatalogOptions(
      typeof raw === 'string' ? parseOptions(raw) : raw,
      context.page,
    )
    if (options.range && body.trim() === '') options.value ??= 'value'
    const source = findSource(options, context)
    if (source.path) result.files.push(source.path)
    const template = body.replace(/\r\n?/g, '\n')
    const { defaults = {}, page, logo } = context
    build(
      { options, barcodeOptions, defaults, page, logo, body: template, at },
      source,
      makeLayout,
      result,
    )
  } catch (error) {
    if (!(error instanceof BarcodeError)) throw error
    const { code, message } = error
    const place = error instanceof TemplateError ? error.at : at
    result.diagnostics.push({ severity: 'error', code, message, ...place })
  }
  for (const diagnostic of result.diagnostics) diagnostic.file = context.file
  return result
}
