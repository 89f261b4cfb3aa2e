// The pieces that messages are made of.
import { spellFunctions } from './function-characters.ts'
import { withoutSecrets } from './secrets.ts'

const QUOTED_LENGTH = 60
const INVISIBLE = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu

/** Characters that word processors and the clipboard slip in: a name, and what was likely meant. */
const LOOK_ALIKES: Record<number, [name: string, plain?: string]> = {
  0x00: ['a null character'],
  0x09: ['a tab'],
  0x0a: ['a line feed'],
  0x0d: ['a carriage return'],
  0xa0: ['a no-break space', ' '],
  0xad: ['a soft hyphen', ''],
  0x2007: ['a figure space', ' '],
  0x2009: ['a thin space', ' '],
  0x200b: ['a zero-width space', ''],
  0x200c: ['a zero-width non-joiner', ''],
  0x200d: ['a zero-width joiner', ''],
  0x200e: ['a left-to-right mark', ''],
  0x200f: ['a right-to-left mark', ''],
  0x2010: ['a typographic hyphen', '-'],
  0x2011: ['a non-breaking hyphen', '-'],
  0x2013: ['an en dash', '-'],
  0x2014: ['an em dash', '--'],
  0x2018: ['a curly quote', "'"],
  0x2019: ['a curly apostrophe', "'"],
  0x201c: ['a curly quote', '"'],
  0x201d: ['a curly quote', '"'],
  0x2026: ['an ellipsis', '...'],
  0x202a: ['a left-to-right embedding', ''],
  0x202c: ['a directional pop', ''],
  0x202d: ['a left-to-right override', ''],
  0x202f: ['a narrow no-break space', ' '],
  0x2060: ['a word joiner', ''],
  0x2212: ['a minus sign', '-'],
  0xfeff: ['a byte-order mark', ''],
}

export function codePointName(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`
}

/** A value in quotes for a message: without secrets, shortened, invisible characters spelled out. */
export function quote(value: string): string {
  const text = spellFunctions(withoutSecrets(value))
  const shown = text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text
  return `"${shown.replace(INVISIBLE, (found) => `<${codePointName(found.codePointAt(0)!)}>`)}"`
}

/** Names the character at `index`: `"’" (U+2019, a curly apostrophe) at position 4`. */
export function describeCharacter(value: string, index: number): string {
  const codePoint = value.codePointAt(index) ?? 0
  const character = String.fromCodePoint(codePoint)
  const code = codePointName(codePoint)
  const name = LOOK_ALIKES[codePoint]?.[0]
  const position = `at position ${Array.from(value.slice(0, index)).length + 1}`
  if (character.search(INVISIBLE) === 0) {
    return `${name ?? 'an invisible character'} (${code}) ${position}`
  }
  return `"${character}" (${name ? `${code}, ${name}` : code}) ${position}`
}

/** The fix, as a sentence, if the character at `index` is invisible or imitates a plain one. */
export function lookAlikeFix(value: string, index: number): string | undefined {
  const codePoint = value.codePointAt(index) ?? 0
  const plain = LOOK_ALIKES[codePoint]?.[1]
  if (plain === ' ') return 'Replace it with an ordinary space, or delete it.'
  if (plain) return `Replace it with a plain ${plain}.`
  if (
    plain === '' ||
    (codePoint > 0xff && String.fromCodePoint(codePoint).search(INVISIBLE) === 0)
  ) {
    return 'It was probably pasted in: delete it, or type the value again.'
  }
  return undefined
}

/** `a, b or c`. */
export function either(items: readonly (string | number)[]): string {
  if (items.length < 2) return items.join('')
  return `${items.slice(0, -1).join(', ')} or ${items.at(-1)}`
}

/** An option's name as it is written in markup and in flags. */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}
