// What `fillTemplate` takes and gives, and what it asks of those who consume the filled rows.
import type { Table } from '@quietzone/catalog/data'
import {
  alsoAccepted,
  type Accepted,
  type Barcode,
  type Code,
  type Notice,
  type RawOptions,
  type Settings,
} from '@quietzone/core'
import type { Diagnostic, Point } from '@quietzone/core/markup'
import type { ProjectFiles } from '@quietzone/project'
import type { LogoLookup } from './barcodes/slot.ts'
import type { PageLookup } from './bind.ts'
import type { Fields } from './fields.ts'
import type { Filling } from './html.ts'
import type { RowOptions } from './options/rows.ts'
import type { Pattern, Placeholders } from './placeholders.ts'
import type { Template } from './template.ts'

/** What becomes of a bad row: it stops the run, is drawn with its error, or is left out. */
export type OnError = NonNullable<RowOptions['onError']>

export interface Job<Options extends RowOptions = RowOptions> {
  /** These have been checked. */
  options: Options
  /** These are as typed, since they may name columns. */
  barcodeOptions: RawOptions
  /** The template as Markdown. Blank if the options name the columns to show. */
  body: string
  /** The place of the fence. Its body begins on the next line. */
  at: Point
  /** Set if `locale` is only the document's language, which does not count in barcodes. */
  hasOnlyLanguage?: boolean | undefined
}

/** The data files that a build has read, by their path and the options that they were read with. */
type ReadTables = Map<string, { table: Table; notices: Notice[] }>

export interface CatalogContext {
  /** The project's files, as the document sees them. */
  files: ProjectFiles
  /** The folder that pictures are relative to, if it is not the document's. */
  pictures?: string | undefined
  /** In place of `src`: records, rows under a header, or plain values. */
  rows?: readonly unknown[] | undefined
  /** Set where a catalog may be laid out more than once, so that its file is not read again. */
  tables?: ReadTables | undefined
  /** Called if the result depends on the time of the build, as a sale's price does. */
  onDated?: (() => void) | undefined
  /** Options as typed, for a catalog that does not give them itself. */
  catalogDefaults?: RawOptions | undefined
  /** The plugin's checked defaults for barcodes. */
  defaults?: Settings | undefined
  /** The values of the page that the catalog stands on. */
  page?: PageLookup | undefined
  /** Turns the option `logo`, which may name a file, into what the core takes. */
  logo?: LogoLookup | undefined
  pictureFault?: Filling['pictureFault']
  /** What becomes of a bad row, unless the option `on-error` says. Default: `fail`. */
  onError?: OnError | undefined
}

export interface Outcome<Output> {
  /** Missing if there are errors, unless they are those of rows that the host's `warn` lets through. */
  output?: Output
  /** Each has its place in the document; those about data name the file, row and column too. */
  diagnostics: Diagnostic[]
}

/** One row, with its barcodes encoded. */
export interface FilledRow<Symbol = Barcode> extends Omit<Filling, 'barcodes'> {
  /** Its number in the data, as messages give it. */
  row: number
  barcodes: Symbol[]
  /** Set for a bad row that is drawn all the same. It has no barcodes, and shows this in their place. */
  error?: { full: string; short: string } | undefined
  /** The number behind the pattern's first cell, whatever its format, if it means exactly one. */
  numberOf(pattern: Pattern): number | undefined
  /** Say something about the barcode with this index. */
  notifyOf(index: number, code: Code, message: string): void
  refuse(index: number, error: unknown): void
  /** That barcode with other options. */
  encodeAgain(index: number, changes: RawOptions): Barcode
}

/** A row that may lack barcodes: for `empty=blank`, or because it is bad. */
export type RowWithGaps = FilledRow<Barcode | undefined>

export interface DrawnGroup<Drawn = string> {
  /** Groups with the same one follow each other. */
  heading?: string | undefined
  /** That of the second level. The group without one comes first. */
  subheading?: string | undefined
  /** What was drawn of each row, copies included. */
  items: Drawn[]
}

/** Draws one row at a time, and then gathers the rows. */
export interface Renderer<Drawn = string, Output = string> {
  /** May change the table before rows are chosen. `columnsOf` finds those behind placeholders. */
  adjustTable?: ((table: Table, columnsOf: (used: number[]) => number[]) => void) | undefined
  /** Called before the first row is drawn. The addresses cost nothing unless they are read. */
  expectPictures?(addresses: Iterable<string>): void
  /** Is first shown all the rows, or a sample of their `total`. Nothing that it says of them is reported. */
  survey?(rows: readonly RowWithGaps[], total: number): void
  draw(row: RowWithGaps): Drawn
  assemble(groups: DrawnGroup<Drawn>[]): Output
}

export interface Consumer<Drawn, Output> {
  /** What the options ask to show, in place of a template. */
  fields: Fields
  /** Without a template: `fields`, and those that go by a column's name where no option is set. */
  completeFields?(table: Table): Fields
  /** The column to group by, if the options have neither `group` nor `sort`. */
  defaultGroup?(table: Table): string | undefined
  /** Set if fields without a barcode will do. */
  allowsNoBarcode?: boolean | undefined
  /** Set if a run without rows is an error that `accept` cannot lift. */
  needsRows?: boolean | undefined
  /** The columns that it uses besides the template's. They help to find the header. */
  columns?: readonly string[] | undefined
  /** Called again if rows are drawn anew. Whatever it asks of `placeholders` is in each row's cells. */
  renderer(
    template: Template,
    placeholders: Placeholders,
    fields: Fields,
    options: RowOptions,
  ): Renderer<Drawn, Output>
}

export function hasTemplate({ body }: Pick<Job, 'body'>): boolean {
  return body.trim() !== ''
}

/** What the fence and the plugin let through, for all of a catalog. */
export function acceptedBy({ barcodeOptions }: Job, { defaults }: CatalogContext): Accepted {
  return alsoAccepted(barcodeOptions.accept, defaults?.accept)
}
