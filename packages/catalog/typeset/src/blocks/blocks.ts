// What a template comes to: a column of blocks, the same for every row.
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

export interface TableRowBlock {
  kind: 'table-row'
  cells: TextBlock[]
}

/** A `gap` stands between paragraphs. */
export type Block = TextBlock | SymbolsBlock | TableRowBlock | { kind: 'rule' } | { kind: 'gap' }
