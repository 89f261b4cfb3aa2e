// The options of cards and price lists.
import { paper, type Size } from '@quietzone/catalog/drawing'
import { column, text, type Definitions, type RowOptions } from '@quietzone/catalog/template'
import { OPTIONS, readers, type Reader } from '@quietzone/core'

/** As they are once checked. `quietzone/print` derives its type from these, comments included. */
export interface CardOptions extends RowOptions, BookOptions {
  /** `table`  /** `table` for a price list. */
  layout?: 'cards' | 'table'
  /** The column whose equal values are one product, with a line for each variant. */
  product?: string
  /** Lists the groups, with their page numbers. */
  contents?: boolean
  /** The column with a picture's address. */
  image?: string
  /** `cover` crops photos to their box. By default they stand whole in its middle. */
  imageFit?: 'contain' | 'cover'
  /** The column for a paragraph about the product. */
  description?: string
  /** The column for a mark on the photo, such as "New". */
  badge?: string
  /** The column for a former price, which is struck out. */
  was?: string
  /** Each group of the first level begins a page. */
  newPage?: boolean
  /** The column for an alphabetical index at the end of the document. */
  index?: string
  /** Cards across a page. */
  columns?: number
}

/** Those that are about the pages, and so count in a document without a catalog too. */
export interface BookOptions {
  /** A line at the top of each page. */
  runningTitle?: string
  /** The page size: `A4`, `Letter`, `210x280mm`. */
  paper?: Size
  /** A picture for a front page. */
  cover?: string
  /** A picture for a last page, with the brand and the footer. */
  backCover?: string
  /** A logo, on the cover and in each page's head. */
  brand?: string
  /** A line at the foot of each page. */
  footer?: string
  /** Makes the number of pages a multiple of four, and mirrors margins and page numbers. */
  booklet?: boolean
  /** The colour of headings and rules. */
  accent?: string
  /** The path of a font for the text, and for scripts that ours lacks. */
  font?: string
  /** For a print shop: adds this bleed, crop marks and a trim box. */
  bleed?: number
}

const anyColour: Reader<string> = OPTIONS.color.reader

/** Print has no use for a colour that shows through. */
const opaqueColour: Reader<string> = {
  ...anyColour,
  read: (raw) => anyColour.read(raw)?.slice(0, 7),
}

const picture = readers.matching(/^[^\0]+$/, 'the path or address of a picture')

export const BOOK_OPTIONS: Definitions<BookOptions> = {
  runningTitle: { summary: 'a line at the top of each page', reader: text },
  paper: { summary: 'the page size: A4, Letter, 210x280mm', reader: paper },
  cover: { summary: "a picture for the PDF's front page", reader: picture },
  backCover: { summary: "a picture for the PDF's last page", reader: picture },
  brand: { summary: "a logo, on the cover and in each page's head", reader: picture },
  footer: { summary: 'a line at the foot of each page', reader: text },
  booklet: { summary: 'pages in fours, with mirrored margins', reader: readers.flag },
  accent: { summary: 'the colour of headings and rules', reader: opaqueColour },
  font: {
    summary: 'a font file for the text, and for scripts that ours lacks',
    reader: readers.matching(/^[^\0]+$/, 'the path of a font file'),
  },
  bleed: {
    summary: 'for a print shop: bleed, crop marks and a trim box',
    reader: readers.length(0, 25, '3mm'),
  },
}

export const CARD_OPTIONS: Definitions<Omit<CardOptions, keyof RowOptions>> = {
  layout: {
    summary: 'table for a price list with one row for each product',
    reader: readers.oneOf('cards', 'table'),
  },
  product: { summary: 'the column whose equal values are one product', reader: column },
  contents: { summary: 'a list of the groups', reader: readers.flag },
  image: { summary: "the column with a picture's address", reader: column },
  imageFit: {
    summary: 'cover crops photos to their box',
    reader: readers.oneOf('contain', 'cover'),
  },
  description: { summary: 'the column for a paragraph about the product', reader: column },
  badge: { summary: 'the column for a mark on the photo, such as New', reader: column },
  was: { summary: 'the column of the former price, struck out', reader: column },
  newPage: { summary: 'each group of the first level begins a page', reader: readers.flag },
  index: { summary: 'the column for an alphabetical index in the PDF', reader: column },
  columns: { summary: 'cards across a page', reader: readers.wholeNumber(1, 12) },
  ...BOOK_OPTIONS,
}
