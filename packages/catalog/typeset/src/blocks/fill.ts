// Fills a template's blocks with one row: its text measured, its pictures read.
import type { Fonts, Picture, Span } from '@quietzone/catalog/drawing'
import {
  fillAddress,
  fillPattern,
  fillSpans,
  isSafeAddress,
  placeholdersOf,
  unsafeAddress,
  type RowWithGaps,
  type Pattern,
  type Placeholders,
} from '@quietzone/catalog/template'
import { BarcodeError, captionPieces, type Barcode, type Notify } from '@quietzone/core'
import { isEmoji, missingCharacters, withoutEmoji } from '../missing-characters.ts'
import { MOST_CHARACTERS, Paragraph } from '../paragraph.ts'
import { GAP_PIECE, RULE } from '../stack.ts'
import { SymbolRow, type RowSymbol, type Sizer } from '../symbols/row.ts'
import { isShown, TableRow, type Part } from '../table/rows.ts'
import { Text, type Illustration } from '../text.ts'
import type { Align, Block, Setting, SymbolsBlock, TextBlock } from './blocks.ts'

/** Where a row's content comes from. */
export interface Sources {
  names: Placeholders
  fonts: Fonts
  /** Gives the reason in place of a picture that cannot be read. */
  picture(address: string): Picture | BarcodeError
}

/** How the caller wants its blocks filled. */
export interface FillRules {
  /** Where symbols stand, unless the template says. */
  align: Align
  sizer(barcode: Barcode): Sizer
  /** The text of a symbol that stands alone, if that is to be set like any other text. */
  caption?(barcode: Barcode): Text | undefined
}

/** How a bad row's error is set. */
export const ERROR: Setting = { scale: 1, color: '#b00020', className: 'qz-bad-row' }

const NO_PICTURES: readonly Illustration[] = []

/** A cell's emphasis adds to the template's. */
function emphasised(run: Span, { text, bold, italic }: Span): Span {
  return { ...run, text, ...(bold && { bold }), ...(italic && { italic }) }
}

export class BlockFiller {
  readonly #blocks: readonly Block[]
  readonly #sources: Sources
  readonly #rules: FillRules
  /** What each block held last. Much is the same from row to row. */
  readonly #previous = new Map<TextBlock, { key: string; paragraph: Paragraph }>()

  constructor(blocks: readonly Block[], sources: Sources, rules: FillRules) {
    this.#blocks = blocks
    this.#sources = sources
    this.#rules = rules
  }

  /** A line whose cells are all empty is left out. */
  fill(row: RowWithGaps): Part[] {
    return this.fillAll(row).filter(isShown)
  }

  /** One part for each block, even if it is empty. */
  fillAll(row: RowWithGaps, blocks: readonly Block[] = this.#blocks): Part[] {
    return blocks.map((block) => {
      if (block.kind === 'rule') return { ...RULE }
      if (block.kind === 'symbols') return this.#symbols(block, row)
      if (block.kind === 'text') return this.#text(block, row)
      if (block.kind !== 'table-row') return GAP_PIECE
      const cells = block.cells.map((cell) => this.fillAll(row, cell.blocks))
      return new TableRow(cells, block)
    })
  }

