// Text, and how it looks.

export interface TextStyle {
  bold?: boolean | undefined
  italic?: boolean | undefined
  /** For what people type in: digits of one width, 0 told from O, and I from l. */
  code?: boolean | undefined
}

export interface Span extends TextStyle {
  text: string
  /** As `#rrggbb`. Default: black. */
  color?: string | undefined
  /** The address that it leads to. */
  link?: string | undefined
}
