// The options of cards.
import { readers } from '@quietzone/core'
import { column, text, type Definitions } from '../../template/src/options/definition.ts'

export interface CardOptions {
  layout?: 'cards' | 'table'
  contents?: boolean
  image?: string
  columns?: number
  runningTitle?: string
}

export const CARD_OPTIONS: Definitions<CardOptions> = {
  layout: {
    summary: 'table for a price list with one row for each product',
    reader: readers.oneOf('cards', 'table'),
    layout: 'cards',
  },
  contents: { summary: 'a list of the groups', reader: readers.flag, layout: 'cards' },
  image: { summary: "the column with a picture's address", reader: column, layout: 'cards' },
  columns: { summary: 'cards across a page', reader: readers.wholeNumber(1, 12), layout: 'cards' },
  runningTitle: { summary: 'a line at the top of each page', reader: text, layout: 'cards' },
}
