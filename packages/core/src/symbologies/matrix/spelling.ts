// Which bytes stand for a text outside ASCII: what `charset` asks for, or what the text declares.
import { refusal } from '../../errors.ts'
import type { Notify } from '../../notice.ts'
import type { Settings } from '../../options/types.ts'
import { describeCharacter, lookAlikeFix, quote } from '../../wording.ts'
import { latin1, rawBytes, utf8, type Charset } from './charsets.ts'
import { declaredCharset, UTF_8, type NamedCharset } from './declared-charset.ts'

export interface Spelling {
  /** It holds the whole text. */
  charset: Charset
  /** When a more compact set may take its place. */
  compact: 'never' | 'if-smaller' | 'if-needed'
}

export const ONLY_UTF_8: Spelling = { charset: utf8, compact: 'never' }

const ASKED: Record<'utf-8' | 'latin-1', NamedCharset> = {
  'utf-8': UTF_8,
  'latin-1': { name: 'ISO 8859-1', charset: latin1 },
}

/** A control code that no text has, or the start of a character that is already in UTF-8. */
const LIKE_BYTES = /[\x80-\x9f]|[\xc2-\xdf][\xa0-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}/

/** The spelling in one set alone, or a refusal that names the first character which it lacks. */
function only(title: string, text: string, charset: Charset, lack: string, fix: string): Spelling {
  if (charset(text)) return { charset, compact: 'never' }
  const index = text.indexOf(Array.from(text).find((character) => !charset(character))!)
  const cause = `${describeCharacter(text, index)} ${lack}`
  throw refusal('invalid-character', title, text, cause, lookAlikeFix(text, index) ?? fix)
}

/** How to spell a user's text that is not all ASCII. */
export function chooseSpelling(
  title: string,
  text: string,
  { charset, escapes }: Settings,
  notify: Notify,
): Spelling {
  if (charset === 'bytes') {
    const fix = String.raw`Write its bytes as \xHH with escapes, or use charset=utf-8.`
    return only(title, text, rawBytes, 'is more than one byte, and charset is bytes', fix)
  }
  const declared = declaredCharset(text)
  if (declared) {
    const { name } = declared
    if (charset && charset !== 'auto' && ASKED[charset].name !== name) {
      notify(
        'character-set',
        `The header of ${quote(text)} declares ${name}, so that is used and not ` +
          `charset=${charset}. Change the header, or use charset=auto to follow it.`,
      )
    }
    const lack = `is not in ${name}, which its header declares`
    return only(title, text, declared.charset, lack, 'Replace it, or declare another set.')
  }
  if (charset === 'latin-1') {
    const fix = 'Use charset=utf-8 for any text, or charset=bytes for binary data.'
    return only(title, text, latin1, 'is not in Latin-1', fix)
  }
  if (charset === 'utf-8') return ONLY_UTF_8
  if (!charset && escapes && LIKE_BYTES.test(text) && rawBytes(text)) {
    notify(
      'taken-as-text',
      `${quote(text)} looks like binary data, but is encoded as text, where each of \\x80 to \\xff ` +
        'takes two bytes. Use charset=bytes for one byte each, or charset=utf-8 if text is meant.',
    )
  }
  return { charset: utf8, compact: charset === 'auto' ? 'if-smaller' : 'if-needed' }
}
