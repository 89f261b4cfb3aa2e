// The words after a fence's language: `ean13 height=15mm text="two words" each`.
import { findSymbology, OPTIONS, quote } from '@quietzone/core'
import {
  byName,
  CURLY_QUOTE,
  curlyQuotes,
  optionName,
  syntaxError,
  type Attribute,
} from './attributes.ts'

const WORD = /\s*(?:([^\s="']+)(=?))?(?:"([^"]*)"|'([^']*)'|([^\s"']\S*))?/y
/** No type's name has more words than `GS1 DataBar Expanded` or `Interleaved 2 of 5`. */
const MOST_TYPE_WORDS = 4

function splitInfo(info: string): Attribute[] {
  const text = info.trim()
  const words: Attribute[] = []
  for (let index = 0; index < text.length; index = WORD.lastIndex) {
    WORD.lastIndex = index
    const [, name, equals, double, single, bare] = WORD.exec(text)!
    const value = double ?? single ?? bare
    const ended = /^\s?$/.test(text.charAt(WORD.lastIndex))
    if (ended && name && equals && value !== undefined) {
      if (bare && CURLY_QUOTE.test(bare)) throw syntaxError(curlyQuotes(name))
      words.push([name, value])
    } else if (ended && name && !equals && value === undefined) {
      words.push([name, true])
    } else if (ended && !name && value && !bare && index === 0) {
      words.push(['type', value])
    } else {
      throw syntaxError(
        `The fence's options cannot be read from ${quote(text.slice(index).trim())}. Write ` +
          'name=value or name="two words", with no space around = and with every quote closed.',
      )
    }
  }
  return words
}

/** The options of a fence, by camelCase name: text, or `true` for a bare flag. */
export function parseOptions(info: string): Record<string, unknown> {
  return byName(splitInfo(info))
}

/** As `parseOptions`, but bare words at the start, such as `ean13` or `Code 128`, are the `type`. */
export function parseInfo(info: string): Record<string, unknown> {
  const words = splitInfo(info)
  const leading: string[] = []
  for (const [name, value] of words.slice(0, MOST_TYPE_WORDS)) {
    if (value !== true || name === 'each' || Object.hasOwn(OPTIONS, optionName(name))) break
    leading.push(name)
  }
  while (leading.length > 1 && !findSymbology(leading.join(' '))) leading.pop()
  if (leading.length > 0) words.splice(0, leading.length, ['type', leading.join(' ')])
  return byName(words)
}
