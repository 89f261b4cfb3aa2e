// How a label wants its symbols: how large they may grow, and which of them show their value.
import type { Fonts } from '@quietzone/catalog/drawing'
import {
  MOST_SHAPES,
  Paragraph,
  shapeOf,
  Text,
  type Align,
  type Block,
  type Setting,
  type Sizer,
  type FillRules,
} from '@quietzone/catalog/typeset'
import { CAPTION, captionPieces, fullHeight, MM_PER_PX, type Barcode } from '@quietzone/core'
import type { LabelArea } from './area.ts'
import { LabelSizer } from './sizer.ts'

interface SymbolOptions {
  fonts: Fonts
  area: LabelArea
  align: Align
  /** Whether a matrix symbol shows its value unasked. An asset's is bold, and never gives way. */
  showsValue: false | 'plain' | 'asset'
  /** In mm: the size that a line under bars should not outgrow, and the largest module of bars. */
  mostCaption: number
  mostModule: number
}

/** The longest value that a matrix symbol shows unasked. */
const LONGEST_NUMBER = 32
/** In mm. Bars are never kept narrower than this for the sake of their caption. */
const AMPLE_MODULE = 0.4
const NUMBER: Setting = { scale: 0.85, leastScale: 0.6, className: 'qz-number', keepsLines: true }
/** The scale of a value that is the only text on its label, and so is what people read. */
const LONE_NUMBER = 1.2
/**
 * Each of n rows of symbols asks for 1 / n ** SHARING of the height that one alone would. At 1,
 * several would together get no more than one does, and be too small; at 0, text would get nothing.
 * With 0.7, each of two asks for 62%, and each of three for 46%.
 */
const SHARING = 0.7

export class LabelSymbols implements FillRules {
  readonly align: Align
  readonly #options: SymbolOptions
  /** By the shape of their barcodes. */
  readonly #sizers = new Map<string, Sizer>()
  /** The share of a label's height that each row of symbols can count on. */
  readonly #share: number
  readonly #hasText: boolean

  constructor(blocks: readonly Block[], options: SymbolOptions) {
    const rows = blocks.filter(({ kind }) => kind === 'symbols').length
    this.align = options.align
    this.#options = options
    this.#share = Math.max(1, rows) ** -SHARING
    this.#hasText = blocks.some(({ kind }) => kind === 'text' || kind === 'table-row')
  }

  sizer(barcode: Barcode): Sizer {
    const shape = shapeOf(barcode)
    let sizer = this.#sizers.get(shape)
    if (!sizer) {
      if (this.#sizers.size > MOST_SHAPES) this.#sizers.clear()
      sizer = new LabelSizer(barcode, this.#mostModule(barcode), this.#share, this.#options.area)
      this.#sizers.set(shape, sizer)
    }
    return sizer
  }

  /** A person cannot tell matrix symbols apart, so those on plain labels show their value. */
  caption(barcode: Barcode): Text | undefined {
    const { fonts, showsValue } = this.#options
    const { settings, encoded } = barcode
    if (fullHeight(encoded) === 0 || !encoded.look.rowHeight || settings.rotate) return undefined
    const isAdded =
      settings.text === undefined && showsValue && encoded.text.length <= LONGEST_NUMBER
    if (!settings.text && !isAdded) return undefined
    const pieces = captionPieces(barcode)
    const span = { text: pieces.join('\n'), code: true, bold: showsValue === 'asset' }
    const paragraph = new Paragraph([span], fonts)
    if (paragraph.leastLines === 0 || (isAdded && paragraph.missing.length > 0)) return undefined
    const scale = this.#hasText || pieces.length > 1 ? NUMBER.scale : LONE_NUMBER
    const setting = { ...NUMBER, scale, keepsLines: isAdded || pieces.length > 1 }
    const role = isAdded && showsValue === 'plain' ? 'automatic' : 'caption'
    return new Text(paragraph, setting, [], role)
  }

  /** The line under bars grows with their module, and should not be larger than the label's own text. */
  #mostModule({ encoded: { look }, settings }: Barcode): number {
    const { mostCaption, mostModule } = this.#options
    if (look.rowHeight) return Infinity
    const isLoud = this.#hasText && !look.module.most && settings.text !== false
    const most =
      isLoud && mostCaption < CAPTION.most * MM_PER_PX ? mostCaption / CAPTION.linear : Infinity
    return Math.max(Math.min(most, mostModule), AMPLE_MODULE, look.module.target)
  }
}
