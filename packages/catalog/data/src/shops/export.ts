// What the reader of one shop's export gives. recognise.ts makes the common columns of it.
import { onDemand } from '@quietzone/core/assets'
import { cellAt, type Cell, type Row } from '../table.ts'
import type { RichText } from '../formats/rich-text.ts'

/** One row in the terms that all shops share. What the row lacks is its product's. */
export interface Item {
  /** The row at which its product stands. */
  product: Row
  name: string
  variant: string
  sku: Cell
  barcode: Cell
  /** What it costs now. */
  price: Cell
  /** Its regular price during a sale, or the price to compare with. */
  was: Cell
  /** Set if `price` is a sale's, which counts only if it is the lower. */
  isSale?: boolean
  image: string
  /** Levels are divided by ` > `. */
  category: string
  /** As the shop's `readHtml` takes it. */
  description: string
}

export interface ShopExport {
  /** The file's own columns for these, or -1. */
  columns: Record<'sku' | 'barcode' | 'price' | 'category', number>
  /** The columns that no visitor may read. Those of costs need not be among them. */
  privateColumns?: number[]
  htmlColumns: number[]
  readHtml(text: string): RichText
  /** For columns whose text the shop escapes. */
  unescapes?: Map<number, (text: string) => string>
  /** Other names of its columns, folded. */
  aliases?: Map<string, number>
  /** Nothing for a row that only adds a picture. It may change the row's own cells. */
  itemOf(row: Row): Item | undefined
  /** Whether the row only holds what its variants share. */
  isParent?(row: Row): boolean
  /** Whether the row only lists other products, and is not sold itself. */
  isGrouped?(row: Row): boolean
}

export const NO_CELL: Cell = { text: '' }

/** Without the apostrophe with which shops keep a spreadsheet from reading a number or a formula. */
export function unguarded(text = ''): string {
  return text.replace(/^'(?=[\d=+@-])/, '')
}

/** With its entities decoded. WordPress stores even a name's `&` as one. */
export function decoded(text: string): string {
  return text.includes('&') ? onDemand(import('entities')).decodeHTMLStrict(text) : text
}

export function unguardedCell(row: Row, column: number): Cell {
  return { ...cellAt(row, column), text: unguarded(row.cells[column]) }
}
