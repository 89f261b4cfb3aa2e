// What is said about characters that no font has.
import { codePointName, graphemes } from '@quietzone/core'

const MOST_NAMED = 5
const SCRIPTS =
  'Han Hiragana Katakana Hangul Arabic Hebrew Thai Devanagari Bengali Tamil Telugu Khmer Ethiopic'

export function isEmoji(character: string): boolean {
  return /[\p{Extended_Pictographic}\p{Regional_Indicator}\u20e3]/u.test(character)
}

/** An emoji is an ornament, so its absence is better than a box. A letter's box shows what is lost. */
export function withoutEmoji(text: string, missing: readonly string[]): string {
  return graphemes(text)
    .filter((one) => !(missing.includes(one) && isEmoji(one)))
    .join('')
}

/** Rows are reported together if their messages are alike, so each script gets its own. */
function kindOf(character: string): string {
  if (isEmoji(character)) return 'emoji'
  const script = SCRIPTS.split(' ').find((name) => RegExp(`\\p{sc=${name}}`, 'u').test(character))
  return script ? `${script} characters` : 'characters'
}

export function missingCharacters(characters: readonly string[]): string {
  const named = characters
    .slice(0, MOST_NAMED)
    .map((one) => `${one} (${codePointName(one.codePointAt(0)!)})`)
  if (characters.length > MOST_NAMED) named.push('…')
  return (
    `No font has the ${kindOf(characters[0]!)} "${named.join(', ')}". Remove them, set the ` +
    'option font to a font file that has them, or install one.'
  )
}
