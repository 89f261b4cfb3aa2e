// A template's tree to blocks. Each line of a template is a line of its own.
import type { TextStyle } from '@quietzone/catalog/drawing'
import {
  barcodeIndex,
  barcodesIn,
  type Placeholders,
  type Pattern,
} from '@quietzone/catalog/template'
import { MM_PER_PX } from '@quietzone/core'
import type { Element, ElementContent } from 'hast'
import type { Align, Block, Setting, TextBlock } from './blocks.ts'
import { BLOCK_TAGS, browserOnly } from './browser-only.ts'

/** What an element hands down to its content. */
interface Inherited {
  style: TextStyle
  setting: Setting
  /** In a table, whose cells are one paragraph each. */
  inCell?: boolean
  /** The innermost block element, and the outermost inline one. */
  parent?: Element | undefined
  inline?: Element
  link?: Element | undefined
}

const HEADING_SCALES: Record<string, number> = { h1: 1.7, h2: 1.4, h3: 1.2, h4: 1, h5: 1, h6: 1 }
const INLINE_SCALES: Record<string, number> = { small: 0.8, big: 1.25 }
const TABLE_HEAD_SCALE = 0.75
const STYLES: [tags: RegExp, style: TextStyle][] = [
  [/^(b|strong|h[1-6]|th|dt)$/, { bold: true }],
  [/^(i|em|cite)$/, { italic: true }],
  [/^(code|kbd|samp|pre)$/, { code: true }],
  [/^(del|s|strike)$/, { struck: true }],
  [/^(u|ins)$/, { underlined: true }],
  [/^sup$/, { shift: 'raised' }],
  [/^sub$/, { shift: 'lowered' }],
]

function alignOf({ tagName, properties }: Element): Align | undefined {
  const given = tagName === 'center' ? tagName : String(properties.align).toLowerCase()
  return (['left', 'center', 'right'] as const).find((align) => align === given)
}

function inherit(outer: Inherited, node: Element): Inherited {
  const { tagName } = node
  const heading = HEADING_SCALES[tagName]
  const own = tagName === 'th' ? TABLE_HEAD_SCALE : (INLINE_SCALES[tagName] ?? 1)
  const setting: Setting = {
    scale: heading ?? outer.setting.scale * own,
    align: alignOf(node) ?? outer.setting.align,
    className: heading ? 'qz-lead' : outer.setting.className,
  }
  const style = { ...outer.style, ...STYLES.find(([tags]) => tags.test(tagName))?.[1] }
  const parent = BLOCK_TAGS.test(tagName) ? node : outer.parent
  return { ...outer, style, setting, parent, link: tagName === 'a' ? node : outer.link }
}

function pixels(value: unknown): number | undefined {
  return Number(value) > 0 ? Number(value) * MM_PER_PX : undefined
}

export interface ReadOptions {
  /** Whether the end of a line in a paragraph is only a space, as in a document. */
  joinsLines?: boolean
  /** Whether links' addresses are read. Paper has no use for them. */
  links?: boolean
}

class BlockReader {
  readonly blocks: Block[] = []
  needsBrowser: string | undefined
  readonly #names: Placeholders
  readonly #options: ReadOptions
  /** The line that is being read. */
  #open: Block | undefined
  /** The bullet or number that the next text begins with. */
  #marker = ''
  /** The node that was last added to a line's markup. */
  #kept: ElementContent | undefined

  constructor(names: Placeholders, options: ReadOptions) {
    this.#options = options
    this.#names = names
  }

  read(nodes: readonly ElementContent[], inherited: Inherited): void {
    for (const node of nodes) {
      if (node.type === 'element') this.#element(node, inherit(inherited, node))
      if (node.type !== 'text') continue
      const isJoined = this.#options.joinsLines && inherited.parent?.tagName !== 'pre'
      for (const [index, line] of node.value.split('\n').entries()) {
        if (index > 0 && (inherited.inCell || isJoined)) this.#text(' ', inherited)
        else if (index > 0) this.#open = undefined
        this.#text(line, inherited)
      }
    }
  }

  #element(node: Element, inherited: Inherited): void {
    const { tagName } = node
    const index = barcodeIndex(this.#names.prefix, node)
    if (index !== undefined) this.#barcode(index, inherited)
    else if (tagName === 'img') this.#picture(node, inherited)
    else if (tagName === 'br' && inherited.inCell) this.#text('\n', inherited)
    else if (tagName === 'br') this.#open = undefined
    else if (tagName === 'hr') this.#add({ kind: 'rule' })
    else if (tagName === 'tr') this.#tableRow(node, inherited)
    else if (BLOCK_TAGS.test(tagName)) this.#block(node, inherited)
    else this.#inline(node, inherited)
  }

