// Fills a template's blocks with one row: its text measured, its pictures read.
import {
  fillAddress,
  fillPattern,
  type Item,
  type Pattern,
  type Placeholders,
} from '@quietzone/catalog'
import {
  BarcodeError,
  captionPieces,
  CAPTION,
  fullHeight,
  MM_PER_PX,
  type Barcode,
} from '@quietzone/core'
import type { Fonts, Picture } from '@quietzone/drawing'
import type { LabelFiles } from './files.ts'
import type { Part } from '../../layout/src/arrange.ts'
import { Paragraph } from '../../layout/src/paragraph.ts'
import { Sizers } from '../../layout/src/sizer.ts'
import { GAP_PIECE, RULE } from '../../layout/src/stack.ts'
import { SymbolRow, type RowSymbol } from '../../layout/src/symbols.ts'
import { TableRow } from '../../layout/src/table.ts'
import { Text, type Illustration } from '../../layout/src/text.ts'
import { missingCharacters } from './missing-characters.ts'
import type {
  Align,
  Block,
  Setting,
  SymbolsBlock,
  TextBlock,
} from '../../layout/src/blocks/blocks.ts'
import { NeedsBrowser } from '../../layout/src/blocks/browser-only.ts'

/** Where a row's content comes from. */
export interface Sources {
  names: Placeholders
  fonts: Fonts
  files: LabelFiles
  /** Whether a picture that is no file of the project may yet be found by a browser. */
  onSite: boolean
}

interface Circumstances extends Sources {
  /** Where symbols stand, unless the template says. */
  align: Align
  /** Whether a matrix symbol shows its value unasked. An asset's is bold, and never gives way. */
  adds: false | 'plain' | 'asset'
  /** In mm: the size that a line under bars should not outgrow, and the largest module of bars. */
  mostCaption: number
  mostModule: number
}

/** The longest value that a matrix symbol shows unasked. */
const LONGEST_NUMBER = 32
/** In mm. Bars are never kept narrower than this for the sake of their caption. */
const AMPLE_MODULE = 0.4
const NUMBER: Setting = { scale: 0.85, leastScale: 0.6, className: 'qz-number', keepsLines: true }

export class Content {
  readonly #blocks: readonly Block[]
  readonly #circumstances: Circumstances
  readonly #sizers = new Sizers()
  /** The share of a label's height that each row of symbols can count on. */
  readonly #share: number
  readonly #hasText: boolean
  /** What each block held last. Much of a label is the same from row to row. */
  readonly #previous = new Map<TextBlock, { key: string; paragraph: Paragraph }>()

  constructor(blocks: readonly Block[], circumstances: Circumstances) {
    this.#blocks = blocks
    this.#circumstances = circumstances
    this.#share = (blocks.filter(({ kind }) => kind === 'symbols').length || 1) ** -0.7
    this.#hasText = blocks.some(({ kind }) => kind === 'text' || kind === 'table-row')
  }

