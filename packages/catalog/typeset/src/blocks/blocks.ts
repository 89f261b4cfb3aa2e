// What a template or a document comes to: a tree of blocks, the same for every row.
import type { Tag, TextStyle } from '@quietzone/catalog/drawing'
import type { Pattern } from '@quietzone/catalog/template'
import type { Element, ElementContent } from 'hast'

export type Align = 'left' | 'center' | 'right'

export interface RunStyle extends TextStyle {
  /** What is drawn behind it. */
  field?: 'mark' | 'code' | 'key' | undefined
}

/** How a paragraph is set. Sizes are relative to ordinary text. */
export interface Setting {
  scale: number
  /** How far it may shrink by itself, before the rest has to. */
  leastScale?: number
  /** In mm: the size that it stays under, whatever its scale. */
  mostSize?: number
  align?: Align | undefined
  /** Whether, without an `align`, it stands at the side where its own script begins. */
  isRanged?: boolean
  /** Whether it shrinks rather than wraps. */
  keepsLines?: boolean
  /** Whether its words are never broken, as a price's must not be. */
  keepsWords?: boolean
  /** Whether it is running text, with more air between its lines and paragraphs. */
  isProse?: boolean
  color?: string
  className: string
  tag?: Tag | undefined
}

export interface PictureSlot {
  address: Pattern
  alt: Pattern
  link?: Pattern | undefined
  /** In mm, if the template gives them. */
  width: number | undefined
  height: number | undefined
  /** The share of the line's width, if that is given instead, and its own side. */
  share?: number | undefined
  align?: Align | undefined
  /** How many runs of text come before it on its line. */
  after: number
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
  runs: { pattern: Pattern; style: RunStyle; link?: Pattern | undefined }[]
  pictures: PictureSlot[]
  setting: Setting
  markup?: Markup
  /** In a column: the bullet or number of the item that it begins, and a space. */
  marker?: string
  /** The barcodes inside a document's sentence, each after so many of its runs. */
  symbols?: (SymbolsBlock & { after: number })[]
}

/** Barcodes that stand side by side, by their index in the template. */
export interface SymbolsBlock {
  kind: 'symbols'
  indexes: number[]
  align: Align | undefined
  /** By the barcode's index. */
  links?: Record<number, Pattern>
  tag?: Tag | undefined
  /** The cell that they were taken out of. */
  cell?: CellPlace
}

export interface CellPlace {
  row: Element
  column: number
}

export type BoxRole =
  | 'paragraph'
  | 'heading'
  | 'list'
  | 'item'
  | 'quote'
  | 'code'
  | 'table'
  | 'cell'
  | 'term'
  | 'definition'
  | 'section'
  | 'group'

/** An element that holds any blocks. */
export interface BoxBlock {
  kind: 'box'
  role: BoxRole
  node: Element
  blocks: Block[]
  /** An item's bullet or number. */
  marker?: string
  /** Whether it is checked, if it is a task. */
  isDone?: boolean
  tag?: Tag | undefined
}

/** A merged cell. In each further row that it covers, an empty one `continues` it. */
export interface CellSpan {
  columns: number
  continues?: boolean
}

export interface RowShape {
  node?: Element
  isHead?: boolean
  /** By column, for the cells that are merged. */
  spans?: readonly (CellSpan | undefined)[]
}

export interface RowBlock extends RowShape {
  kind: 'table-row'
  node: Element
  /** One for each column. */
  cells: BoxBlock[]
}

/** A `gap` stands between the paragraphs of a column. `ids` are the names that links lead to. */
export type Block = { ids?: string[] } & (
  | TextBlock
  | SymbolsBlock
  | BoxBlock
  | RowBlock
  | { kind: 'rule' }
  | { kind: 'gap' }
  | { kind: 'break' }
  | { kind: 'contents' }
  | { kind: 'embedded'; node: Element }
)

/** The blocks in it that hold no others. */
export function leavesOf(block: Block): Block[] {
  if (block.kind === 'box') return block.blocks.flatMap(leavesOf)
  return block.kind === 'table-row' ? block.cells.flatMap(leavesOf) : [block]
}
