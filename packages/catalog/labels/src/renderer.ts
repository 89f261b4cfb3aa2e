// Rows as a drawing: each is fitted to its label, and the labels are put on pages.
import { Fonts, PictureStore, type Drawing, type Page } from '@quietzone/catalog/drawing'
import type {
  DrawnGroup,
  RowWithGaps,
  Placeholders,
  Renderer,
  Template,
} from '@quietzone/catalog/template'
import { inColumn, readBlocks, symbolsApart, type Block } from '@quietzone/catalog/typeset'
import { hasCheckDigit, quote } from '@quietzone/core'
import type { ProjectFiles } from '@quietzone/project'
import { fieldBlocks } from './fitting/fields.ts'
import { Fitter } from './fitting/fitter.ts'
import { errorBlock, GapFitter } from './fitting/gaps.ts'
import { LargerStock, type Advice, type RowFitter } from './fitting/larger-stock.ts'
import { flowFitter } from './flow/fitter.ts'
import { linesOf } from './flow/lines.ts'
import type { LabelFormat } from './formats.ts'
import { checkHtmlLength } from './html-limit.ts'
import type { LabelOptions } from './options.ts'
import { PACKED_ROWS, Packer, type Printed } from './packing.ts'
import { pageOfOne, paginate } from './pages.ts'
import { asFed, printablePart } from './printers.ts'
import type { Stock } from './stock/stock.ts'

/** One row's labels by themselves, and the name that its cells give them. */
export interface RowLabels {
  row: number
  name: string
  drawing: Drawing
}

export interface LabelRun {
  drawing: Drawing
  /** Empty unless names were asked for. */
  byRow: RowLabels[]
  /** Set if the drawing can be written only as HTML. It says why, to follow "The labels have". */
  needsBrowser: string | undefined
}

export interface RunSettings {
  hasTemplate: boolean
  stock: Stock
  format: LabelFormat
  /** Where the font and the pictures are. */
  files: ProjectFiles
  /** The printer's resolution, if the options give it. Otherwise the first barcode's is taken. */
  dpi: number | undefined
  /** The resolution where there is neither. */
  usualDpi: number | undefined
  /** Gives a row its name. */
  nameOf: ((cells: string[]) => string) | undefined
}

/** A price label goes to a till, which expects a product number as an EAN or UPC. */
function checkRetailType({ barcodes: [barcode], notifyOf }: RowWithGaps): void {
  if (!barcode || barcode.settings.type !== undefined) return
  const { text } = barcode.encoded
  if (!/^\d{12,13}$/.test(text) || !hasCheckDigit(text)) return
  notifyOf(
    0,
    'retail-type',
    `${quote(text)} is a product number, but would be drawn as Code 128. For a till, set the type to gtin; otherwise to code128.`,
  )
}

export class LabelRenderer implements Renderer<Printed, LabelRun> {
  readonly #options: LabelOptions
  readonly #settings: RunSettings
  readonly #fonts: Fonts
  readonly #pictures: PictureStore
  readonly #fitter: GapFitter
  /** Gives a label that has nothing but this text. */
  readonly #fitError: (row: RowWithGaps, text: string) => Printed
  readonly #needsBrowser: string | undefined
  readonly #names = new Map<Printed, { row: number; name: string }>()
  #packer: Packer | undefined
  #dpi: number | undefined

