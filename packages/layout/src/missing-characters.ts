// What is said about characters that no font has.

const MOST_NAMED = 5
const SCRIPTS =
  'Han Hiragana Katakana Hangul Arabic Hebrew Thai Devanagari Bengali Tamil Telugu Khmer Ethiopic'

/** Rows are reported together if their messages are alike, so each script gets its own. */
function kindOf(character: string): string {
  if (/\p{Extended_Pictographic}/u.test(character)) return 'emoji'
  const script = SCRIPTS.split(' ').find((name) => RegExp(`\\p{sc=${name}}`, 'u').test(character))
  return script ? `${script} characters` : 'characters'
}

export function missingCharacters(characters: readonly string[]): string {
  const named = characters.slice(0, MOST_NAMED).map((character) => {
    const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')
    return `${character} (U+${code})`
  })
  if (characters.length > MOST_NAMED) named.push('…')
  return (
    `No font has the ${kindOf(characters[0]!)} "${named.join(', ')}", so each is printed as a ` +
    'box. Set the option font to a font file that has them, or install one.'
  )
}
