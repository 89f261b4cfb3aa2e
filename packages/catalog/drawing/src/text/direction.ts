// The order in which the parts of a line stand, by the Unicode Bidirectional Algorithm.
import { RIGHT_TO_LEFT } from '@quietzone/core'
import { onDemand } from '@quietzone/core/assets'

/** Whether a paragraph runs right to left, which its first letter decides. */
export function isRightToLeft(text: string): boolean {
  if (!RIGHT_TO_LEFT.test(text)) return false
  return RIGHT_TO_LEFT.test(/[\p{L}\u200e\u200f]/u.exec(text)?.[0] ?? '')
}

/** Text that runs one way. `source` is the index of the text that it is cut from. */
export interface DirectedText {
  text: string
  source: number
  rtl: boolean
}

/** bidi-js reads UTF-16 units, so each astral character is given to it as two of its own kind. */
function withoutAstral(line: string): string {
  return line.replace(/[\u{10000}-\u{10ffff}]/gu, (character) => {
    if (RIGHT_TO_LEFT.test(character)) return '\u05d0\u05d0'
    return /\p{L}/u.test(character) ? 'aa' : '**'
  })
}

/** The texts that make a line, cut where the direction changes, from left to right. */
export function fromLeftToRight(
  texts: readonly string[],
  rtl: boolean | undefined,
): DirectedText[] {
  if (!rtl && !texts.some((text) => RIGHT_TO_LEFT.test(text))) {
    return texts.map((text, source) => ({ text, source, rtl: false }))
  }
  const { bidi } = onDemand(import('./bidi.ts'))
  const line = texts.join('')
  const simple = withoutAstral(line)
  const embedding = bidi.getEmbeddingLevels(simple, (rtl ?? isRightToLeft(line)) ? 'rtl' : 'ltr')
  const sources = texts.flatMap((text, source) => Array<number>(text.length).fill(source))
  const stretches: DirectedText[] = []
  let previous = NaN
  for (const index of bidi.getReorderedIndices(simple, embedding)) {
    const next = {
      text: line[index]!,
      source: sources[index]!,
      rtl: embedding.levels[index]! % 2 === 1,
    }
    const last = stretches.at(-1)
    const adjacent = index === previous + (next.rtl ? -1 : 1)
    if (!adjacent || last?.source !== next.source || last.rtl !== next.rtl) stretches.push(next)
    else last.text = last.rtl ? next.text + last.text : last.text + next.text
    previous = index
  }
  return stretches
}
