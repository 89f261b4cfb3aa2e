// What the page and the command tell each other about a symbol.
import type { Edges } from './grey-image.ts'

/** What a symbol's element says. */
export interface SymbolMarkup {
  /** The same in every view of the page, and for no other symbol on it. */
  key: string
  /** The accessible name. */
  name: string
  caption: string
  /** Whether the caption is an EAN's digits, which no option can change. */
  hasDigits: boolean
  /** Which of our fonts draws it. None draws an SVG or a PNG. */
  font: 'bars' | 'grid' | 'stack' | undefined
  glyphs: string
  addon: string
  /** The glyphs of POSTNET's tall bars. */
  tall: string
  /** Whether its options ask for colours, which may be light on dark. */
  hasColours: boolean
}

/** Where a symbol is in the window, in CSS pixels. */
export interface Spot extends Edges {
  key: string
}

/** Why a symbol cannot be looked at where it is. */
export type Obstacle = 'hidden' | 'scrolls'

/** What the page shows of why a symbol may not scan. Elements are named as in a selector. */
export interface Evidence {
  isUnstyled: boolean
  /** It is a PNG that did not load. */
  lacksImage: boolean
  /** The stylesheet has no rule for one of its classes. */
  lacksRules: boolean
  font: 'ours' | 'missing' | 'overridden' | 'other'
  clippedBy: string | undefined
  coveredBy: string | undefined
  /** Such as `filter: blur(2px) on div.card`. */
  effect: string | undefined
  /** In CSS pixels. */
  module: number
}
