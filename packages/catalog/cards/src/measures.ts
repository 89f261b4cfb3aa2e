// The sizes in mm that a catalog has both on a web page and in our PDF.

/** Between cards, across and down. */
export const CARD_GAP = { across: 7, down: 8 } as const

/** Between the paragraphs of a card or a product. */
export const PARAGRAPH_GAP = 1.4

/** In a line sheet: the side of a product's photo, the space beside it, and between products. */
export const PRODUCT = { photo: 38, gutter: 6, gap: 7 } as const

/** A badge's distance from its photo's corner, and the margins around its text. */
export const BADGE = { inset: 2, side: 1.6, end: 0.6 } as const

/** The edge of a box to write in. */
export const BLANK_EDGE = '#999999'
