// The tree of a Markdown document as strips: headings, paragraphs, lists, quotes, code and tables.
import { barcodesIn, descendantsOf, element } from '@quietzone/catalog/template'
import { BarcodeError, MM_PER_PX, type Barcode, type Notice } from '@quietzone/core'
import type { Element, ElementContent } from 'hast'
import type { Align } from '../blocks/blocks.ts'
import { Paragraph } from '../paragraph.ts'
import type { Part } from '../parts.ts'
import { Text, type Illustration } from '../text.ts'
import { codeStrips } from './code-block.ts'
import { GREY, HAIRLINE, TEXT } from './measures.ts'
import { contained } from './photos.ts'
import { box, moved, placed, spaceBetween, type Section, type Sheets, type Strip } from './strip.ts'
import { Symbols } from './symbols.ts'
import { HEAD_TEXT, TableLayout } from './table.ts'
import { headingStrip, lineStrips } from './text.ts'
import { elementsIn, idsOf, plain } from './tree.ts'
import {
  drawn,
  noRoom,
  rowOf,
  takePictures,
  type Drawn,
  type TextDefaults,
  type Typesetter,
} from './typesetter.ts'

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

/** What a block hands down to its content. */
interface Setting {
  width: number
  size: number
  color?: string | undefined
}

/** In mm. */
const SPACE = { paragraph: 3, item: 1.2, table: 4, rule: 6, indent: 6, marker: 1.8 }
const LEADING = 1.5
const QUOTE_BAR = 0.7
/** In ems. A picture up to this height stands in its line, as an icon does. */
const MOST_INLINE = 2.5
/** Lists nest no further in than this many mm are left. */
const LEAST_WIDTH = 30
const BLOCKS = /^(p|h[1-6]|[uo]l|li|blockquote|pre|hr|table|section|div)$/
const SYMBOLS = { share: 1 }

const isStrip = (part: Flowing): part is Strip => 'labels' in part

function spaced<Some extends Flowing>(parts: Some[], above: number, below = above): Some[] {
  const [first, last] = [parts[0], parts.at(-1)]
  if (first && isStrip(first)) first.above = Math.max(first.above ?? 0, above)
  if (last && isStrip(last)) last.below = Math.max(last.below ?? 0, below)
  return parts
}

class Prose {
  readonly #setter: Typesetter
  readonly #source: ProseSource

  constructor(setter: Typesetter, source: ProseSource) {
    this.#setter = setter
    this.#source = source
  }

