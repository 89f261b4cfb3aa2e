// The one reader: the tree of a template or a document to blocks.
import type { TextStyle } from '@quietzone/catalog/drawing'
import {
  barcodeIndex,
  barcodesIn,
  type Placeholders,
  type Pattern,
} from '@quietzone/catalog/template'
import { MM_PER_PX } from '@quietzone/core'
import type { Element, ElementContent } from 'hast'
import { GREY } from '../measures.ts'
import type { Align, Block, BoxBlock, Setting, TextBlock } from './blocks.ts'
import { browserOnly } from './browser-only.ts'
import { roleOf, styleOf } from './tags.ts'

/** How text is set where its nodes do not say. */
export interface TextDefaults extends Partial<Omit<Setting, 'className'>> {
  bold?: boolean | undefined
}

export interface ReadOptions {
  /** On pages, links count, and the end of a line is only a space. On a label, it ends the line. */
  forPages?: boolean
  defaults?: TextDefaults | undefined
  /** Whether an element stands for a catalog. */
  isEmbedded?(node: Element): boolean
}

/** What an element hands down to its content. */
interface Inherited {
  style: TextStyle
  setting: Setting
  joinsLines?: boolean | undefined
  /** The innermost block element, and the outermost inline one. */
  parent?: Element | undefined
  inline?: Element
  link?: Element | undefined
}

const HEADING_SCALES: Record<string, number> = { h1: 1.7, h2: 1.4, h3: 1.2, h4: 1, h5: 1, h6: 1 }
const SCALES: Record<string, number> = { small: 0.8, big: 1.25, th: 0.75 }
/** The head of a table on a page. */
export const HEAD_TEXT: TextDefaults = { bold: true, scale: 0.88, color: GREY.text }

function alignOf({ tagName, properties }: Element): Align | undefined {
  const given = tagName === 'center' ? tagName : String(properties.align).toLowerCase()
  return (['left', 'center', 'right'] as const).find((align) => align === given)
}

function pixels(value: unknown): number | undefined {
  return Number(value) > 0 ? Number(value) * MM_PER_PX : undefined
}

class BlockReader {
  /** Those of the box that is being read. */
  blocks: Block[] = []
  needsBrowser: string | undefined
  readonly #names: Placeholders
  readonly #options: ReadOptions
  /** The line that is being read. */
  #open: Block | undefined
  /** The names by which links lead to the next block. */
  #ids: string[] = []
  /** The node that was last added to a line's markup. */
  #kept: ElementContent | undefined

  constructor(names: Placeholders, options: ReadOptions) {
    this.#options = options
    this.#names = names
  }

  read(nodes: readonly ElementContent[], inherited: Inherited): void {
    for (const node of nodes) {
      if (node.type === 'element') this.#element(node, this.#inherit(inherited, node))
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
    return {
      ...outer,
      style: { ...outer.style, ...styleOf(node), ...(link && { underlined: true }) },
      setting,
      joinsLines: outer.joinsLines || role === 'cell',
      parent: role ? node : outer.parent,
      link,
    }
  }

  #element(node: Element, inherited: Inherited): void {
    const { tagName, properties } = node
    const index = barcodeIndex(this.#names.prefix, node)
    const isBlock = roleOf(node) !== undefined
    if (isBlock) this.#open = undefined
    if (typeof properties.id === 'string') this.#name(properties.id)
    if (properties.id === 'footnote-label' || 'dataFootnoteBackref' in properties) return
    if (this.#options.isEmbedded?.(node)) this.#add({ kind: 'embedded', node })
    else if (index !== undefined) this.#barcode(index, inherited)
    else if (tagName === 'img') this.#picture(node, inherited)
    else if (tagName === 'input') this.#text(properties.checked ? '[x]' : '[\u00a0]', inherited)
    else if (tagName === 'br') this.#open = undefined
    else if (tagName === 'hr') this.#add({ kind: 'rule' })
    else if (tagName === 'tr') this.#tableRow(node, inherited)
    else if (isBlock) this.#box(node, inherited)
    else this.#inline(node, inherited)
  }

  #name(id: string): void {
    if (this.#open) this.#open.ids = [...(this.#open.ids ?? []), id]
    else this.#ids.push(id)
  }

  #inline(node: Element, inherited: Inherited): void {
    const { prefix } = this.#names
    if (this.#options.forPages || barcodesIn(prefix, [node]).length > 0) {
      this.read(node.children, inherited)
    } else if (browserOnly(prefix, [node])) this.#keep(node, inherited)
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
    this.read(node.children, inherited)
    this.#open = undefined
    this.blocks = outer
  }

  #box(node: Element, inherited: Inherited): void {
    const box: BoxBlock = { kind: 'box', role: roleOf(node)!, node, blocks: [] }
    this.#add(box)
    this.#into(box.blocks, node, inherited)
    if (Number(node.properties.colSpan) > 1 || Number(node.properties.rowSpan) > 1) {
      this.needsBrowser ??= 'a table with merged cells'
    }
    let number = Number(node.properties.start ?? 1)
    for (const item of box.blocks) {
      if (item.kind !== 'box' || item.role !== 'item') continue
      item.marker = node.tagName === 'ol' ? `${number++}.` : '•'
    }
  }

  #tableRow(node: Element, inherited: Inherited): void {
    const blocks: Block[] = []
    this.#into(blocks, node, inherited)
    const cells = blocks.filter((block) => block.kind === 'box')
    const isHead = cells.every((cell) => cell.node.tagName === 'th')
    this.#add({ kind: 'table-row', node, cells, isHead })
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
    if (!isBlank || this.#open?.kind === 'text')
      this.#keep({ type: 'text', value: marked }, inherited)
    if (isBlank && (this.#open?.kind !== 'text' || this.#open.runs.length === 0)) return
    const block = this.#line(inherited)
    if (block.runs.length === 0) block.setting = inherited.setting
    if (!isBlank && inherited.setting.scale !== block.setting.scale) {
      this.needsBrowser ??= 'several sizes of text in one line'
    }
    const pattern = this.#names.pattern(marked)
    block.runs.push({ pattern, style: inherited.style, link: this.#link(inherited) })
  }

  #link({ link }: Inherited): Pattern | undefined {
    return link && this.#names.pattern(String(link.properties.href))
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
  const { bold, ...setting } = options.defaults ?? {}
  const reader = new BlockReader(names, options)
  reader.read(nodes, {
    style: bold ? { bold } : {},
    setting: { scale: 1, className: '', ...setting },
    joinsLines: options.forPages,
  })
  const needsBrowser = browserOnly(names.prefix, nodes)?.what ?? reader.needsBrowser
  return { blocks: reader.blocks, needsBrowser }
}
