// The one reader: the tree of a template or a document to blocks.
import type { Tag } from '@quietzone/catalog/drawing'
import {
  barcodeIndex,
  barcodesIn,
  type Placeholders,
  type Pattern,
} from '@quietzone/catalog/template'
import { MM_PER_PX } from '@quietzone/core'
import type { Element, ElementContent } from 'hast'
import { KEY_SPACE } from '../fields.ts'
import { GREY } from '../measures.ts'
import type { Block, BoxBlock, RunStyle, Setting, SymbolsBlock, TextBlock } from './blocks.ts'
import { browserOnly } from './browser-only.ts'
import { numberItems, placeCells, tagOf, textTag } from './structure.ts'
import {
  alertOf,
  alignOf,
  breaksPage,
  commandOf,
  declarationsOf,
  footLast,
  isCheckbox,
  isUnprinted,
  roleOf,
  styleOf,
} from './tags.ts'

/** How text is set where its nodes do not say. */
export interface TextDefaults extends Partial<Omit<Setting, 'className'>> {
  bold?: boolean | undefined
  struck?: boolean | undefined
}

export interface ReadOptions {
  /** On pages, links count, and the end of a line is only a space. On a label, it ends the line. */
  forPages?: boolean
  defaults?: TextDefaults | undefined
  /** Whether the result is HTML, in which a class or a style may count. */
  onScreen?: boolean
  /** What a picture shows that has no `alt`. */
  alt?: string | undefined
  /** For a document: whether an element stands for a catalog. */
  isEmbedded?(node: Element): boolean
}

/** What an element hands down to its content. */
interface Inherited {
  style: RunStyle
  setting: Setting
  joinsLines?: boolean | undefined
  /** Whether a barcode may stand between words. In a cell, a heading or code it has its own line. */
  isRunningText: boolean
  /** The innermost block element, and the outermost inline one. */
  parent?: Element | undefined
  inline?: Element
  link?: Element | undefined
  tag?: Tag | undefined
  /** The item whose first line this may be, and how many lists are around it. */
  item?: BoxBlock
  depth: number
}

const HEADING_SCALES: Record<string, number> = { h1: 1.7, h2: 1.4, h3: 1.2, h4: 1, h5: 1, h6: 1 }
const SCALES: Record<string, number> = { small: 0.8, big: 1.25, th: 0.75 }
/** The head of a table on a page. */
export const HEAD_TEXT: TextDefaults = { bold: true, scale: 0.88, color: GREY.text }

/** A picture's width or height, as a number and its unit. */
function lengthOf(node: Element, side: 'width' | 'height', unit: RegExp): number | undefined {
  const [, amount, rest = ''] =
    /^([\d.]+)(.*)/.exec(String(declarationsOf(node)[side] ?? node.properties[side])) ?? []
  return Number(amount) > 0 && unit.test(rest) ? Number(amount) : undefined
}

class BlockReader {
  /** Those of the box that is being read. */
  blocks: Block[] = []
  /** Whether a browser is to set the lines, and so needs their markup whole. */
  readonly #isForBrowser: boolean
  readonly #names: Placeholders
  readonly #options: ReadOptions
  /** The line that is being read. */
  #open: Block | undefined
  /** The names by which links lead to the next block. */
  #ids: string[] = []
  /** The node that was last added to a line's markup. */
  #kept: ElementContent | undefined

  constructor(names: Placeholders, options: ReadOptions, isForBrowser: boolean) {
    this.#isForBrowser = isForBrowser
    this.#options = options
    this.#names = names
  }

  read(nodes: readonly ElementContent[], inherited: Inherited): void {
    for (const node of nodes) {
      if (node.type === 'element') this.#element(node, this.#inherit(inherited, node))
      const command = this.#options.isEmbedded && commandOf(node)
      if (command) this.#add({ kind: command })
      if (node.type !== 'text') continue
      if (this.#options.forPages && inherited.parent?.tagName === 'pre') {
        this.#code(node.value, inherited)
        continue
      }
      for (const [index, line] of node.value.split('\n').entries()) {
        if (index > 0 && inherited.joinsLines) this.#text(' ', inherited)
        else if (index > 0) this.#open = undefined
        this.#text(line, inherited)
      }
    }
  }