  #text(block: TextBlock, row: RowWithGaps): Text {
    const { runs, setting, marker } = block
    const { fonts } = this.#sources
    const texts = runs.map(({ pattern }) => fillPattern(pattern, row.cells))
    const links = runs.map(({ link }) => link && this.#link(link, row))
    const rich = row.rich && runs.map(({ pattern }) => fillSpans(pattern, row))
    const isPlain = runs.length === 1 && !links[0] && !rich
    const key = isPlain ? texts[0]! : `\0${JSON.stringify([texts, links, rich])}`
    const pattern = runs.length === 1 ? runs[0]!.pattern : runs.flatMap((run) => run.pattern)
    let previous = this.#previous.get(block)
    if (previous?.key !== key) {
      let spans = runs.map(({ style }, index): Span => ({ text: texts[index]!, ...style }))
      links.forEach((link, index) => {
        if (link) spans[index]!.link = link
      })
      if (rich)
        spans = spans.flatMap((run, index) => rich[index]!.map((own) => emphasised(run, own)))
      // An item whose cells are all empty is left out, like any other line.
      if (marker && texts.join('').trim()) spans[0]!.text = marker + spans[0]!.text
      const isRich = rich && placeholdersOf(pattern).some((cell) => row.rich![cell])
      previous = { key, paragraph: new Paragraph(spans, fonts, Boolean(marker) || isRich) }
      this.#previous.set(block, previous)
    }
    const { paragraph } = previous
    if (paragraph.missing.length > 0)
      row.notify(pattern, 'missing-character', missingCharacters(paragraph.missing))
    if (texts.some(({ length }) => length > MOST_CHARACTERS)) {
      const cause = `This text has over ${MOST_CHARACTERS} characters, the most that a paragraph holds.`
      row.notify(pattern, 'text-cut', `${cause} Shorten or divide it.`)
    }
    return new Text(paragraph, setting, pattern, 'text', this.#pictures(block, row))
  }

  #link(pattern: Pattern | undefined, row: RowWithGaps): string | undefined {
    const address = pattern && fillAddress(pattern, row.cells, 'href', this.#sources.names)
    if (!address || isSafeAddress(address, 'href')) return address || undefined
    const isFromCells = pattern.some((piece) => typeof piece === 'number')
    if (isFromCells) row.notify(pattern, 'unsafe-address', unsafeAddress(address))
    return undefined
  }

  #pictures({ pictures, setting: { tag } }: TextBlock, row: RowWithGaps): readonly Illustration[] {
    if (pictures.length === 0) return NO_PICTURES
    return pictures.flatMap(({ address: pattern, alt, ...slot }) => {
      const isEmpty = pattern.some((piece) => typeof piece === 'number' && !row.cells[piece])
      const address = fillAddress(pattern, row.cells, 'src', this.#sources.names)
      if (isEmpty || address === '') return []
      const picture = this.#picture(address, (code, message) => row.notify(pattern, code, message))
      if (!picture) return []
      const link = this.#link(slot.link, row)
      return [{ ...slot, picture, address, link, tag, alt: fillPattern(alt, row.cells) }]
    })
  }

  /** Gives nothing for one that cannot be read. */
  #picture(address: string, notify: Notify): Picture | undefined {
    const picture = this.#sources.picture(address)
    const isMissing = picture instanceof BarcodeError
    const notice = isMissing ? picture : picture.notice
    if (notice) notify(notice.code, notice.message)
    return isMissing ? undefined : picture
  }

  /** In place of barcodes that a row lacks stands its error, or nothing. */
  #symbols(block: SymbolsBlock, row: RowWithGaps): SymbolRow | Text {
    const { indexes: all, align, links, tag, cell } = block
    const indexes = all.filter((index) => row.barcodes[index])
    if (indexes.length === 0) {
      const spans = row.error && all.includes(0) ? [{ text: row.error.short, bold: true }] : []
      return new Text(new Paragraph(spans, this.#sources.fonts), { ...ERROR, align, tag }, [])
    }
    const rules = this.#rules
    const caption = indexes.length === 1 ? rules.caption?.(row.barcodes[indexes[0]!]!) : undefined
    const symbols = indexes.map((index): RowSymbol => {
      const given = row.barcodes[index]!
      const { settings, encoded } = given
      const missing = this.#missingIn(given)
      if (missing.length > 0) row.notifyOf(index, 'missing-character', missingCharacters(missing))
      let { text } = settings
      if (caption && text) text = false
      else if (missing.some(isEmoji)) {
        text = withoutEmoji(typeof text === 'string' ? text : encoded.text, missing) || false
      }
      const barcode = text === settings.text ? given : { ...given, settings: { ...settings, text } }
      const notify: Notify = (code, message) => row.notifyOf(index, code, message)
      const logo = encoded.inset?.logo ? this.#picture(encoded.inset.logo, notify) : undefined
      const link = this.#link(links?.[index], row)
      return { index, barcode, sizer: rules.sizer(barcode), logo, link, tag, cell }
    })
    return new SymbolRow(symbols, align ?? rules.align, caption)
  }

  #missingIn(barcode: Barcode): string[] {
    const { settings, encoded } = barcode
    const isShown = settings.text ?? !encoded.look.rowHeight
    const text = typeof settings.text === 'string' ? settings.text : encoded.text
    if (!isShown || /^[ -~]*$/.test(text)) return []
    return this.#sources.fonts.missing(captionPieces(barcode).join(''))
  }
}
