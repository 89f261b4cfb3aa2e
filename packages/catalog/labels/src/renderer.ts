// Rows as a drawing: each is fitted to its label, and the labels are put on pages.
import { Fonts, PictureStore, type Drawing, type Page } from '@quietzone/catalog/drawing'
import type { RowWithGaps, Placeholders, Renderer, Template } from '@quietzone/catalog/template'
import { inColumn, readBlocks, symbolsApart, type Block } from '@quietzone/catalog/typeset'
import { hasCheckDigit, quote } from '@quietzone/core'
import type { ProjectFiles } from '@quietzone/project'
import { fieldBlocks } from './fitting/fields.ts'
import { Fitter } from './fitting/fitter.ts'
import { errorBlock, gapFitter } from './fitting/gaps.ts'
import { advisingFitter, type Advice, type RowFitter } from './fitting/larger-stock.ts'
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

interface RunSettings {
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

/** @throws {BarcodeError} */
export function labelRenderer(
  options: LabelOptions,
  template: Template,
  names: Placeholders,
  settings: RunSettings,
): Renderer<Printed, LabelRun> {
  const { hasTemplate, stock, format, files, nameOf } = settings
  const { font, printable, turn, padding, offset } = options
  const { blocks: tree, needsBrowser } = hasTemplate
    ? readBlocks(template.nodes, names, { onScreen: format === 'html' })
    : { blocks: fieldBlocks(template, options, names), needsBrowser: undefined }
  const isHtml = needsBrowser !== undefined || format === 'html'
  const fonts = new Fonts(font && files.find(font, `The font ${quote(font)}`), options.locale)
  const pictures = new PictureStore(files, isHtml ? 'page' : 'print')
  const sources = { hasTemplate, names, fonts, picture: pictures.get.bind(pictures) }
  const rowNames = new Map<Printed, { row: number; name: string }>()
  let packer: Packer | undefined
  let { dpi } = settings

  function fitterOf(
    blocks: readonly Block[],
    on: Stock,
    given: LabelOptions,
    advice: Advice = () => '',
  ): RowFitter {
    if (!needsBrowser) return new Fitter(blocks, on, given, { ...sources, advice })
    const flow = { reason: needsBrowser, fonts, advice, isPrintedHere: format !== 'html' }
    return flowFitter(linesOf(blocks, template.nodes, names), on, given, flow)
  }

  const fitter = gapFitter(symbolsApart(inColumn(tree)), (blocks) =>
    advisingFitter(stock, options, (on, given, advice) => fitterOf(blocks, on, given, advice)),
  )

  /** A bad row's label has nothing but its error. */
  function fit(row: RowWithGaps): Printed {
    if (!row.error) return fitter.fit(row)
    const plain = fitterOf([errorBlock(row.error.short)], stock, { turn, padding, offset })
    return plain.fit({ ...row, barcodes: [] })
  }

  function drawingOf(given: Page[]): Drawing {
    const convert = printable ? printablePart : format === 'zpl' ? asFed : undefined
    const pages = convert ? given.map((page) => convert(page, stock)) : given
    return { pages, fonts, dpi: dpi ?? settings.usualDpi, title: 'Labels', oneBit: printable }
  }

  /** A picture shows a label once and alone. A file to print has the row's copies, on their stock. */
  function byRow(labels: readonly Printed[]): RowLabels[] {
    const isPicture = format === 'png'
    const named: { row: number; name: string; copies: Printed[] }[] = []
    for (const label of isPicture ? new Set(labels) : labels) {
      const { row, name } = rowNames.get(label)!
      const last = named.at(-1)
      if (!isPicture && last?.row === row && last.name === name) last.copies.push(label)
      else named.push({ row, name, copies: [label] })
    }
    // A printer takes a whole page, also where that has two labels.
    const isAlone = isPicture && !(printable && stock.printer)
    return named.map(({ row, name, copies }) => {
      const pages = isAlone
        ? [pageOfOne(copies[0]!, stock, options)]
        : paginate(copies, stock, options)
      return { row, name, drawing: drawingOf(pages) }
    })
  }

  return {
    survey(rows, total) {
      if (total >= PACKED_ROWS) packer = new Packer()
      fitter.survey(rows)
    },
    expectPictures: (addresses) => pictures.expect(addresses),
    draw(row) {
      if (options.design === 'price') checkRetailType(row)
      const fitted = fit(row)
      const printed = packer?.pack(fitted) ?? fitted
      dpi ??= row.barcodes.find((barcode) => barcode?.settings.dpi)?.settings.dpi
      if (nameOf) rowNames.set(printed, { row: row.row, name: nameOf(row.cells) })
      return printed
    },
    assemble(groups) {
      const labels = groups.flatMap(({ items }) => items)
      if (isHtml) checkHtmlLength(labels)
      const drawing = drawingOf(paginate(labels, stock, options))
      return { drawing, byRow: nameOf ? byRow(labels) : [], needsBrowser }
    },
  }
}
