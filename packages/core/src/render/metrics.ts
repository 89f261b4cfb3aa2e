// The space around the bars and the size of the text, for the stylesheet, the SVG and labels.
// Lengths are in modules unless they say otherwise.

/** Clear space above and below a linear symbol. */
export const MARGIN = 2
/** Room above the bars for an ISBN or ISSN line, and its font size. */
export const HEADING = { room: 10, size: 7.5 } as const
/** Room below the bars for EAN and UPC digits, their font sizes, and the step between them. */
export const DIGITS = { room: 10, size: 11, small: 8, pitch: 7 } as const
/** The step between the digits above an add-on. */
export const ADDON_PITCH = 9

/** The human-readable line. `least` and `most` bound its font size in px; `advance` is in em. */
export const CAPTION = {
  linear: 7,
  matrix: 3,
  least: 9,
  most: 20,
  lineHeight: 1.3,
  advance: 0.61,
} as const

/** A line of text is monospaced to tell 0 from O. Retail digits are closer to OCR-B in a sans. */
export const CAPTION_FONT = 'ui-monospace,Menlo,Consolas,Liberation Mono,monospace'
export const DIGIT_FONT = 'Arial,Helvetica,sans-serif'