  /** @throws {BarcodeError} */
  constructor(
    options: LabelOptions,
    template: Template,
    names: Placeholders,
    settings: RunSettings,
  ) {
    const { hasTemplate, stock, files, dpi } = settings
    const { font } = options
    const { blocks: tree, needsBrowser } = hasTemplate
      ? readBlocks(template.nodes, names, { onScreen: settings.format === 'html' })
      : { blocks: fieldBlocks(template, options, names), needsBrowser: undefined }
    const blocks = symbolsApart(inColumn(tree))
    const fonts = new Fonts(font && files.find(font, `The font ${quote(font)}`), options.locale)
    const pictures = new PictureStore(
      files,
      needsBrowser || settings.format === 'html' ? 'page' : 'print',
    )
    const sources = { hasTemplate, names, fonts, picture: pictures.get.bind(pictures) }
    const fitterOf = (
      shown: readonly Block[],
      on: Stock,
      given: LabelOptions,
      advice: Advice = () => '',
    ): RowFitter => {
      if (!needsBrowser) return new Fitter(shown, on, given, { ...sources, advice })
      const isPrintedHere = settings.format !== 'html'
      const flow = { reason: needsBrowser, fonts, advice, isPrintedHere }
      return flowFitter(linesOf(shown, template.nodes, names), on, given, flow)
    }
    this.#fitter = new GapFitter(blocks, (shown) => {
      const larger = new LargerStock(stock, options, (on, given) => fitterOf(shown, on, given))
      const fitter = fitterOf(shown, stock, options, larger.advice)
      return {
        survey(rows) {
          larger.sample = rows
          fitter.survey?.(rows)
        },
        fit: (row) => fitter.fit(row),
      }
    })
    const plain = { turn: options.turn, padding: options.padding, offset: options.offset }
    this.#fitError = (row, text) =>
      fitterOf([errorBlock(text)], stock, plain).fit({ ...row, barcodes: [] })
    this.#options = options
    this.#settings = settings
    this.#fonts = fonts
    this.#pictures = pictures
    this.#needsBrowser = needsBrowser
    this.#dpi = dpi
  }

  survey(rows: readonly RowWithGaps[], total: number): void {
    if (total >= PACKED_ROWS) this.#packer = new Packer()
    this.#fitter.survey(rows)
  }

  expectPictures(addresses: Iterable<string>): void {
    this.#pictures.expect(addresses)
  }

  draw(row: RowWithGaps): Printed {
    if (this.#options.design === 'price') checkRetailType(row)
    const fitted = row.error ? this.#fitError(row, row.error.short) : this.#fitter.fit(row)
    const printed = this.#packer?.pack(fitted) ?? fitted
    this.#dpi ??= row.barcodes.find((barcode) => barcode?.settings.dpi)?.settings.dpi
    const name = this.#settings.nameOf?.(row.cells)
    if (name !== undefined) this.#names.set(printed, { row: row.row, name })
    return printed
  }

  assemble(groups: DrawnGroup<Printed>[]): LabelRun {
    const labels = groups.flatMap(({ items }) => items)
    const needsBrowser = this.#needsBrowser
    if (needsBrowser || this.#settings.format === 'html') checkHtmlLength(labels)
    const drawing = this.#drawingOf(paginate(labels, this.#settings.stock, this.#options))
    return { drawing, byRow: this.#settings.nameOf ? this.#byRow(labels) : [], needsBrowser }
  }

  #drawingOf(pages: Page[]): Drawing {
    const { format, usualDpi, stock } = this.#settings
    const { printable } = this.#options
    const convert = printable ? printablePart : format === 'zpl' ? asFed : undefined
    return {
      pages: convert ? pages.map((page) => convert(page, stock)) : pages,
      fonts: this.#fonts,
      dpi: this.#dpi ?? usualDpi,
      title: 'Labels',
      oneBit: printable,
    }
  }

  /** A picture shows a label once and alone. A file to print has the row's copies, on their stock. */
  #byRow(labels: readonly Printed[]): RowLabels[] {
    const isPicture = this.#settings.format === 'png'
    const files: { row: number; name: string; copies: Printed[] }[] = []
    for (const label of isPicture ? new Set(labels) : labels) {
      const { row, name } = this.#names.get(label)!
      const last = files.at(-1)
      if (!isPicture && last?.row === row && last.name === name) last.copies.push(label)
      else files.push({ row, name, copies: [label] })
    }
    return files.map(({ row, name, copies }) => {
      // A printer takes a whole page, also where that has two labels.
      const pages =
        isPicture && !(this.#options.printable && this.#settings.stock.printer)
          ? [pageOfOne(copies[0]!, this.#settings.stock, this.#options)]
          : paginate(copies, this.#settings.stock, this.#options)
      return { row, name, drawing: this.#drawingOf(pages) }
    })
  }
}
