// Content is a tree of pieces. Each can be measured at any width and size of text, and then drawn.
// Lengths are in millimetres.
import type { Box, Item, Size } from '@quietzone/catalog/drawing'
import type { Pattern } from '@quietzone/catalog/template'
import type { Align } from './blocks/blocks.ts'
import type { Fit } from './symbols/fit.ts'

/** The smallest text that is still legible from a thermal printer: a little over 5 pt. */
export const LEAST_TEXT = 1.8

export function textSize(ordinary: number, scale: number): number {
  return Math.max(LEAST_TEXT, ordinary * scale)
}

/** The box that content is set in. Its height may be infinite. */
export interface Room extends Size {
  /** What proportions are taken from. It differs where the box has no end. */
  nominal: Size
  /** The size of ordinary text, if there is room for it. */
  text: number
}

/** One attempt to set content: its sizes, and what may give way. */
export interface Trial {
  room: Room
  /** Whether the frame grows or breaks, as a card and a page do. On a label, content shrinks. */
  isOpen?: boolean
  accent?: string | undefined
  /** The size of ordinary text. */
  size: number
  /** From 1, where symbols are as large as looks right, to 0, where they just meet their standard. */
  surplus: number
  /** A bar height below the standard's, which bars may be cut to. */
  bars?: number | undefined
  /** Whether symbols may go to the least size that scans at all. */
  undersized?: boolean
  /** Whether every line must stay one line. */
  unwrapped?: boolean
  /** Whether words may be broken. */
  splits?: boolean
  /** How far a paragraph then shrinks first. Default: as far as is legible. */
  leastSize?: number
  /** How many lines a paragraph may have before it is cut. */
  mostLines?: number
}

/** What became of some text, and the part of the template that it came from. */
export interface Loss {
  kind: 'cut' | 'broken'
  text: string
  pattern: Pattern
}

/** What pieces have drawn. */
export interface Placement {
  items: Item[]
  /** By the barcode's index in the template. */
  fits: Fit[]
  losses: Loss[]
}

/** Where a piece is drawn. Without an `align`, text stands at the side where its script begins. */
export interface Place {
  x: number
  y: number
  width: number
  align: Align | undefined
}

export interface Measured extends Size {
  /** Rises with each line that wraps, and as text shrinks by itself. */
  penalty: number
  /** The same with its symbols as large as the height allows. */
  grow?: ((height: number) => Measured) | undefined
  draw(place: Place, placement: Placement): void
}

export interface Piece {
  /** The widths that it needs: to keep its words and barcodes whole, and to keep its lines. */
  widths?(trial: Trial): [least: number, most: number]
  /** Gives nothing if it cannot have this width. */
  measure(width: number, trial: Trial): Measured | undefined
}

/** The left edge of something `width` wide. */
export function leftOf(place: Place, width: number, align: Align): number {
  const share = align === 'left' ? 0 : align === 'center' ? 0.5 : 1
  return place.x + (place.width - width) * share
}

export function emptyPlacement(): Placement {
  return { items: [], fits: [], losses: [] }
}

export function box(x: number, y: number, width: number, height: number, color?: string): Box {
  return { kind: 'box', x, y, width, height, color }
}

export function shifted(items: readonly Item[], across: number, down: number): Item[] {
  return items.map((item) => ({ ...item, x: item.x + across, y: item.y + down }))
}

/** Each gets its `least`, and of the rest a share by what it would need for its `most`. */
export function shareWidth(least: number[], most: number[], free: number): number[] {
  if (sum(most) <= free) return most
  if (sum(least) >= free) return least.map((width) => (width * free) / sum(least))
  const share = (free - sum(least)) / (sum(most) - sum(least))
  return least.map((width, column) => width + (most[column]! - width) * share)
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, one) => total + one, 0)
}
