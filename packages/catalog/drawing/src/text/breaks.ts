// Where a line of text may end.
import { segmentStarts } from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'
import { PLAIN_LATIN } from './latin-table.ts'

/**
 * Latin text breaks at spaces, and after a hyphen, dash or slash between words. The Unicode rules
 * would also break codes, such as SKU-2027-XL and M8/M10, which a reader must see whole. French
 * punctuation stays with its word.
 */
const LATIN_BREAK = /(?<![« ]) +(?! |[!?:;»](?!\S))|(?<=\p{L}{2})[-–—/](?=\p{L}{2})/gu
/** Scripts without spaces between words, which the Unicode rules leave to a dictionary. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u
/** Two letters that a dictionary may part. Signs that repeat or shorten a word stay with it. */
const TWO_LETTERS = /^[\p{L}\p{M}\p{N}](?![ๆฯໆ])[\p{L}\p{N}]$/u
/** The Unicode rules break Korean anywhere, which suits running text, and not a name. */
const KOREAN_WORD = /^[\p{sc=Hangul}\w]{2}$/u

function latinBreaks(text: string): number[] {
  return Array.from(text.matchAll(LATIN_BREAK), (found) => found.index + found[0].length)
}

/** By the Unicode Line Breaking Algorithm (UAX 14), wherever a character is not plain Latin. */
function unicodeBreaks(text: string): number[] {
  const breaker = new (onDemand(import('linebreak')).LineBreaker)(text)
  const latin = new Set(latinBreaks(text))
  const ends: number[] = []
  for (let found = breaker.nextBreak(); found; found = breaker.nextBreak()) {
    const around = text.slice(found.position - 1, found.position + 1)
    const isAllowed = PLAIN_LATIN.test(around)
      ? latin.has(found.position)
      : !KOREAN_WORD.test(around)
    if (isAllowed) ends.push(found.position)
  }
  return ends
}

function dictionaryBreaks(text: string): number[] {
  if (!UNSPACED.test(text)) return []
  const starts = segmentStarts(text, 'word')
  return starts.slice(1).filter((at) => {
    const around = text.slice(at - 1, at + 1)
    return UNSPACED.test(around) && TWO_LETTERS.test(around)
  })
}

/** The text in pieces after which a line may end. Each has the spaces that follow it. */
export function words(text: string): string[] {
  const ends = PLAIN_LATIN.test(text)
    ? latinBreaks(text)
    : [...unicodeBreaks(text), ...dictionaryBreaks(text)].sort((one, other) => one - other)
  ends.push(text.length)
  return ends.map((end, index) => text.slice(ends[index - 1] ?? 0, end)).filter(Boolean)
}
