// A cell with paragraphs, lists and emphasis. It has no place for an address, an attribute or a script.
import { graphemes } from '@quietzone/core'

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
/** A paragraph that is cut to less than this share of the room says nothing, and is left out. */
const STUB = 0.1

function leadOf({ marker, depth = 1 }: RichBlock, index: number): string {
  const indent = '\u00a0'.repeat(3 * (depth - 1))
  return (index > 0 ? '\n' : '') + (marker ? `${indent}${marker} ` : '')
}

/** As one run of text, in which each block begins a line. */
export function spansOf(rich: RichText): RichSpan[] {
  return rich.flatMap((block, index) => {
    const lead = leadOf(block, index)
    return lead ? [{ text: lead }, ...block.spans] : block.spans
  })
}

export function plainText(rich: RichText): string {
  return spansOf(rich)
    .map(({ text }) => text)
    .join('')
}

/** How much of `text` is kept, so that it has at most `most` characters with an ellipsis. */
function keptLength(text: string, most: number): number {
  if (text.length <= most) return text.length
  // Most characters take one code unit or two, so only the start of a long text is segmented.
  const start = graphemes(text.slice(0, 2 * most + 4))
  const characters = start.length > most + 1 ? start : graphemes(text)
  if (characters.length <= most) return text.length
  const room = characters.slice(0, most - 1).join('')
  // A script without spaces, or one long word, is cut between characters.
  const space = characters
    .slice(0, most)
    .join('')
    .search(/\s\S*$/)
  const isUnspaced = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]$/u.test(room)
  const words = space > 0 && !isUnspaced ? text.slice(0, space) : room
  const lastLine = words.lastIndexOf('\n')
  const isStub =
    lastLine > 0 && words.length - lastLine < most * STUB && text[words.length] !== '\n'
  const kept = isStub ? words.slice(0, lastLine) : words
  return kept.replace(/\n\s*(•|\d+\.)$/, '').replace(/[\s,;:.–—-]+$/, '').length
}

/** At most so many characters, ending at a word, with an ellipsis. */
export function shortened(rich: RichText, most: number): RichText {
  const whole = plainText(rich)
  let left = keptLength(whole, most)
  if (left === whole.length) return rich
  const kept: RichText = []
  for (const [index, block] of rich.entries()) {
    left -= leadOf(block, index).length
    const spans = block.spans.flatMap((span) => {
      const text = span.text.slice(0, Math.max(left, 0))
      left -= span.text.length
      return text ? { ...span, text } : []
    })
    if (spans.length > 0) kept.push({ ...block, spans })
  }
  if (kept.length === 0) return [{ spans: [{ text: '…' }] }]
  kept.at(-1)!.spans.at(-1)!.text += '…'
  return kept
}