  #inherit(outer: Inherited, node: Element): Inherited {
    const { tagName } = node
    const { forPages } = this.#options
    const role = roleOf(node)
    const heading = HEADING_SCALES[tagName]
    const setting: Setting = {
      ...outer.setting,
      scale: heading ?? outer.setting.scale * (SCALES[tagName] ?? 1),
      align: alignOf(node) ?? outer.setting.align,
      className: heading ? 'qz-lead' : outer.setting.className,
      ...(forPages && tagName === 'th' ? HEAD_TEXT : {}),
    }
    const link = forPages && tagName === 'a' && 'href' in node.properties ? node : outer.link
    const style = { ...outer.style, ...styleOf(node, Boolean(this.#options.isEmbedded)) }
    if (link && !('dataFootnoteRef' in link.properties)) style.underlined = true
    if (outer.parent?.tagName === 'pre')
      style.field = outer.style.field ?? (tagName === 'mark' ? 'mark' : undefined)
    const isAlert = outer.parent && alertOf(outer.parent)
    if (isAlert && node === outer.parent!.children.find(({ type }) => type === 'element'))
      style.bold = true
    return {
      ...outer,
      style,
      setting,
      joinsLines: outer.joinsLines || role === 'cell',
      isRunningText:
        outer.isRunningText && role !== 'cell' && role !== 'heading' && role !== 'code',
      parent: role ? node : outer.parent,
      link,
      tag: forPages && role ? tagOf(node, role, outer.tag) : outer.tag,
      depth: outer.depth + Number(role === 'list'),
    }
  }

  #element(node: Element, inherited: Inherited): void {
    const { tagName, properties } = node
    const index = barcodeIndex(this.#names.prefix, node)
    const isBlock = roleOf(node) !== undefined
    if (!this.#isForBrowser && isUnprinted(node)) return
    if (isBlock) this.#open = undefined
    if (this.#options.isEmbedded && breaksPage(node, 'before')) this.#add({ kind: 'break' })
    const id = properties.id ?? (tagName === 'a' ? properties.name : undefined)
    if (id !== undefined) this.#name(String(id))
    if (this.#options.isEmbedded?.(node)) this.#add({ kind: 'embedded', node })
    else if (index !== undefined) this.#barcode(index, inherited)
    else if (tagName === 'img') this.#picture(node, inherited)
    else if (isCheckbox(node) && !this.#isForBrowser) this.#checkbox(node, inherited)
    else if (tagName === 'br') this.#lineBreak(inherited)
    else if (tagName === 'hr') this.#add({ kind: 'rule' })
    else if (tagName === 'tr') this.#tableRow(node, inherited)
    else if (isBlock) this.#box(node, inherited)
    else if (tagName === 'kbd' && inherited.style.field === 'key') this.#key(node, inherited)
    else this.#inline(node, inherited)
    if (this.#options.isEmbedded && breaksPage(node, 'after')) this.#add({ kind: 'break' })
  }

  #key(node: Element, inherited: Inherited): void {
    const [only, ...others] = node.children
    if (only?.type !== 'text' || others.length > 0) return this.#inline(node, inherited)
    const value = KEY_SPACE + only.value.trim() + KEY_SPACE
    this.#inline({ ...node, children: [{ ...only, value }] }, inherited)
  }

  /** In a document, a second `<br>` in a row leaves an empty line. */
  #lineBreak(inherited: Inherited): void {
    if (!this.#open && this.#options.isEmbedded && this.blocks.at(-1)?.kind === 'text') {
      this.#text('\u00a0', inherited)
    }
    this.#open = undefined
  }

  #checkbox({ properties: { checked } }: Element, inherited: Inherited): void {
    const { item } = inherited
    if (item && !this.#open && item.isDone === undefined) item.isDone = Boolean(checked)
    else this.#text(checked ? '[x]' : '[\u00a0]', inherited)
  }

  #name(id: string): void {
    if (this.#open?.kind === 'text') this.#open.ids = [...(this.#open.ids ?? []), id]
    else this.#ids.push(id)
  }

  #inline(node: Element, inherited: Inherited): void {
    const { prefix } = this.#names
    if (!this.#isForBrowser || barcodesIn(prefix, [node]).length > 0) {
      if (node.tagName === 'q') this.#text('“', inherited)
      this.read(node.children, inherited)
      if (node.tagName === 'q') this.#text('”', inherited)
    } else if (browserOnly(prefix, [node], { onScreen: true })) this.#keep(node, inherited)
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
    if (this.#ids.length > 0) block.ids = this.#ids.splice(0)
    this.blocks.push(block)
    this.#open = block
  }

  /** Reads the element's content into `blocks`. */
  #into(blocks: Block[], node: Element, inherited: Inherited): void {
    const outer = this.blocks
    this.blocks = blocks
    this.#open = undefined
    this.read(node.tagName === 'table' ? footLast(node) : node.children, inherited)
    this.#open = undefined
    this.blocks = outer
  }

  #box(node: Element, inherited: Inherited): void {
    const role = roleOf(node)!
    const box: BoxBlock = { kind: 'box', role, node, blocks: [], tag: inherited.tag }
    this.#add(box)
    this.#into(box.blocks, node, role === 'item' ? { ...inherited, item: box } : inherited)
    numberItems(box, inherited.depth)
    if (role === 'table') placeCells(box)
  }

  #tableRow(node: Element, inherited: Inherited): void {
    const blocks: Block[] = []
    this.#into(blocks, node, inherited)
    const cells = blocks.filter((block) => block.kind === 'box')
    const isHead = cells.every((cell) => cell.node.tagName === 'th')
    this.#add({ kind: 'table-row', node, cells, isHead })
  }

  #barcode(index: number, inherited: Inherited): void {
    const { setting, tag } = inherited
    const link = this.#link(inherited)
    const open = this.#open
    const block: SymbolsBlock =
      open?.kind === 'symbols'
        ? open
        : { kind: 'symbols', indexes: [], align: setting.align, tag: this.#textTag(tag) }
    block.indexes.push(index)
    if (link) block.links = { ...block.links, [index]: link }
    if (inherited.isRunningText && open?.kind === 'text' && open.runs.length > 0)
      open.symbols = [...(open.symbols ?? []), { ...block, after: open.runs.length }]
    else if (block !== open) this.#add(block)
  }

  #textTag(parent: Tag | undefined): Tag | undefined {
    return this.#options.forPages ? textTag(parent) : undefined
  }

  #line({ setting: given, tag }: Inherited): TextBlock {
    if (this.#open?.kind === 'text') return this.#open
    const setting = { ...given, tag: this.#textTag(tag) }
    const block: TextBlock = { kind: 'text', runs: [], pictures: [], setting }
    this.#add(block)
    return block
  }

  /** A paragraph would keep one space of several, and drop an empty line. */
  #code(text: string, inherited: Inherited): void {
    const lines = text.replaceAll('\t', '    ').split('\n')
    for (const [index, line] of lines.entries()) {
      const ends = index < lines.length - 1
      const kept = line.replace(/^ | (?= )/g, '\u00a0')
      this.#text(kept || (ends && !this.#open ? '\u00a0' : ''), inherited)
      if (ends) this.#open = undefined
    }
  }

  #text(marked: string, inherited: Inherited): void {
    const isBlank = /^[ \t\n]*$/.test(marked)
    const open = this.#open
    if (!isBlank && inherited.isRunningText && open?.kind === 'symbols') {
      // These barcodes turn out to begin a sentence.
      this.blocks.pop()
      Object.assign(this.#line(inherited), { ids: open.ids, symbols: [{ ...open, after: 0 }] })
    }
    if (!isBlank || this.#open?.kind === 'text')
      this.#keep({ type: 'text', value: marked }, inherited)
    if (isBlank && (this.#open?.kind !== 'text' || this.#open.runs.length === 0)) return
    const block = this.#line(inherited)
    if (block.runs.length === 0) block.setting = { ...inherited.setting, tag: block.setting.tag }
    let { style } = inherited
    const larger = inherited.setting.scale - block.setting.scale
    if (larger !== 0 && !style.shift) style = { ...style, shift: larger > 0 ? 'big' : 'small' }
    block.runs.push({ pattern: this.#names.pattern(marked), style, link: this.#link(inherited) })
  }

  #link({ link }: Inherited): Pattern | undefined {
    return link && this.#names.pattern(String(link.properties.href))
  }

  #picture(node: Element, inherited: Inherited): void {
    const { properties } = node
    this.#keep(node, inherited)
    const block = this.#line(inherited)
    const [width, height] = (['width', 'height'] as const).map((side) =>
      lengthOf(node, side, /^(px)?$/),
    )
    const percent = lengthOf(node, 'width', /^%$/)
    block.pictures.push({
      address: this.#names.pattern(String(properties.src ?? '')),
      alt: this.#names.pattern(String(properties.alt || (this.#options.alt ?? ''))),
      link: this.#link(inherited),
      width: width && width * MM_PER_PX,
      height: height && height * MM_PER_PX,
      share: percent && percent / 100,
      align: properties.align === 'center' ? undefined : alignOf(node),
      after: block.runs.length,
    })
  }
}

export interface ReadBlocks {
  blocks: Block[]
  /** What the nodes have that the blocks cannot express, such as "its own CSS". */
  needsBrowser: string | undefined
}

export function readBlocks(
  nodes: readonly ElementContent[],
  names: Placeholders,
  options: ReadOptions = {},
): ReadBlocks {
  const { bold, struck, ...setting } = options.defaults ?? {}
  const needsBrowser = browserOnly(names.prefix, nodes, options)?.what
  const reader = new BlockReader(names, options, !options.forPages && needsBrowser !== undefined)
  reader.read(nodes, {
    style: { ...(bold && { bold }), ...(struck && { struck }) },
    setting: { scale: 1, className: '', ...setting },
    joinsLines: options.forPages,
    isRunningText: options.isEmbedded !== undefined,
    tag: setting.tag,
    depth: 0,
  })
  return { blocks: reader.blocks, needsBrowser }
}
