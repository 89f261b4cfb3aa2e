// The character sets that text outside ASCII can travel in. A symbol says which it uses unless
// told not to, since readers guess wrongly even between Latin-1 and Shift JIS.

/** Bytes, and the first option of a matrix encoder, as wasm/src/matrix/message.h defines it. */
export interface Message {
  data: string | Uint8Array
  interpretation: number
}

export const PLAIN = 0
export const GS1 = -1
/** Added to `PLAIN` or an ECI, for a symbol that programs the scanner. */
export const READER_INIT = 128
const KANJI = -2
const UTF8_ECI = 26

/** Spells a text in one character set, if the set holds all of it. */
export type Charset = (text: string) => Message | undefined

/** The codes of a set's characters outside ASCII. */
type Codes = Map<string, number>

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
}

const bytesOf = (code: number): number[] => (code > 0xff ? [code >> 8, code & 0xff] : [code])

/** Control codes and unassigned ones, on which readers' tables differ. */
const UNASSIGNED = /[\0-\x9f\ufffd\p{Co}]/u

/** Takes a table from the runtime's decoder. A runtime without it gets an empty one, and UTF-8. */
function readCodes(label: string, wanted: number[]): Codes {
  const codes: Codes = new Map()
  let decoder: TextDecoder
  try {
    decoder = new TextDecoder(label)
  } catch {
    return codes
  }
  const lines = Uint8Array.from(wanted.flatMap((code) => [...bytesOf(code), 0x0a]))
  // Without `stream`, some releases of Node take Windows-1252 for Latin-1.
  const characters = decoder.decode(lines, { stream: true }).split('\n')
  wanted.forEach((code, index) => {
    const character = characters[index]!
    if (!UNASSIGNED.test(character)) codes.set(character, code)
  })
  return codes
}

function charset(interpretation: number, label: string, wanted: () => number[]): Charset {
  let codes: Codes | undefined
  return (text) => {
    codes ??= readCodes(label, wanted())
    const bytes: number[] = []
    for (const character of text) {
      const code = character < '\x80' ? character.charCodeAt(0) : codes.get(character)
      if (code === undefined) return undefined
      if (code > 0xff) bytes.push(code >> 8)
      bytes.push(code & 0xff)
    }
    return { data: Uint8Array.from(bytes), interpretation }
  }
}

export const latin1: Charset = (text) =>
  /[^\0-\x7f\xa0-\xff]/.test(text) ? undefined : { data: text, interpretation: 3 }

/** Each character as the byte of its number. Bytes are no text, so nothing marks them. */
export const rawBytes: Charset = (text) =>
  /[^\0-\xff]/.test(text) ? undefined : { data: text, interpretation: PLAIN }

const upperHalf = (): number[] => range(0x80, 0xff)

/** A part of ISO/IEC 8859. Part n is ECI n + 2. */
export function iso8859(part: number): Charset {
  if (part === 1) return latin1
  const label = part === 11 ? 'windows-874' : `iso-8859-${part}`
  return charset(part + 2, label, () => range(0xa0, 0xff))
}

export const ISO_8859: readonly Charset[] = [...range(1, 11), 13, 14, 15].map(iso8859)

export const windows1251: Charset = charset(22, 'windows-1251', upperHalf)

/** It has no ECI, so only a text that declares it may use it. */
export const koi8r: Charset = charset(PLAIN, 'koi8-r', upperHalf)

/** ISO/IEC 8859, and the Windows code pages that have an ECI. */
export const SINGLE_BYTE: readonly Charset[] = [
  ...ISO_8859,
  charset(21, 'windows-1250', upperHalf),
  windows1251,
  charset(23, 'windows-1252', upperHalf),
  charset(24, 'windows-1256', upperHalf),
]

/** Double bytes that JIS X 0208 and Microsoft's code page 932 map to different characters. */
const DISPUTED = [0x815c, 0x815f, 0x8160, 0x8161, 0x817c, 0x8191, 0x8192, 0x81ca]

const shiftJis = charset(KANJI, 'shift_jis', () =>
  [...range(0x81, 0x84), ...range(0x88, 0x9f), ...range(0xe0, 0xea)]
    .flatMap((lead) => range(0x40, 0xfc).map((trail) => (lead << 8) | trail))
    .filter((code) => (code & 0xff) !== 0x7f && !DISPUTED.includes(code)),
)

/** QR's kanji mode. Beside it, readers may take `\` for `¥` and `~` for `‾`. */
export const kanji: Charset = (text) =>
  /[\\~\u{10000}-\u{10ffff}]/u.test(text) ? undefined : shiftJis(text)

export function utf8(text: string): Message {
  return { data: new TextEncoder().encode(text), interpretation: UTF8_ECI }
}
