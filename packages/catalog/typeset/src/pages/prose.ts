// A document's blocks as strips, between which a page can end.
import { descendantsOf } from '@quietzone/catalog/template'
import { BarcodeError, MM_PER_PX, type Barcode, type Notice } from '@quietzone/core'
import type { Element, ElementContent } from 'hast'
import { leavesOf, type Block, type BoxBlock } from '../blocks/blocks.ts'
import { inColumn } from '../blocks/column.ts'
import { GREY, HAIRLINE, TEXT } from '../measures.ts'
import { Paragraph } from '../paragraph.ts'
import { contained } from '../photos.ts'
import { box } from '../piece.ts'
import { SymbolRow } from '../symbols/row.ts'
import { TableRow, type Part } from '../table.ts'
import { takePictures, Text, type Illustration } from '../text.ts'
import { moved, placed, spaceBetween, type Section, type Sheets, type Strip } from './strip.ts'
import { headingStrip, lineStrips } from './text.ts'
import { drawn, noRoom, rowOf, stripOf, type Drawn, type Typesetter } from './typesetter.ts'

/** What the tree's stand-ins mean, and who hears of its faults. */
export interface ProseSource {
  /** That of the stand-ins for barcodes. */
  prefix: string
  barcodes: Barcode[]
  /** The catalog or the labels that an element stands for, if any. */
  embedded(node: Element): Section | Sheets | undefined
  report(notice: Notice, node: Element): void
}

type Flowing = Strip | Section | Sheets

/** What a box hands down to its content. */
interface Within {
  /** The innermost element that has a place in the source. */
  node: Element
  width: number
  size: number
  color?: string | undefined
  /** That of the heading, in one. */
  level?: number
}

/** In mm. */
const SPACE = { paragraph: 3, item: 1.2, table: 4, rule: 6, indent: 6, marker: 1.8, code: 2.5 }
const LEADING = 1.5
const QUOTE_BAR = 0.7
/** In ems. A picture up to this height stands in its line, as an icon does. */
const MOST_INLINE = 2.5
/** Lists nest no further in than this many mm are left. */
const LEAST_WIDTH = 30
const SYMBOLS = { share: 1 }

const isStrip = (part: Flowing | undefined): part is Strip => part !== undefined && 'height' in part
const isParagraph = (block: Block): boolean => block.kind === 'box' && block.role === 'paragraph'

function spaced(parts: Flowing[], space: number): Flowing[] {
  const [first, last] = [parts[0], parts.at(-1)]
  if (isStrip(first)) first.above = Math.max(first.above ?? 0, space)
  if (isStrip(last)) last.below = Math.max(last.below ?? 0, space)
  return parts
}

class Prose {
  readonly #setter: Typesetter
  readonly #source: ProseSource

  constructor(setter: Typesetter, source: ProseSource) {
    this.#setter = setter
    this.#source = source
  }

  set(blocks: readonly Block[], within: Within): Flowing[] {
    const parts: Flowing[] = []
    let lead: Flowing | undefined
    for (const block of blocks) {
      const own = this.#guarded(block, within)
      if (own.length === 0) continue
      // At the head of the next page, a barcode would seem to belong to whatever follows it.
      const hasBarcode = leavesOf(block).some(({ kind }) => kind === 'symbols')
      if (hasBarcode && isParagraph(block) && isStrip(lead)) lead.keepsWithNext = true
      lead = isParagraph(block) && !hasBarcode ? own.at(-1) : undefined
      for (const part of own) parts.push(part)
    }
    return parts
  }

  #guarded(block: Block, outer: Within): Flowing[] {
    const within = 'node' in block && block.node.position ? { ...outer, node: block.node } : outer
    try {
      const parts = this.#block(block, within)
      const [first] = parts
      if (isStrip(first)) first.ids = [...(first.ids ?? []), ...this.#idsOf(block)]
      return parts
    } catch (error) {
      if (!(error instanceof BarcodeError)) throw error
      this.#source.report(error, within.node)
      return []
    }
  }

