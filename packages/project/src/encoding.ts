// The one place where bytes become text. Nothing is guessed.
import { dataError } from './refusal.ts'

const MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' }
/** UTF-16 without its mark passes for UTF-8 with a NUL beside every letter. */
const UNMARKED_UTF16 = /^\0?[^\0]\0[^\0]\0/
const CR = 0x0d
const LF = 0x0a

export interface DecodeOptions {
  /** Used unless a byte-order mark says otherwise. The default is UTF-8. */
  encoding?: string | undefined
  /** What to offer besides saving as UTF-8, as the end of a sentence. */
  alternative?: string
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 3)).toString('hex')
  return Object.entries(MARKS).find(([mark]) => start.startsWith(mark))?.[1]
}

function decode(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal })
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses € and curly quotes.
  const stream = decoder.encoding === 'windows-1252'
  return decoder.decode(bytes, { stream })
}

/** For a file that another program reads: as there, U+FFFD stands for what is not valid. */
export function decodeDocument(bytes: Uint8Array): string {
  return decode(bytes, markedEncoding(bytes) ?? 'utf-8', false)
}

/** Works on bytes, since `replace` takes seconds over millions of lines. */
function withLineFeeds(text: string): string {
  const bytes = Buffer.from(text)
  let length = 0
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index]!
    if (byte !== CR) bytes[length++] = byte
    else if (bytes[index + 1] !== LF) bytes[length++] = LF
  }
  return bytes.toString('utf8', 0, length)
}

/** @throws {BarcodeError} With the first line that is not valid in the encoding. */
export function decodeBytes(bytes: Uint8Array, options: DecodeOptions = {}): string {
  const marked = markedEncoding(bytes)
  const encoding = marked ?? options.encoding ?? 'utf-8'
  // No option overrules a mark.
  const alternative = marked ? '' : (options.alternative ?? '')
  const refusal = (line: number): Error =>
    dataError(
      `Line ${line} is not valid ${encoding.toUpperCase()} text. Save it as UTF-8${alternative}.`,
    )
  let text: string
  try {
    text = decode(bytes, encoding, true)
  } catch {
    const [valid = ''] = decode(bytes, encoding, false).split('\ufffd', 1)
    throw refusal(valid.split(/\r\n?|\n/).length)
  }
  if (UNMARKED_UTF16.test(text)) throw refusal(1)
  return text
}

/** As `decodeBytes`, with `\n` for every line end. */
export function decodeText(bytes: Uint8Array, options?: DecodeOptions): string {
  const text = decodeBytes(bytes, options)
  return text.includes('\r') ? withLineFeeds(text) : text
}
