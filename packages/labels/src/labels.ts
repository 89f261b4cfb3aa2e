// Rows as a drawing: each is fitted to its label, and the labels are put on pages.
import type { DrawnGroup, FilledRow, Renderer, Placeholders, Template } from '@quietzone/template'
import { hasCheckDigit, quote } from '@quietzone/core'
import type { Drawing, Fonts, Page } from '@quietzone/drawing'
import { readBlocks } from '@quietzone/layout'
import { NeedsBrowser, type LabelFiles } from './files.ts'
import { Fitter } from './fitting/fitter.ts'
import { checkHtmlLength } from './html-limit.ts'
import { checkSkip, pageOfOne, paginate, type Printed } from './pages.ts'
import { resolveStock } from './stock/resolve.ts'
import type { Stock } from './stock/stock.ts'
import { fieldBlocks } from './fitting/fields.ts'
import type { LabelOptions } from './options.ts'

/** One row's label on a page of its own, and the name that its cells give it. */
export interface NamedLabel {
  row: number
  name: string
  page: Page
}

export interface DrawnLabels {
  drawing: Drawing
  /** One for each row, however many copies it has. Empty unless names were asked for. */
  named: NamedLabel[]
}

export interface Job {
  hasTemplate: boolean
  files: LabelFiles
  onSite: boolean
  asHtml: boolean
  /** The printer's resolution, if the options give it. Otherwise the first barcode's is taken. */
  dpi: number | undefined
  /** Gives a row its name. */
  name: ((cells: string[]) => string) | undefined
}

/** A price label goes to a till, which expects a product number as an EAN or UPC. */
function checkRetailType({ barcodes: [barcode], warnOf }: FilledRow): void {
  if (!barcode || barcode.settings.type !== undefined) return
  const { text } = barcode.encoded
  if (!/^\d{12,13}$/.test(text) || !hasCheckDigit(text)) return
  warnOf(
    0,
    `${quote(text)} is a product number, but is drawn as Code 128. For a till, set the type to gtin; otherwise to code128.`,
  )
}

export class Labels implements Renderer<Printed, DrawnLabels> {
  readonly #options: LabelOptions
  readonly #job: Job
  readonly #stock: Stock
  readonly #fonts: Fonts
  readonly #fitter: Fitter
  readonly #named: NamedLabel[] = []
  #dpi: number | undefined

  /** @throws {BarcodeError | NeedsBrowser} */
  constructor(options: LabelOptions, template: Template, names: Placeholders, job: Job) {
    this.#options = options
    this.#job = job
    this.#dpi = job.dpi
    this.#stock = resolveStock(options.stock!, options)
    checkSkip(this.#stock, options)
    const { blocks, needsBrowser } = job.hasTemplate
      ? readBlocks(template.nodes, names)
      : { blocks: fieldBlocks(template, options, names), needsBrowser: undefined }
    if (needsBrowser) throw new NeedsBrowser(needsBrowser)
    this.#fonts = job.files.fonts(options.font)
    this.#fitter = new Fitter(blocks, this.#stock, options, {
      hasTemplate: job.hasTemplate,
      names,
      fonts: this.#fonts,
      picture: (address) => job.files.picture(address),
    })
  }

  draw(item: FilledRow): Printed {
    if (this.#options.design === 'price') checkRetailType(item)
    const printed = this.#fitter.fit(item)
    this.#dpi ??= item.barcodes.find(({ settings }) => settings.dpi)?.settings.dpi
    const name = this.#job.name?.(item.cells)
    if (name !== undefined) {
      const page = pageOfOne(printed, this.#stock, this.#options)
      this.#named.push({ row: item.row, name, page })
    }
    return printed
  }

  assemble(groups: DrawnGroup<Printed>[]): DrawnLabels {
    const labels = groups.flatMap(({ items }) => items)
    if (this.#job.asHtml) checkHtmlLength(labels)
    const pages = paginate(labels, this.#stock, this.#options)
    const drawing = { pages, fonts: this.#fonts, dpi: this.#dpi, title: 'Labels' }
    return { drawing, named: this.#named }
  }
}
