// What layout makes and writers read. Lengths are in millimetres, from the top left corner.
import type { Barcode } from '@quietzone/core'
import type { Turn } from './geometry.ts'
import type { Picture } from './pictures/picture.ts'
import type { Fonts } from './text/fonts.ts'
import type { Span, TextStyle } from './text/style.ts'

export type { Span, TextStyle, Turn }

export interface Drawing {
  pages: readonly Page[]
  /** The fonts that its text was measured in. */
  fonts: Fonts
  /** The printer's resolution. With it, every symbol begins on a whole dot. */
  dpi?: number | undefined
  title?: string | undefined
  description?: string | undefined
  /** The language of its text, such as `de-DE`. */
  lang?: string | undefined
  bookmarks?: readonly Bookmark[] | undefined
  /** Whether a PDF says what its items are, from their tags, for those who cannot see it. */
  tagged?: boolean | undefined
  /** Whether a PDF has bars as shapes, which an editor keeps, and not as masks, which print better. */
  outlines?: boolean | undefined
  /** Whether a PNG has only black and white dots. */
  oneBit?: boolean | undefined
}

/** The standard structure types of ISO 32000-1, clause 14.8.4, that layout gives. */
export type Role =
  | `H${1 | 2 | 3 | 4 | 5 | 6}`
  | ('P' | 'Div' | 'Sect' | 'BlockQuote' | 'Code' | 'Note' | 'Caption')
  | ('L' | 'LI' | 'Lbl' | 'LBody')
  | ('Table' | 'TR' | 'TH' | 'TD')
  | ('TOC' | 'TOCI')

/**
 * A part of a document, such as a paragraph or a cell. Items with the same object are one part,
 * also on the next page. Parts are read in the order in which their first items are painted.
 */
export interface Tag {
  role: Role
  /** Default: the tag of the label that its items are on, or else the document. */
  parent?: Tag | undefined
  /** A cell's first column, from 0. With it, the empty cells before it need no tag. */
  column?: number | undefined
  colSpan?: number | undefined
  rowSpan?: number | undefined
  /** What a `TH` is the head of. Default: its column. */
  scope?: 'Row' | 'Column' | undefined
}

/** What has no tag, and is on no label with one, is decoration: a reader passes over it. */
interface Tagged {
  tag?: Tag | undefined
}

/** A height on a page, which is counted from 0. */
export interface Spot {
  page: number
  y: number
}

export interface Bookmark extends Spot {
  /** As of a heading: 1 is the outermost. */
  level: number
  title: string
}

export interface Rectangle {
  x: number
  y: number
  width: number
  height: number
}

/** A part of a page that leads to a web address, or to a place in the drawing. */
export interface Link extends Rectangle {
  to: string | Spot
}

export interface Page {
  width: number
  height: number
  labels: readonly Label[]
  /** What stands outside the labels, such as a ruler. */
  marks?: readonly (Line | Box)[] | undefined
  /** Whether a picture of it shows through where nothing is drawn. */
  transparent?: boolean | undefined
  links?: readonly Link[] | undefined
  /** For a print shop: how far from its edges the page is cut, and how far ink runs past the cut. */
  trim?: { inset: number; bleed: number } | undefined
  /** In a PDF, in place of the drawing's. */
  dpi?: number | undefined
}

/** Items that are placed together, such as a paragraph's line or a part of a card. */
export interface ItemGroup extends Tagged {
  x: number
  y: number
  width: number
  height: number
  /** In a PDF: the fonts of its text, if not the drawing's, and whether it is cut off at its edges. */
  fonts?: Fonts | undefined
  clips?: boolean | undefined
  /**
   * Placed on the label as it is read: after a quarter turn, that face is `height` wide and
   * `width` high. Copies share one array, which lets a writer draw it once.
   */
  items: readonly Item[]
}

/** A group that is a label. Its place and size are those on the page, whatever its turn. */
export interface Label extends ItemGroup {
  round?: boolean | undefined
  /** Whether its edge is drawn, for a test print. */
  outline?: boolean | undefined
  turn?: Turn | undefined
}

export type Item = PlacedSymbol | Line | Box | PlacedPicture | Flow

/** Its corner is that of its figure, after the barcode's own `rotate`. */
export interface PlacedSymbol extends Tagged {
  kind: 'symbol'
  x: number
  y: number
  barcode: Barcode
  module: number
  /** The bar height of a linear symbol. Without one, its options decide. */
  bars?: number | undefined
  /** The picture that the barcode's `logo` names. */
  logo?: Picture | undefined
  /** Where a click on it leads. */
  link?: string | undefined
}

/** One line of text, in the order in which it is typed. */
export interface Line extends Tagged {
  kind: 'line'
  /** Its left end, in any script. */
  x: number
  /** Its baseline. */
  y: number
  /** The em. */
  size: number
  spans: readonly Span[]
  /** Whether its paragraph runs right to left. Default: as its own first letter does. */
  rtl?: boolean | undefined
  /** The class names of its element in HTML, beside `qz-line`. */
  className?: string | undefined
}

/** A filled rectangle. A rule is a thin one. */
export interface Box {
  kind: 'box'
  x: number
  y: number
  width: number
  height: number
  /** As `#rrggbb`. Default: black. */
  color?: string | undefined
}

/** The picture is stretched to this box. */
export interface PlacedPicture extends Tagged {
  kind: 'picture'
  x: number
  y: number
  width: number
  height: number
  picture: Picture
  /** Where a web page finds it, and what it shows. */
  address: string
  alt?: string | undefined
  /** Where a click on it leads. */
  link?: string | undefined
}

/**
 * HTML that a browser lays out, in a box on its label. It is the label's only item,
 * and only the HTML writer takes it.
 */
export interface Flow {
  kind: 'flow'
  x: number
  y: number
  width: number
  height: number
  html: string
  /** The custom properties that size its text and symbols, as CSS declarations. */
  sizes: string
  /** The largest module of its symbols. */
  module: number
  /** Whether its parts stand side by side, and not one above the other. */
  beside: boolean
  /** Its row in the data, by which Chrome names a label that it finds cut. */
  row?: number | undefined
}
