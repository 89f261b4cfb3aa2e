// Where a word that is wider than its line is divided. It needs no dictionary: in the languages
// that have such words, a syllable begins with the last consonant before its vowel.

/** The fewest letters on either side of a hyphen. */
const LEAST_LETTERS = 3
const VOWEL = '[aeiouyäöüåæøàáâéèêëíîïóôőúûűαεηιουωаеиоуыэюяё]'
const SYLLABLE = new RegExp(
  `(?:sch|[cpst]h|ck|qu|[bdfgkpt]r|(?!${VOWEL})\\p{L})(?=${VOWEL})`,
  'giu',
)
const LETTERS = /^\p{P}*[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{M}'’-]+\p{P}*$/u

/** Whether it is a word of a language. A hyphen in a number or a code would change it. */
export function takesHyphen(word: string): boolean {
  return LETTERS.test(word) && /\p{Ll}{3}|\p{Lu}{12}/u.test(word)
}

/** Where the last syllable begins that leaves at most `most` characters before it. */
export function lastSyllable(word: string, most: number): number {
  const last = Math.min(most, word.replace(/\P{L}+$/u, '').length - LEAST_LETTERS)
  const starts = Array.from(word.slice(0, most + 4).matchAll(SYLLABLE), ({ index }) => index)
  return starts.findLast((at) => at >= LEAST_LETTERS && at <= last) ?? most
}
