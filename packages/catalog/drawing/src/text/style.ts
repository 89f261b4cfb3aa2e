// Text, and how it looks.

export interface TextStyle {
  bold?: boolean | undefined
  italic?: boolean | undefined
  /** For what people type in: digits of one width, 0 told from O, and I from l. */
  code?: boolean | undefined
  /** In the monospaced face, for the code of a document. */
  mono?: boolean | undefined
  struck?: boolean | undefined
  underlined?: boolean | undefined
  /** Smaller, and above or below the line, as in m² and CO₂; or on the line, in another size. */
  shift?: 'raised' | 'lowered' | 'small' | 'big' | undefined
}

export interface Span extends TextStyle {
  text: string
  /** As `#rrggbb`. Default: black. */
  color?: string | undefined
  /** The address that it leads to. */
  link?: string | undefined
}

/** In ems of the line. Raised figures end at the height of capitals, and lowered ones in the line. */
const SHIFTS = {
  raised: { scale: 0.65, rise: 0.3 },
  lowered: { scale: 0.65, rise: -0.14 },
  small: { scale: 0.8, rise: 0 },
  big: { scale: 1.25, rise: 0 },
  none: { scale: 1, rise: 0 },
}

/** The size of text in this style, and how far its baseline is above that of its line. */
export function shiftOf({ shift }: TextStyle): { scale: number; rise: number } {
  return SHIFTS[shift ?? 'none']
}

/**
 * In ems of the text: how far the middle of each stroke is above the baseline, and its thickness.
 * A strike passes through figures and small letters alike.
 */
export const STROKES = { struck: 0.33, underlined: -0.13, thickness: 0.07 } as const