  #idsOf(block: Block): string[] {
    const isTable = block.kind === 'box' && block.role === 'table'
    const inner = isTable ? leavesOf(block).flatMap((leaf) => this.#idsOf(leaf)) : []
    const indexes = block.kind === 'symbols' ? block.indexes : []
    const ofBarcodes = indexes.flatMap((index) => this.#source.barcodes[index]!.settings.id ?? [])
    return [...(block.ids ?? []), ...inner, ...ofBarcodes]
  }

  #block(block: Block, within: Within): Flowing[] {
    if (block.kind === 'embedded') return [this.#source.embedded(block.node)!]
    if (block.kind === 'rule') return [this.#rule(within)]
    if (block.kind !== 'box')
      return this.#fill([block], within).flatMap((part) => this.#part(part, within))
    const { role, node, blocks } = block
    if (role === 'paragraph') return spaced(this.set(blocks, within), SPACE.paragraph)
    if (role === 'heading') return this.#heading(block, within)
    if (role === 'list') return this.#list(block, within)
    if (role === 'quote') return this.#quote(block, within)
    if (role === 'code') return spaced(this.#code(block, within), SPACE.paragraph)
    if (role === 'table') return spaced(this.#table(block, within), SPACE.table)
    if (!('dataFootnotes' in node.properties)) return this.set(blocks, within)
    const notes = this.set(blocks, { ...within, size: TEXT.compact, color: GREY.text })
    return [{ ...this.#rule(within), below: 0, keepsWithNext: true }, ...notes]
  }

  #fill(blocks: readonly Block[], { node }: Within): Part[] {
    const { barcodes, report } = this.#source
    const row = rowOf([], barcodes, (code, message) => report({ code, message }, node))
    return this.#setter.filler(blocks, SYMBOLS)(row)
  }

  #checked(one: Drawn, { node }: Within): Strip {
    const message =
      "A barcode fits the page only below its standard's least size, and may not scan. Use wider paper, or a shorter value."
    const isNarrow = one.fits.some(({ verdict }) => verdict === 'narrow')
    if (isNarrow) this.#source.report({ code: 'small-module', message }, node)
    return stripOf(one)
  }

  #part(part: Part, within: Within): Strip[] {
    const { width, size, color, level } = within
    if (part instanceof SymbolRow) {
      const lines = part.lines(width, this.#setter.trial(size))
      if (!lines) throw noRoom(width)
      return lines.map((line, index) => ({
        ...this.#checked(drawn(line, width), within),
        above: index > 0 ? SPACE.paragraph : 0,
      }))
    }
    if (!(part instanceof Text)) return []
    const { paragraph } = part
    if (level) {
      const pictures = part.pictures.map((one) => ({
        ...this.#picture(one, width),
        keepsWithNext: true,
      }))
      if (paragraph.leastLines === 0) return pictures
      return [...pictures, headingStrip(this.#setter, paragraph, level, width)]
    }
    const isIcon = ({ picture }: Illustration): boolean =>
      picture.height * MM_PER_PX <= MOST_INLINE * size
    const hasIcons = part.pictures.length > 0 && part.pictures.every(isIcon)
    if (hasIcons && paragraph.leastLines > 0)
      return [stripOf(this.#setter.draw([part], width, size))]
    const [pictures] = takePictures(part)
    const strips = (trails: boolean): Strip[] =>
      pictures.filter((one) => one.trails === trails).map((one) => this.#picture(one, width))
    const lines = lineStrips(paragraph, width, { size, leading: LEADING, color })
    return [...strips(false), ...lines, ...strips(true)]
  }

  /** As large as on a screen, unless the page is smaller. A heading above it still has room. */
  #picture(illustration: Illustration, room: number): Strip {
    const { width, height } = illustration.picture
    const tallest = this.#setter.area.height * 0.85
    const scale = Math.min(MM_PER_PX, room / width, tallest / height)
    const size = { width: width * scale, height: height * scale }
    const labels = [placed(contained([illustration], size))]
    return { height: size.height, labels, above: SPACE.item, below: SPACE.item }
  }

  #heading({ node, blocks }: BoxBlock, within: Within): Flowing[] {
    const parts = this.set(blocks, { ...within, level: Number(node.tagName[1]) })
    const named = parts.filter(isStrip).filter(({ bookmark }) => bookmark)
    for (const strip of named.slice(1)) strip.bookmark = undefined
    return parts
  }

  #indented(blocks: Block[], within: Within, wanted: number): [parts: Flowing[], indent: number] {
    const indent = Math.min(wanted, Math.max(0, within.width - LEAST_WIDTH))
    const parts = this.set(blocks, { ...within, width: within.width - indent })
    const strips = parts.filter(isStrip)
    const heads = strips.flatMap(({ head }) => head ?? [])
    for (const strip of new Set([...strips, ...heads]))
      strip.labels = moved(strip.labels, indent, 0)
    return [parts, indent]
  }

  #list({ blocks }: BoxBlock, within: Within): Flowing[] {
    const { size, color } = within
    const { fonts } = this.#setter
    const markerOf = (item?: Block): string => (item?.kind === 'box' && item.marker) || '•'
    const wanted = Math.max(
      SPACE.indent,
      fonts.width(markerOf(blocks.at(-1))) * size + SPACE.marker,
    )
    return blocks.flatMap((item) => {
      const [own, indent] = this.#indented([item], within, wanted)
      const marker = new Paragraph([{ text: markerOf(item) }], fonts)
      const line = lineStrips(marker, wanted, { size, leading: LEADING, color, align: 'right' })[0]!
      line.labels = moved(line.labels, indent - wanted - SPACE.marker, 0)
      const [first] = own
      if (isStrip(first)) first.labels.unshift(...line.labels)
      else own.unshift(line)
      return spaced(own, SPACE.item)
    })
  }

  #quote({ blocks }: BoxBlock, within: Within): Flowing[] {
    const [parts] = this.#indented(blocks, { ...within, color: GREY.text }, SPACE.indent)
    for (const [index, strip] of parts.entries()) {
      const next = parts[index + 1]
      if (!isStrip(strip)) continue
      const height = strip.height + (isStrip(next) ? spaceBetween(strip, next) : 0)
      strip.labels.push(placed([box(0, 0, QUOTE_BAR, height, this.#setter.accent ?? GREY.rule)]))
    }
    return parts
  }

  /** Its lines as typed, on a grey field. */
  #code({ blocks }: BoxBlock, within: Within): Strip[] {
    const { width } = within
    const style = { size: TEXT.compact, leading: LEADING, align: 'left' as const }
    const lines = this.#fill(blocks, within).flatMap((part) =>
      part instanceof Text ? lineStrips(part.paragraph, width - 2 * SPACE.code, style) : [],
    )
    const padding: Strip = { height: SPACE.code, labels: [] }
    const strips = [{ ...padding, keepsWithNext: true }, ...lines, padding]
    strips.at(-2)!.keepsWithNext = true
    for (const strip of strips) {
      // The fields overlap, or a reader shows a seam between them.
      const field = placed([box(0, 0, width, strip.height + HAIRLINE, GREY.tint)])
      strip.labels = [field, ...moved(strip.labels, SPACE.code, 0)]
    }
    return strips
  }

  #rule({ width }: Within): Strip {
    const labels = [placed([box(0, 0, width, HAIRLINE, this.#setter.accent ?? GREY.rule)])]
    return { height: HAIRLINE, labels, above: SPACE.rule, below: SPACE.rule }
  }

  #table({ blocks }: BoxBlock, within: Within): Strip[] {
    const rows = inColumn(blocks)
      .filter((block) => block.kind === 'table-row')
      .map(({ cells, node, isHead }) => {
        const at = node.position ? { ...within, node } : within
        return new TableRow(
          cells.map((cell) => this.#fill(cell.blocks, at)),
          isHead,
        )
      })
    const draw = this.#setter.table(rows, within.width)
    const [head, ...body] = rows.map((row) => this.#checked(draw(row), within))
    const first = { ...head!, labels: [...head!.labels], keepsWithNext: body.length > 0 }
    return [first, ...body.map((strip) => ({ ...strip, head }))]
  }
}

export function setProse(
  nodes: ElementContent[],
  setter: Typesetter,
  source: ProseSource,
): (Section | Sheets)[] {
  const { paper, fonts, area, pictures } = setter
  const images = descendantsOf(nodes).filter(
    (node) => node.type === 'element' && node.tagName === 'img',
  )
  pictures.expect(images.map((node) => String((node as Element).properties.src)))
  const blocks = setter.read(nodes, { isEmbedded: (node) => Boolean(source.embedded(node)) })
  const node: Element = { type: 'element', tagName: 'div', properties: {}, children: nodes }
  const parts = new Prose(setter, source).set(blocks, { node, width: area.width, size: TEXT.body })
  return parts.map((part) => (isStrip(part) ? { paper, fonts, strips: [part] } : part))
}
