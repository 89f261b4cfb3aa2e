// The options of cards and price lists.
import { readers } from '@quietzone/core'
import { paper, type Size } from '@quietzone/drawing'
import { column, text, type Definitions, type RowOptions } from '@quietzone/template'

export interface CardOptions extends RowOptions {
  layout?: 'cards' | 'table'
  contents?: boolean
  image?: string
  columns?: number
  runningTitle?: string
  paper?: Size
}

export const CARD_OPTIONS: Definitions<Omit<CardOptions, keyof RowOptions>> = {
  layout: {
    summary: 'table for a price list with one row for each product',
    reader: readers.oneOf('cards', 'table'),
  },
  contents: { summary: 'a list of the groups', reader: readers.flag },
  image: { summary: "the column with a picture's address", reader: column },
  columns: { summary: 'cards across a page', reader: readers.wholeNumber(1, 12) },
  runningTitle: { summary: 'a line at the top of each page', reader: text },
  paper: { summary: 'the page size: A4, Letter, 210x280mm', reader: paper },
}