  /** A line whose cells are all empty is left out. */
  fill(item: Item): Part[] {
    const parts: Part[] = []
    for (const block of this.#blocks) {
      if (block.kind === 'gap') parts.push(GAP_PIECE)
      else if (block.kind === 'rule') parts.push({ ...RULE })
      else if (block.kind === 'symbols') parts.push(this.#symbols(block, item))
      else if (block.kind === 'text') {
        const text = this.#text(block, item)
        if (!text.isEmpty) parts.push(text)
      } else {
        const cells = block.cells.map((cell) => this.#text(cell, item))
        if (cells.some(({ isEmpty }) => !isEmpty)) parts.push(new TableRow(cells))
      }
    }
    return parts
  }

  #text(block: TextBlock, item: Item): Text {
    const { runs, setting } = block
    const texts = runs.map(({ pattern }) => fillPattern(pattern, item.cells))
    const key = texts.join('\0')
    let previous = this.#previous.get(block)
    if (previous?.key !== key) {
      const spans = runs.map(({ style }, index) => ({ text: texts[index]!, ...style }))
      previous = { key, paragraph: new Paragraph(spans, this.#circumstances.fonts) }
      this.#previous.set(block, previous)
    }
    const { paragraph } = previous
    const pattern = runs.length === 1 ? runs[0]!.pattern : runs.flatMap((run) => run.pattern)
    if (paragraph.missing.length > 0) item.warn(pattern, missingCharacters(paragraph.missing))
    return new Text(paragraph, setting, pattern, 'text', this.#pictures(block, item))
  }

  #pictures({ pictures }: TextBlock, item: Item): Illustration[] {
    return pictures.flatMap(({ address: pattern, alt, ...slot }) => {
      const isEmpty = pattern.some((piece) => typeof piece === 'number' && !item.cells[piece])
      const address = fillAddress(pattern, item.cells, 'src', this.#circumstances.names)
      const picture = isEmpty || address === '' ? undefined : this.#picture(address, pattern, item)
      return picture ? [{ ...slot, picture, address, alt: fillPattern(alt, item.cells) }] : []
    })
  }

  #picture(address: string, pattern: Pattern, item: Item): Picture | undefined {
    const picture = this.#circumstances.files.picture(address)
    if (!(picture instanceof BarcodeError)) return picture
    if (this.#circumstances.onSite) throw new NeedsBrowser('a picture that is not in the project')
    item.warn(pattern, `${picture.message} The label is printed without it.`)
    return undefined
  }

  #symbols({ indexes, align }: SymbolsBlock, item: Item): SymbolRow {
    const first = item.barcodes[indexes[0]!]!
    const setsCaption =
      indexes.length === 1 &&
      fullHeight(first.encoded) > 0 &&
      !!first.encoded.look.rowHeight &&
      !first.settings.rotate
    const symbols = indexes.map((index): RowSymbol => {
      const given = item.barcodes[index]!
      const { settings, encoded } = given
      const missing = this.#missingIn(given)
      if (missing.length > 0) item.warnOf(index, missingCharacters(missing))
      const barcode =
        setsCaption && settings.text ? { ...given, settings: { ...settings, text: false } } : given
      const sizer = this.#sizers.of(barcode, this.#mostModule(barcode), this.#share)
      const logo = encoded.inset?.logo ? this.#logo(encoded.inset.logo) : undefined
      return { index, barcode, sizer, logo }
    })
    const caption = setsCaption ? this.#caption(first) : undefined
    return new SymbolRow(symbols, align ?? this.#circumstances.align, caption)
  }

  #logo(address: string): Picture {
    const picture = this.#circumstances.files.picture(address)
    if (picture instanceof BarcodeError) throw picture
    return picture
  }

  #missingIn(barcode: Barcode): string[] {
    const { settings, encoded } = barcode
    const isShown = settings.text ?? !encoded.look.rowHeight
    const text = typeof settings.text === 'string' ? settings.text : encoded.text
    if (!isShown || /^[ -~]*$/.test(text)) return []
    return this.#circumstances.fonts.missing(captionPieces(barcode).join(''))
  }

  /** The line under bars grows with their module, and should not outshout the label's own text. */
  #mostModule({ encoded: { look }, settings }: Barcode): number {
    const { mostCaption, mostModule } = this.#circumstances
    if (look.rowHeight) return Infinity
    const isLoud = this.#hasText && !look.module.most && settings.text !== false
    const most =
      isLoud && mostCaption < CAPTION.most * MM_PER_PX ? mostCaption / CAPTION.linear : Infinity
    return Math.max(Math.min(most, mostModule), AMPLE_MODULE, look.module.target)
  }

  /** A person cannot tell matrix symbols apart, so those on plain labels show their value. */
  #caption(barcode: Barcode): Text | undefined {
    const { fonts, adds } = this.#circumstances
    const { settings, encoded } = barcode
    const isAdded = settings.text === undefined && adds && encoded.text.length <= LONGEST_NUMBER
    if (!settings.text && !isAdded) return undefined
    const pieces = captionPieces(barcode)
    const span = { text: pieces.join('\n'), code: true, bold: adds === 'asset' }
    const paragraph = new Paragraph([span], fonts)
    if (paragraph.leastLines === 0 || (isAdded && paragraph.missing.length > 0)) return undefined
    const scale = this.#hasText || pieces.length > 1 ? NUMBER.scale : 1.2
    const setting = { ...NUMBER, scale, keepsLines: isAdded || pieces.length > 1 }
    return new Text(paragraph, setting, [], isAdded && adds === 'plain' ? 'automatic' : 'caption')
  }
}
