/** A word of a fence's opening line. Quotes and brackets may hold spaces. */
const WORD = /(?:"[^"]*"|'[^']*'|\[[^\]]*\]|\{[^}]*\}|\S)+/g

/** A fence's options without the words that its host gives to any block of code. */
export function withoutWords(info: string, hostWord: RegExp | undefined): string {
  return hostWord ? info.replace(WORD, (word) => (hostWord.test(word) ? '' : word)).trim() : info
}
