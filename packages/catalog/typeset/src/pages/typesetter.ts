// From the nodes of a template or a document to pieces, and from those to items on a given paper.
import { Fonts, PictureStore, rounded, type Size, type Tag } from '@quietzone/catalog/drawing'
import { type RowWithGaps, type Placeholders } from '@quietzone/catalog/template'
import { BarcodeError, quote, type Barcode, type Code, type Notify } from '@quietzone/core'
import type { ProjectFiles } from '@quietzone/project'
import type { ElementContent } from 'hast'
import type { Block } from '../blocks/blocks.ts'
import { BlockFiller } from '../blocks/fill.ts'
import { inColumn } from '../blocks/column.ts'
import { readBlocks, type ReadOptions, type TextDefaults } from '../blocks/read.ts'
import { missingCharacters } from '../missing-characters.ts'
import { Paragraph } from '../paragraph.ts'
import { emptyPlacement, type Placement, type Measured, type Trial } from '../piece.ts'
import { stack } from '../stack.ts'
import { pageSizer, type SymbolSizes } from '../symbols/usual.ts'
import type { Part, TableRow } from '../table/rows.ts'
import { piecesOf, TableLayout } from '../table/table.ts'
import { checkPaper, POINT, TEXT, textArea } from '../measures.ts'
import { placed, type Strip } from './strip.ts'

/** What a catalog's options say of its own pages. */
export interface PageStyle {
  paper: Size
  accent?: string | undefined
  font?: string | undefined
  locale?: string | undefined
}

/** A piece that is drawn. Its width is what it takes of the width that it was given. */
export interface Drawn extends Placement, Size {}

export type Filler = (row: RowWithGaps) => Part[]

export type RowDrawer = (rows: TableRow[], ruled?: number | false) => Drawn

/** A row that is not from the data. */
export function madeUpRow(
  cells: string[],
  barcodes: (Barcode | undefined)[],
  report: Notify,
): RowWithGaps {
  const notify = (_: unknown, code: Code, message: string): void => report(code, message)
  const row: Partial<RowWithGaps> = { cells, barcodes, notify, notifyOf: notify }
  return row as RowWithGaps
}

export class Typesetter {
  readonly paper: Size
  /** What is left between the margins. */
  readonly area: Size
  readonly accent: string | undefined
  readonly locale: string | undefined
  readonly fonts: Fonts
  readonly pictures: PictureStore
  /** The first thing in the nodes so far that only a browser sets, such as "its own CSS". */
  needsBrowser: string | undefined
  /** What a picture shows that has no `alt`, such as the placeholder of a product's name. */
  pictureName: string | undefined
  readonly #names: Placeholders

  /** @throws {BarcodeError} For a font or a paper that cannot be used. */
  constructor(style: PageStyle, files: ProjectFiles, names: Placeholders) {
    const { paper, accent, font, locale } = style
    checkPaper(paper)
    this.paper = paper
    this.area = textArea(paper)
    this.accent = accent
    this.locale = locale
    this.fonts = new Fonts(font && files.find(font, `The font ${quote(font)}`), locale)
    this.pictures = new PictureStore(files, 'print')
    this.#names = names
  }

  read(nodes: readonly ElementContent[], options: ReadOptions): Block[] {
    const { blocks, needsBrowser } = readBlocks(nodes, this.#names, { ...options, forPages: true })
    this.needsBrowser ??= needsBrowser
    return blocks
  }

  /** As one column. */
  blocks(nodes: readonly ElementContent[], defaults?: TextDefaults): Block[] {
    return inColumn(this.read(nodes, { defaults, alt: this.pictureName }))
  }

  filler(blocks: readonly Block[], symbols: SymbolSizes): Filler {
    const { fonts, pictures } = this
    const filler = new BlockFiller(
      blocks,
      { names: this.#names, fonts, picture: (address) => pictures.get(address) },
      { align: 'left', sizer: (barcode) => pageSizer(barcode, symbols) },
    )
    return (row) => filler.fill(row)
  }

  /** For text that no template holds, such as a title. */
  checkCharacters(text: string | undefined, notify: Notify): void {
    const { missing } = new Paragraph([{ text: text ?? '' }], this.fonts)
    if (missing.length > 0) notify('missing-character', missingCharacters(missing))
  }

  /** Words may be broken, but only those that are wider than their line. */
  trial(size: number): Trial {
    const { area, accent } = this
    const room = { width: area.width, height: area.height, nominal: area, text: size }
    const leastSize = size * LEAST_SHARE
    return { room, isOpen: true, accent, size, surplus: 1, splits: true, leastSize }
  }

  /** @throws {BarcodeError} If the width is too small for a barcode, or for a letter. */
  draw(parts: readonly Part[], width: number, size: number): Drawn {
    const pieces = piecesOf(parts)
    const piece = pieces.length === 1 ? pieces[0]! : stack(pieces)
    return drawn(piece.measure(width, this.trial(size)), width)
  }

  /** For rows that are then drawn one by one. */
  table(rows: readonly TableRow[], width: number, shrinksSymbols = false): RowDrawer {
    const layout = this.columns(rows, width, shrinksSymbols)
    return (tied, ruled) => drawn(layout.rows(tied, ruled), width)
  }

  /**
   * Shares the width between the columns. Type shrinks sooner than a number or a code is broken.
   * With `shrinksSymbols`, the barcodes may instead.
   * @throws {BarcodeError}
   */
  columns(rows: readonly TableRow[], width: number, shrinksSymbols = false): TableLayout {
    const layoutAt = (size: number) => new TableLayout(rows, width, this.trial(size))
    let layout = layoutAt(TEXT.compact)
    const usual = layout
    for (const size of TABLE_SIZES) if (!layout.isWhole) layout = layoutAt(size * POINT)
    if (!layout.isWhole && shrinksSymbols && usual.holdsText) layout = usual
    if (!(shrinksSymbols ? layout.holdsText : layout.isWhole)) {
      const paper = this.paper.width < this.paper.height ? 'paper=A4-landscape' : 'wider paper'
      throw new BarcodeError(
        'does-not-fit',
        `This table is wider than the ${rounded(width)} mm that it has, even in ${TABLE_SIZES.at(-1)} pt ` +
          `type, and its numbers and codes must stay whole. Use ${paper}, or fewer columns.`,
      )
    }
    return layout
  }
}

/** In points: the sizes that a wide table tries. */
const TABLE_SIZES = [8, 7.5, 7, 6.5, 6]
/** A line shrinks to this share of its size, sooner than break a long word. */
const LEAST_SHARE = 0.85

export function stripOf({ height, items }: Drawn, left = 0, tag?: Tag): Strip {
  return { height, groups: [placed(items, left, 0, tag)] }
}

export function drawn(measured: Measured | undefined, width: number): Drawn {
  if (!measured) throw noRoom(width)
  const placement = emptyPlacement()
  measured.draw({ x: 0, y: 0, width, align: undefined }, placement)
  const { items, fits, losses } = placement
  // An array that has grown has room to spare, and a catalog keeps these by the hundred thousand.
  return { items: items.slice(), fits, losses, width: measured.width, height: measured.height }
}

export function noRoom(width: number): BarcodeError {
  return new BarcodeError(
    'does-not-fit',
    `This does not fit the ${rounded(Math.max(0, width))} mm that it has across the page, or the ` +
      "page's height. Use fewer columns, larger paper, a smaller barcode or a shorter value.",
  )
}
