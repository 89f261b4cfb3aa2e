// What a template or a document comes to: a tree of blocks, the same for every row.
import type { TextStyle } from '@quietzone/catalog/drawing'
import type { Pattern } from '@quietzone/catalog/template'
import type { Element, ElementContent } from 'hast'

export type Align = 'left' | 'center' | 'right'

/** How a paragraph is set. Sizes are relative to ordinary text. */
export interface Setting {
  scale: number
  /** How far it may shrink by itself, before the rest has to. */
  leastScale?: number
  /** In mm: the size that it stays under, whatever its scale. */
  mostSize?: number
  align?: Align | undefined
  /** Whether it shrinks sooner than wrap. */
  keepsLines?: boolean
  /** Whether its words are never broken, as a price's must not be. */
  keepsWords?: boolean
  color?: string
  className: string
}

export interface PictureSlot {
  address: Pattern
  alt: Pattern
  link?: Pattern | undefined
  /** In mm, if the template gives them. */
  width: number | undefined
  height: number | undefined
  /** Whether text comes before it on its line. */
  trails: boolean
}

/** A line as the template writes it, for a browser to set. */
export interface Markup {
  /** The innermost block element around it. */
  parent: Element | undefined
  nodes: ElementContent[]
}

/** One line of the template, which may wrap. */
export interface TextBlock {
  kind: 'text'
  runs: { pattern: Pattern; style: TextStyle; link?: Pattern | undefined }[]
  pictures: PictureSlot[]
  setting: Setting
  markup?: Markup
}

/** Barcodes that stand side by side, by their index in the template. */
export interface SymbolsBlock {
  kind: 'symbols'
  indexes: number[]
  align: Align | undefined
}

export type BoxRole =
  'paragraph' | 'heading' | 'list' | 'item' | 'quote' | 'code' | 'table' | 'cell' | 'group'

/** An element that holds any blocks. */
export interface BoxBlock {
  kind: 'box'
  role: BoxRole
  node: Element
  blocks: Block[]
  /** An item's bullet or number. */
  marker?: string
}

export interface RowBlock {
  kind: 'table-row'
  node: Element
  cells: BoxBlock[]
  isHead: boolean
}

/** A `gap` stands between the paragraphs of a column. `ids` are the names that links lead to. */
export type Block = { ids?: string[] } & (
  | TextBlock
  | SymbolsBlock
  | BoxBlock
  | RowBlock
  | { kind: 'rule' }
  | { kind: 'gap' }
  | { kind: 'embedded'; node: Element }
)

/** The blocks in it that hold no others. */
export function leavesOf(block: Block): Block[] {
  if (block.kind === 'box') return block.blocks.flatMap(leavesOf)
  return block.kind === 'table-row' ? block.cells.flatMap(leavesOf) : [block]
}
