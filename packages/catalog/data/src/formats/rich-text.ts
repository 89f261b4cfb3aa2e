// A cell with paragraphs, lists and emphasis. It has no place for an address, an attribute or a script.

export interface RichSpan {
  text: string
  bold?: boolean
  italic?: boolean
}

/** A paragraph, or an item of a list. */
export interface RichBlock {
  spans: RichSpan[]
  /** An item's bullet or number. */
  marker?: string
  /** How many lists are around an item. */
  depth?: number
}

export type RichText = RichBlock[]

export const BULLET = '•'

/** As one run of text, in which each block begins a line. */
export function spansOf(rich: RichText): RichSpan[] {
  return rich.flatMap(({ spans, marker, depth = 1 }, index) => {
    const indent = '\u00a0'.repeat(3 * (depth - 1))
    const lead = (index > 0 ? '\n' : '') + (marker ? `${indent}${marker} ` : '')
    return lead ? [{ text: lead }, ...spans] : spans
  })
}

export function plainText(rich: RichText): string {
  return spansOf(rich)
    .map(({ text }) => text)
    .join('')
}
