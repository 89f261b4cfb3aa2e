// A document's blocks as strips, between which a page can end.
import { wordsFor } from '@quietzone/catalog/data'
import { picturesIn } from '@quietzone/catalog/template'
import { BarcodeError, type Barcode, type Notice } from '@quietzone/core'
import type { Element, ElementContent } from 'hast'
import {
  leavesOf,
  type Block,
  type BoxBlock,
  type BoxRole,
  type TextBlock,
} from '../blocks/blocks.ts'
import { inColumn } from '../blocks/column.ts'
import { alertOf } from '../blocks/tags.ts'
import { GREY, HAIRLINE, TEXT } from '../measures.ts'
import { box, type Measured } from '../piece.ts'
import { SymbolRow } from '../symbols/row.ts'
import { isShown, TableRow, type Part } from '../table/rows.ts'
import { Text } from '../text.ts'
import { codeStrips } from './code.ts'
import { contentsStrips, targetsIn } from './contents.ts'
import { barred, hasRole, isStrip, leadsIn, spaced, type Flowing } from './flow.ts'
import { iconsOf, linesWithInlays, type Inlay } from './inlays.ts'
import { markerStrip, markerWidth } from './marker.ts'
import { pictureStrips, withSizedPictures } from './pictures.ts'
import { moved, placed, type Section, type Sheets, type Strip } from './strip.ts'
import { tableStrips } from './table.ts'
import { headingStrip, lineStrips, titleStrip } from './text.ts'
import { drawn, noRoom, madeUpRow, stripOf, type Drawn, type Typesetter } from './typesetter.ts'

/** What the tree's stand-ins mean, and where its faults are reported. */
export interface ProseSource {
  /** That of the stand-ins for barcodes. */
  prefix: string
  barcodes: Barcode[]
  /** The catalog or the labels that an element stands for, if any. */
  embedded(node: Element): Section | Sheets | undefined
  report(notice: Notice, node: Element): void
}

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
const SPACE = { paragraph: 3, item: 1.2, table: 4, rule: 6, indent: 6, marker: 1.8, alert: 4 }
const LEADING = 1.5
/** Lists nest no further in than this many mm are left. */
const LEAST_WIDTH = 30
/** The most of a page's height that a picture in a table takes. */
const CELL_PICTURE = 0.4
const SYMBOLS = { share: 1 }

/** Each is dark enough for small text on white. */
const ALERT_COLORS: Record<string, string> = {
  note: '#0b5fc2',
  tip: '#1c7a3a',
  important: '#7344c9',
  warning: '#8f5f00',
  caution: '#c4202b',
}
/** The boxes that have a paragraph's space around them. */
const SPACED = new Set<BoxRole>(['paragraph', 'section', 'quote', 'code'])

class Prose {
  readonly #setter: Typesetter
  readonly #source: ProseSource
  /** The ids of blocks that drew nothing, such as an anchor. They lead to the next strip. */
  readonly #ids: string[] = []
  /** The strips that keep a place for the contents. */
  readonly contents = new Set<Flowing>()

  constructor(setter: Typesetter, source: ProseSource) {
    this.#setter = setter
    this.#source = source
  }

  set(blocks: readonly Block[], within: Within): Flowing[] {
    const parts: Flowing[] = []
    let lead: Block | undefined
    for (const block of blocks) {
      const own = this.#guarded(block, within)
      if (own.length === 0) continue
      const last = parts.at(-1)
      if (lead && isStrip(last) && leadsIn(lead, block)) last.keepsWithNext = true
      lead = block
      for (const part of own) parts.push(part)
    }
    return parts
  }

  #guarded(block: Block, outer: Within): Flowing[] {
    const within = 'node' in block && block.node.position ? { ...outer, node: block.node } : outer
    try {
      this.#ids.push(...this.#idsOf(block))
      const parts = this.#block(block, within)
      const [first] = parts
      // A box that only holds other blocks leaves its ids to the first of those.
      const isDrawn =
        block.kind === 'box' ? hasRole(block, /table|code/) : block.kind !== 'contents'
      if (
        isDrawn &&
        first &&
        !('sheets' in first) &&
        !('endsPage' in first) &&
        this.#ids.length > 0
      )
        first.ids = [...(first.ids ?? []), ...this.#ids.splice(0)]
      return parts
    } catch (error) {
      if (!(error instanceof BarcodeError)) throw error
      this.#source.report(error, within.node)
      return []
    }
  }

