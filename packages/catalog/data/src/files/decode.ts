import { decodeText } from '@quietzone/project'

const OFFER_ENCODING =
  ', or add the encoding that it has: encoding=windows-1252 (Western European), windows-1250 ' +
  '(Central European), windows-1251 (Cyrillic), shift_jis, gbk, big5, euc-kr or utf-16le'

/** A data file's text. Unlike a document, it may have any encoding that an option names. */
export function decodeData(bytes: Uint8Array, encoding: string | undefined): string {
  return decodeText(bytes, { encoding, alternative: OFFER_ENCODING })
}