  /** What stands between blocks is a paragraph, as the text of a tight list's item is. */
  children(parent: Element, setting: Setting): Flowing[] {
    const blocks: Element[] = []
    let loose: Element | undefined
    for (const node of parent.children) {
      const isBlock =
        node.type === 'element' && (BLOCKS.test(node.tagName) || this.#source.embedded(node))
      if (isBlock) blocks.push(node)
      else if (!loose) blocks.push((loose = { ...element('span', {}), position: parent.position }))
      if (isBlock) loose = undefined
      else loose!.children.push(node)
    }
    const parts: Flowing[] = []
    let lead: Flowing | undefined
    for (const node of blocks) {
      const own = this.#guarded(node, setting)
      if (own.length === 0) continue
      // At the head of the next page, a barcode would seem to belong to whatever follows it.
      const hasBarcode = node.tagName === 'p' && barcodesIn(this.#source.prefix, [node]).length > 0
      if (hasBarcode && lead && isStrip(lead)) lead.keepsWithNext = true
      lead = node.tagName === 'p' && !hasBarcode ? own.at(-1) : undefined
      for (const part of own) parts.push(part)
    }
    return parts
  }

  #guarded(node: Element, setting: Setting): Flowing[] {
    try {
      const parts = this.#block(node, setting)
      const [first] = parts
      if (first && isStrip(first)) first.ids = [...(first.ids ?? []), ...idsOf(node, this.#source)]
      return parts
    } catch (error) {
      if (!(error instanceof BarcodeError)) throw error
      this.#source.report(error, node)
      return []
    }
  }

  #block(node: Element, setting: Setting): Flowing[] {
    const { tagName, properties } = node
    const embedded = this.#source.embedded(node)
    if (embedded) return [embedded]
    if (tagName === 'span') return this.#paragraph(node, setting)
    if (tagName === 'p') return spaced(this.#paragraph(node, setting), SPACE.paragraph)
    if (tagName === 'ul' || tagName === 'ol') return this.#list(node, setting)
    if (tagName === 'blockquote') return this.#quote(node, setting)
    if (tagName === 'pre') return this.#code(node, setting)
    if (tagName === 'table') return spaced(this.#table(node, setting), SPACE.table)
    if (tagName === 'hr') return [this.#rule(setting)]
    if (/^h\d$/.test(tagName))
      return properties.id === 'footnote-label' ? [] : this.#heading(node, setting)
    if (!('dataFootnotes' in properties)) return this.children(node, setting)
    const notes = this.children(node, { ...setting, size: TEXT.compact, color: GREY.text })
    return [{ ...this.#rule(setting), below: 0, keepsWithNext: true }, ...notes]
  }

  #fill(node: Element, look: TextDefaults = {}): Part[] {
    const { barcodes, report } = this.#source
    const blocks = this.#setter.blocks(node.children.map(plain), look)
    return this.#setter.filler(
      blocks,
      SYMBOLS,
    )(rowOf([], barcodes, (code, message) => report({ code, message }, node)))
  }

  #checkFits({ fits }: Drawn, node: Element): void {
    if (!fits.some(({ verdict }) => verdict === 'narrow')) return
    const message =
      "A barcode fits the page only below its standard's least size, and may not scan. Use wider paper, or a shorter value."
    this.#source.report({ code: 'small-module', message }, node)
  }

  #paragraph(node: Element, setting: Setting): Strip[] {
    return this.#fill(node).flatMap((part) => this.#part(part, node, setting))
  }

  #part(part: Part, node: Element, { width, size, color }: Setting): Strip[] {
    const stripOf = (one: Drawn, above = 0): Strip => {
      this.#checkFits(one, node)
      return { height: one.height, labels: [placed(one.items)], above }
    }
    if (part instanceof Symbols) {
      const lines = part.lines(width, this.#setter.trial(size))
      if (!lines) throw noRoom(width)
      return lines.map((line, index) =>
        stripOf(drawn(line, width), index > 0 ? SPACE.paragraph : 0),
      )
    }
    if (!(part instanceof Text)) return []
    const isIcon = ({ picture }: Illustration): boolean =>
      picture.height * MM_PER_PX <= MOST_INLINE * size
    const hasIcons = part.pictures.length > 0 && part.pictures.every(isIcon)
    if (hasIcons && part.paragraph.leastLines > 0)
      return [stripOf(this.#setter.draw([part], width, size))]
    const [pictures] = takePictures(part)
    const strips = (trails: boolean): Strip[] =>
      pictures.filter((one) => one.trails === trails).map((one) => this.#picture(one, width))
    const lines = lineStrips(part.paragraph, width, { size, leading: LEADING, color })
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

  #heading(node: Element, setting: Setting): Strip[] {
    const level = Number(node.tagName[1])
    let isNamed = false
    return this.#fill(node, { bold: true }).flatMap((part) => {
      if (!(part instanceof Text)) return this.#part(part, node, setting)
      const pictures = part.pictures.map((one) => ({
        ...this.#picture(one, setting.width),
        keepsWithNext: true,
      }))
      if (part.paragraph.leastLines === 0) return pictures
      const strip = headingStrip(this.#setter, part.paragraph, level, setting.width)
      if (isNamed) strip.bookmark = undefined
      isNamed = true
      return [...pictures, strip]
    })
  }

  #indented(node: Element, setting: Setting, wanted: number): [parts: Flowing[], indent: number] {
    const indent = Math.min(wanted, Math.max(0, setting.width - LEAST_WIDTH))
    const parts = this.children(node, { ...setting, width: setting.width - indent })
    const strips = parts.filter(isStrip)
    const heads = strips.flatMap(({ head }) => head ?? [])
    for (const strip of new Set([...strips, ...heads]))
      strip.labels = moved(strip.labels, indent, 0)
    return [parts, indent]
  }

  #list(list: Element, setting: Setting): Flowing[] {
    const { size, color } = setting
    const { fonts } = this.#setter
    const items = elementsIn(list)
    const start = Number(list.properties.start ?? 1)
    const markerOf = (index: number): string => (list.tagName === 'ol' ? `${start + index}.` : '•')
    const wanted = Math.max(
      SPACE.indent,
      fonts.width(markerOf(items.length - 1)) * size + SPACE.marker,
    )
    const parts = items.flatMap((item, index) => {
      const [own, indent] = this.#indented(item, setting, wanted)
      const marker = new Paragraph([{ text: markerOf(index) }], fonts)
      const look = { size, leading: LEADING, color, align: 'right' as const }
      const line = lineStrips(marker, wanted, look)[0]!
      line.labels = moved(line.labels, indent - wanted - SPACE.marker, 0)
      const [first] = own
      if (first && isStrip(first)) first.labels.unshift(...line.labels)
      else own.unshift(line)
      const top = own[0] as Strip
      top.ids = [...(top.ids ?? []), ...idsOf(item, this.#source)]
      return spaced(own, SPACE.item)
    })
    return parts
  }

  #quote(node: Element, setting: Setting): Flowing[] {
    const [parts] = this.#indented(node, { ...setting, color: GREY.text }, SPACE.indent)
    for (const [index, strip] of parts.entries()) {
      const next = parts[index + 1]
      if (!isStrip(strip)) continue
      const height = strip.height + (next && isStrip(next) ? spaceBetween(strip, next) : 0)
      strip.labels.push(placed([box(0, 0, QUOTE_BAR, height, this.#setter.accent ?? GREY.rule)]))
    }
    return parts
  }

  #code(node: Element, { width }: Setting): Strip[] {
    return spaced(
      codeStrips(node, width, LEADING, (line) => this.#fill(line)),
      SPACE.paragraph,
    )
  }

  #rule({ width }: Setting): Strip {
    const labels = [placed([box(0, 0, width, HAIRLINE, this.#setter.accent ?? GREY.rule)])]
    return { height: HAIRLINE, labels, above: SPACE.rule, below: SPACE.rule }
  }

  #table(node: Element, { width }: Setting): Strip[] {
    const rows = elementsIn(node)
      .flatMap(elementsIn)
      .map((row) =>
        elementsIn(row).map((cell) => {
          const align = cell.properties.align as Align | undefined
          return this.#fill(
            { ...cell, position: cell.position ?? node.position },
            cell.tagName === 'th' ? { ...HEAD_TEXT, align } : { align },
          )
        }),
      )
    const table = new TableLayout(this.#setter, rows, width)
    const [first = [], ...others] = rows
    for (const cell of table.draw(first)) this.#checkFits(cell, node)
    const head = table.head(first)
    const body = others.map((row) => {
      const cells = table.draw(row)
      for (const cell of cells) this.#checkFits(cell, node)
      return { ...table.row(cells), head }
    })
    return [{ ...head, labels: [...head.labels], keepsWithNext: body.length > 0 }, ...body]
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
  const setting = { width: area.width, size: TEXT.body }
  const parts = new Prose(setter, source).children(element('div', {}, ...nodes), setting)
  return parts.map((part) => (isStrip(part) ? { paper, fonts, strips: [part] } : part))
}