  #idsOf(block: Block): string[] {
    const isTable = block.kind === 'box' && block.role === 'table'
    const within = isTable ? leavesOf(block) : block.kind === 'text' ? (block.symbols ?? []) : []
    const inner = within.flatMap((leaf) => this.#idsOf(leaf))
    const indexes = block.kind === 'symbols' ? block.indexes : []
    const ofBarcodes = indexes.flatMap((index) => this.#source.barcodes[index]!.settings.id ?? [])
    return [...(block.ids ?? []), ...inner, ...ofBarcodes]
  }

  #block(block: Block, within: Within): Flowing[] {
    if (block.kind === 'embedded') return [this.#source.embedded(block.node)!]
    if (block.kind === 'rule') return [this.#rule(within)]
    if (block.kind === 'break') return [{ height: 0, groups: [], endsPage: true }]
    if (block.kind === 'contents') {
      const place = { height: 0, groups: [] }
      this.contents.add(place)
      return [place]
    }
    if (block.kind !== 'box') {
      return this.#fill([block], within).flatMap((part) => this.#part(part, block, within))
    }
    const parts = this.#box(block, within)
    const isSpaced = SPACED.has(block.role) || alertOf(block.node)
    return spaced(parts, isSpaced ? SPACE.paragraph : block.role === 'term' ? SPACE.item : 0)
  }

  #box(block: BoxBlock, within: Within): Flowing[] {
    const { role, node, blocks } = block
    const alert = alertOf(node)
    if (alert) return this.#alert(blocks, ALERT_COLORS[alert]!, within)
    if (role === 'heading') return this.#heading(block, within)
    if (role === 'list') return this.#list(block, within)
    if (role === 'definition')
      return spaced(this.#indented(blocks, within, SPACE.indent)[0], SPACE.item)
    if (role === 'table') return spaced(this.#table(block, within), SPACE.table)
    if (role === 'quote') {
      const [parts] = this.#indented(blocks, { ...within, color: GREY.text }, SPACE.indent)
      return barred(parts, this.#setter.accent ?? GREY.rule)
    }
    if (role === 'code' && blocks.every(({ kind }) => kind === 'text')) {
      const lines = this.#fill(blocks, within).filter((part) => part instanceof Text)
      return codeStrips(lines, within.width)
    }
    if (!('dataFootnotes' in node.properties)) return this.set(blocks, within)
    const notes = this.set(blocks, { ...within, size: TEXT.compact, color: GREY.text })
    return [{ ...this.#rule(within), below: 0, keepsWithNext: true }, ...notes]
  }

  #fill(blocks: readonly Block[], { node }: Within): Part[] {
    const { barcodes, report } = this.#source
    const row = madeUpRow([], barcodes, (code, message) => report({ code, message }, node))
    return this.#setter.filler(blocks, SYMBOLS)(row)
  }

  #checked(one: Drawn, { node }: Within): Drawn {
    const message =
      "A barcode fits the page only below its standard's least size, and may not scan. Use wider paper, or a shorter value."
    const isNarrow = one.fits.some(({ verdict }) => verdict === 'narrow')
    if (isNarrow) this.#source.report({ code: 'small-module', message }, node)
    return one
  }

  /** One for each line that the symbols need. */
  #symbols(row: SymbolRow, within: Within): Measured[] {
    const lines = row.lines(within.width, this.#setter.trial(within.size))
    if (!lines) throw noRoom(within.width)
    return lines
  }

  #inlaidSymbols({ symbols = [] }: TextBlock, within: Within): Inlay[] {
    return symbols.flatMap(({ after, ...block }) => {
      // At the left or the right, a quiet zone would reach out of its place, and under the text.
      const rows = this.#fill([{ ...block, align: 'center' }], within)
      return rows
        .filter((row) => row instanceof SymbolRow)
        .flatMap((row) => this.#symbols(row, within))
        .map((line) => ({ ...this.#checked(drawn(line, line.width), within), after }))
    })
  }

  #part(part: Part, block: Block, within: Within): Strip[] {
    const { width, size, color, level } = within
    if (part instanceof SymbolRow) {
      return this.#symbols(part, within).map((line, index) => ({
        ...stripOf(this.#checked(drawn(line, width), within)),
        above: index > 0 ? SPACE.paragraph : 0,
      }))
    }
    if (!(part instanceof Text) || block.kind !== 'text') return []
    const { paragraph, pictures, setting } = part
    const { align, tag, scale } = setting
    const area = { width, height: this.#setter.area.height }
    const hasText = paragraph.leastLines > 0
    if (level) {
      const above = pictureStrips(pictures, area, align)
      for (const strip of above) strip.keepsWithNext = true
      if (hasText) above.push(headingStrip(this.#setter, paragraph, level, width, setting))
      return above
    }
    const style = { size: size * scale, leading: LEADING, color, align, tag }
    const icons = hasText ? iconsOf(pictures, area, style.size) : []
    const inlays = [...icons, ...this.#inlaidSymbols(block, within)]
    const lines =
      inlays.length > 0
        ? linesWithInlays(block, inlays, this.#setter.fonts, width, style)
        : lineStrips(paragraph, width, style)
    if (icons.length > 0) return lines
    const leading = pictures.filter(({ after }) => after === 0)
    const trailing = pictures.slice(leading.length)
    return [
      ...pictureStrips(leading, area, align),
      ...lines,
      ...pictureStrips(trailing, area, align),
    ]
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
      strip.groups = moved(strip.groups, indent, 0)
    return [parts, indent]
  }

  #list({ blocks }: BoxBlock, within: Within): Flowing[] {
    const { fonts } = this.#setter
    const widest = blocks.reduce((most, item) => Math.max(most, markerWidth(item, fonts)), 0)
    const wanted = Math.max(SPACE.indent, widest * within.size + SPACE.marker)
    return blocks.flatMap((item) => {
      const [own, indent] = this.#indented([item], within, wanted)
      if (item.kind !== 'box' || !item.marker) return own
      const line = markerStrip(item, wanted, { ...within, leading: LEADING }, fonts)
      const [first] = own
      // An inlay makes the first line higher, and moves its text down.
      const drop = isStrip(first) ? (first.groups[0]?.y ?? 0) : 0
      line.groups = moved(line.groups, indent - wanted - SPACE.marker, drop)
      if (isStrip(first) && first.height > 0) {
        // A barcode's quiet zone reaches out to the left, where the marker would stand in it.
        const overhang = Math.max(
          0,
          -(first.groups[0]?.items.find(({ kind }) => kind === 'symbol')?.x ?? 0),
        )
        first.groups = [...line.groups, ...moved(first.groups, overhang, 0)]
      } else own.unshift(line)
      return spaced(own, SPACE.item)
    })
  }

  /** Its first block is its title. */
  #alert(blocks: Block[], color: string, within: Within): Flowing[] {
    const [title] = this.#indented(blocks.slice(0, 1), { ...within, color }, SPACE.alert)
    const [body] = this.#indented(blocks.slice(1), within, SPACE.alert)
    const [last, next] = [title.at(-1), body[0]]
    if (isStrip(last) && isStrip(next)) {
      Object.assign(last, { below: 0, keepsWithNext: true })
      next.above = SPACE.item / 2
    }
    return barred([...title, ...body], color)
  }

  #rule({ width }: Within): Strip {
    const groups = [placed([box(0, 0, width, HAIRLINE, this.#setter.accent ?? GREY.rule)])]
    return { height: HAIRLINE, groups, above: SPACE.rule, below: SPACE.rule }
  }

  #table(table: BoxBlock, within: Within): Flowing[] {
    if (leavesOf(table).some(({ kind }) => kind === 'embedded')) {
      throw new BarcodeError(
        'does-not-fit',
        "A catalog does not fit a table's cell. Move it out of the table.",
      )
    }
    const blocks = inColumn(table.blocks)
    const outside = blocks.filter(({ kind }) => kind !== 'table-row')
    const caption = this.set(outside, within)
    for (const strip of caption.filter(isStrip)) strip.keepsWithNext = true
    const area = { width: within.width, height: this.#setter.area.height * CELL_PICTURE }
    const sized = (part: Part): Part =>
      part instanceof Text ? withSizedPictures(part, area) : part
    const written = blocks.filter((block) => block.kind === 'table-row')
    const rows = written
      .map((row) => {
        const at = row.node.position ? { ...within, node: row.node } : within
        const cells = row.cells.map((cell) => this.#fill(cell.blocks, at).map(sized))
        return new TableRow(cells, row)
      })
      // Markdown has no table without a head, so authors leave one empty.
      .filter((row) => !row.shape.isHead || isShown(row))
    if (rows.length === 0) return caption
    const draw = this.#setter.table(rows, within.width, true)
    return [
      ...caption,
      ...tableStrips(rows, written, (tied) => stripOf(this.#checked(draw(tied), within))),
    ]
  }
}

export function setProse(
  nodes: ElementContent[],
  setter: Typesetter,
  source: ProseSource,
): (Section | Sheets)[] {
  const { paper, fonts, area, pictures } = setter
  pictures.expect(picturesIn(nodes).map(({ properties }) => String(properties.src)))
  const blocks = setter.read(nodes, { isEmbedded: (node) => Boolean(source.embedded(node)) })
  const node: Element = { type: 'element', tagName: 'div', properties: {}, children: nodes }
  const prose = new Prose(setter, source)
  const parts = prose.set(blocks, { node, width: area.width, size: TEXT.body })
  const all = parts.flatMap((part) => ('strips' in part ? part.strips : isStrip(part) ? part : []))
  const isContents = (strip: Strip | undefined): boolean => prose.contents.has(strip!)
  // A heading right above the contents names them, and is not listed. One of level 1 may be the title.
  const listed = all.filter((one, at) => one.bookmark?.level === 1 || !isContents(all[at + 1]))
  const targets = prose.contents.size > 0 ? targetsIn(listed, setter) : []
  const contentsAt = (at: number): Strip[] => {
    const isAlone = (at === 0 || all[at - 1]!.endsPage) && all[at + 1]?.endsPage
    const title = isAlone && wordsFor(setter.locale).contents
    const heading = title ? [{ ...titleStrip(setter, title, 2), bookmark: undefined }] : []
    return [...heading, ...contentsStrips(setter, targets)]
  }
  return parts.map((part) => {
    if (!isStrip(part)) return part
    const strips = isContents(part) ? contentsAt(all.indexOf(part)) : [part]
    return { paper, fonts, strips }
  })
}
