// From the nodes of a template or a document to pieces, and from those to items on a given paper.
import { Fonts, PictureStore, rounded, type Size } from '@quietzone/catalog/drawing'
import { element, type RowWithGaps, type Placeholders } from '@quietzone/catalog/template'
import { BarcodeError, quote, type Barcode, type Code, type Notify } from '@quietzone/core'
import type { ProjectFiles } from '@quietzone/project'
import type { ElementContent } from 'hast'
import type { Align, Block, Setting } from '../blocks/blocks.ts'
import { BlockFiller } from '../blocks/fill.ts'
import { readBlocks } from '../blocks/read.ts'
import { missingCharacters } from '../missing-characters.ts'
import { Paragraph } from '../paragraph.ts'
import type { Part } from '../parts.ts'
import { emptyPlacement, type Placement, type Measured, type Piece, type Trial } from '../piece.ts'
import { stack } from '../stack.ts'
import { SymbolRow } from '../symbols/row.ts'
import { Text, type Illustration } from '../text.ts'
import { checkPaper, textArea } from './measures.ts'
import { pageSizer, Symbols, type SymbolSizes } from './symbols.ts'

/** What a catalog's options say of its own pages. */
export interface PageStyle {
  paper: Size
  accent?: string | undefined
  font?: string | undefined
  locale?: string | undefined
}

/** How text is set where its nodes do not say. */
export interface TextDefaults extends Partial<Pick<Setting, 'scale' | 'color' | 'keepsLines'>> {
  bold?: boolean | undefined
  align?: Align | undefined
}

/** A piece that is drawn. Its width is what it takes of the width that it was given. */
export interface Drawn extends Placement, Size {}

export type Filler = (row: RowWithGaps) => Part[]

/** The pictures of a line that have no size of their own, and the line without them. */
export function takePictures(text: Text): [pictures: Illustration[], rest: Text] {
  const taken = text.pictures.filter(({ width, height }) => !width && !height)
  if (taken.length === 0) return [taken, text]
  const kept = text.pictures.filter((picture) => !taken.includes(picture))
  return [taken, new Text(text.paragraph, text.setting, text.pattern, text.role, kept)]
}

/** A row that is not from the data. */
export function rowOf(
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
  readonly fonts: Fonts
  readonly pictures: PictureStore
  /** The first thing in the nodes so far that only a browser sets, such as "its own CSS". */
  needsBrowser: string | undefined
  readonly #names: Placeholders

  /** @throws {BarcodeError} For a font or a paper that cannot be used. */
  constructor(
    { paper, accent, font, locale }: PageStyle,
    files: ProjectFiles,
    names: Placeholders,
  ) {
    checkPaper(paper)
    this.paper = paper
    this.area = textArea(paper)
    this.accent = accent
    this.fonts = new Fonts(font && files.find(font, `The font ${quote(font)}`), locale)
    this.pictures = new PictureStore(files, 'print')
    this.#names = names
  }

  blocks(nodes: readonly ElementContent[], look: TextDefaults = {}): Block[] {
    const { bold, align, ...setting } = look
    const content = bold ? [element('b', {}, ...nodes)] : nodes
    const options = { joinsLines: true, links: true }
    const read = readBlocks([element('div', { align }, ...content)], this.#names, options)
    this.needsBrowser ??= read.needsBrowser
    return read.blocks.map((block) => {
      if (block.kind !== 'text') return block
      const runs = block.runs.map((run) =>
        run.link ? { ...run, style: { ...run.style, underlined: true } } : run,
      )
      return { ...block, runs, setting: { ...block.setting, ...setting } }
    })
  }

  filler(blocks: readonly Block[], symbols: SymbolSizes): Filler {
    const { fonts, pictures } = this
    const filler = new BlockFiller(
      blocks,
      { names: this.#names, fonts, picture: (address) => pictures.get(address) },
      { align: 'left', sizer: (barcode) => pageSizer(barcode, symbols) },
    )
    return (row) =>
      filler.fill(row).map((part) => (part instanceof SymbolRow ? new Symbols(part) : part))
  }

  /** For text that no template holds, such as a title. */
  checkCharacters(text: string | undefined, notify: Notify): void {
    const { missing } = new Paragraph([{ text: text ?? '' }], this.fonts)
    if (missing.length > 0) notify('missing-character', missingCharacters(missing))
  }

  /** Words may be broken, but only those that are wider than their line. */
  trial(size: number): Trial {
    const { area } = this
    const room = { ...area, nominal: area, text: size }
    return { room, size, surplus: 1, splits: true, leastSize: size * LEAST_SHARE }
  }

  /** @throws {BarcodeError} If the width is too small for a barcode, or for a letter. */
  draw(pieces: readonly Piece[], width: number, size: number): Drawn {
    const piece = pieces.length === 1 ? pieces[0]! : stack(pieces)
    const measured = piece.measure(width, this.trial(size))
    if (!measured) throw noRoom(width)
    return drawn(measured, width)
  }
}

/** A line shrinks to this share of its size, sooner than break a long word. */
const LEAST_SHARE = 0.85

export function drawn(measured: Measured, width: number): Drawn {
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