  #inline(node: Element, inherited: Inherited): void {
    const { prefix } = this.#names
    if (barcodesIn(prefix, [node]).length > 0) this.read(node.children, inherited)
    else if (browserOnly(prefix, [node])) this.#keep(node, inherited)
    else this.read(node.children, { inline: node, ...inherited })
  }

  /** An inline element goes whole into the markup of the line on which it begins. */
  #keep(node: ElementContent, inherited: Inherited): void {
    const whole = inherited.inline ?? node
    if (whole === this.#kept) return
    this.#kept = whole
    const line = this.#line(inherited)
    line.markup ??= { parent: inherited.parent, nodes: [] }
    line.markup.nodes.push(whole)
  }

  #add(block: Block): void {
    this.blocks.push(block)
    this.#open = block
  }

  #block(node: Element, inherited: Inherited): void {
    const { tagName, children, properties } = node
    if (inherited.inCell) {
      this.read(children, inherited)
      return this.#text('\n', inherited)
    }
    if (/^(p|h\d|[uod]l|table|blockquote|pre)$/.test(tagName)) this.#gap()
    this.#open = undefined
    let number = Number(properties.start ?? 1)
    for (const child of children) {
      const isItem = child.type === 'element' && child.tagName === 'li'
      if (isItem) this.#marker = tagName === 'ol' ? `${number++}.\u00a0` : '•\u00a0'
      this.read([child], inherited)
      if (isItem) this.#marker = ''
    }
    this.#open = undefined
  }

  /** A heading stays close to what follows it. */
  #gap(): void {
    const last = this.blocks.at(-1)
    const followsHeading = last?.kind === 'text' && last.setting.className === 'qz-lead'
    if (last && last.kind !== 'gap' && !followsHeading) this.#add({ kind: 'gap' })
  }

  #tableRow(row: Element, inherited: Inherited): void {
    const cells = row.children.filter((node) => node.type === 'element')
    this.#open = undefined
    if (barcodesIn(this.#names.prefix, cells).length === 0) {
      const read = cells.map((cell) => this.#cell(cell, inherited))
      return this.#add({ kind: 'table-row', cells: read })
    }
    // Barcodes take their room from the whole box, so a row that has one is taken apart.
    for (const cell of cells) {
      this.read(cell.children, { ...inherited, inCell: true })
      this.#text(' ', inherited)
    }
    this.#open = undefined
  }

  #cell(cell: Element, outer: Inherited): TextBlock {
    if (Number(cell.properties.colSpan) > 1 || Number(cell.properties.rowSpan) > 1) {
      this.needsBrowser ??= 'a table with merged cells'
    }
    const inherited = { ...inherit(outer, cell), inCell: true }
    const reader = new BlockReader(this.#names, this.#options)
    reader.read(cell.children, inherited)
    const [block = reader.#line(inherited), ...more] = reader.blocks
    this.needsBrowser ??= reader.needsBrowser
    const markup = { parent: outer.parent, nodes: cell.children }
    if (block.kind === 'text' && more.length === 0) return { ...block, markup }
    this.needsBrowser ??= 'a table within a table'
    return { ...reader.#line(inherited), markup }
  }

  #barcode(index: number, { setting }: Inherited): void {
    if (this.#open?.kind === 'symbols') this.#open.indexes.push(index)
    else this.#add({ kind: 'symbols', indexes: [index], align: setting.align })
  }

  #line({ setting }: Inherited): TextBlock {
    if (this.#open?.kind === 'text') return this.#open
    const block: TextBlock = { kind: 'text', runs: [], pictures: [], setting }
    this.#add(block)
    return block
  }

  #text(marked: string, inherited: Inherited): void {
    const isBlank = /^[ \t\n]*$/.test(marked)
    if (!isBlank || this.#open?.kind === 'text')
      this.#keep({ type: 'text', value: marked }, inherited)
    if (isBlank && (this.#open?.kind !== 'text' || this.#open.runs.length === 0)) return
    const block = this.#line(inherited)
    if (block.runs.length === 0) block.setting = inherited.setting
    if (!isBlank && inherited.setting.scale !== block.setting.scale) {
      this.needsBrowser ??= 'several sizes of text in one line'
    }
    const pattern = this.#names.pattern(this.#marker + marked)
    block.runs.push({ pattern, style: inherited.style, link: this.#link(inherited) })
    this.#marker = ''
  }

  #link({ link }: Inherited): Pattern | undefined {
    const href = this.#options.links ? link?.properties.href : undefined
    return href === undefined ? undefined : this.#names.pattern(String(href))
  }

  #picture(node: Element, inherited: Inherited): void {
    const { properties } = node
    this.#keep(node, inherited)
    const block = this.#line(inherited)
    block.pictures.push({
      address: this.#names.pattern(String(properties.src ?? '')),
      alt: this.#names.pattern(String(properties.alt ?? '')),
      link: this.#link(inherited),
      width: pixels(properties.width),
      height: pixels(properties.height),
      trails: block.runs.length > 0,
    })
  }
}

export interface TemplateBlocks {
  blocks: Block[]
  /** What the nodes have that the blocks cannot express, such as "its own CSS". */
  needsBrowser: string | undefined
}

export function readBlocks(
  nodes: readonly ElementContent[],
  names: Placeholders,
  options: ReadOptions = {},
): TemplateBlocks {
  const reader = new BlockReader(names, options)
  reader.read(nodes, { style: {}, setting: { scale: 1, className: '' } })
  const needsBrowser = browserOnly(names.prefix, nodes) ?? reader.needsBrowser
  return { blocks: reader.blocks, needsBrowser }
}
