// Bytes to text, as editors and spreadsheets save it.
import { isUtf8 } from 'node:buffer'
import { quote, type Notify } from '@quietzone/core'
import { badFile } from './refusal.ts'

/** In Windows-1252 text, bytes that it lacks and whole words without a plain letter are foreign. */
const NOT_WESTERN = /[\x81\x8d\x8f\x90\x9d]|[\x80-\xff]{4}/
const UTF8_LETTER = /[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\xbf]{2}/
const CR = 0x0d
const LF = 0x0a

export interface DecodeOptions {
  /** Used unless a byte-order mark says otherwise. */
  encoding?: string | undefined
  /** What to offer besides saving as UTF-8, as the end of a sentence. */
  alternative?: string
  notify: Notify
}

function markedEncoding(bytes: Buffer): string | undefined {
  const [first, second, third] = bytes
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  // Without a mark, UTF-16 shows in the zero half of its first two characters.
  if (first && second === 0 && bytes[3] === 0) return 'utf-16le'
  if (first === 0 && second && third === 0) return 'utf-16be'
  return undefined
}

function decodeAs(bytes: Buffer, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true })
  try {
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    throw badFile(`It is not valid ${encoding} text. Save it as UTF-8.`)
  }
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length
}

function strayByte(bytes: Buffer): never {
  const text = bytes.toString()
  const line = lineAt(text, text.indexOf('\ufffd'))
  throw badFile(
    `Line ${line} has a character in another encoding than the UTF-8 around it. ` +
      'Type that character again, and save the file as UTF-8.',
  )
}

function isMostlyUtf8(bytes: Buffer): boolean {
  const unusual = bytes.toString().replace(/[\0-\x7f]+/g, '')
  return unusual.replaceAll('\ufffd', '').length > unusual.length * 0.6
}

function decodeWestern(bytes: Buffer, { alternative = '', notify }: DecodeOptions): string {
  const raw = bytes.toString('latin1')
  const foreign = raw.search(NOT_WESTERN)
  if (foreign >= 0 && !isMostlyUtf8(bytes)) {
    throw badFile(
      `Line ${lineAt(raw, foreign)} is neither UTF-8 nor Western European text, and the file ` +
        `does not say what its encoding is. Save it as UTF-8${alternative}.`,
    )
  }
  if (foreign >= 0 || UTF8_LETTER.test(raw)) strayByte(bytes)
  const text = decodeAs(bytes, 'windows-1252')
  const first = raw.search(/[\x80-\xff]/)
  const sample = /^[^\s,;"]*/.exec(text.slice(first, first + 12))![0]
  const before = /[^\s,;"]*$/.exec(text.slice(Math.max(0, first - 12), first))![0]
  notify(
    'unsorted',
    `It is not UTF-8, so it is read as Windows-1252, which gives ${quote(before + sample)} in ` +
      `line ${lineAt(raw, first)}. If that is wrong, save it as UTF-8${alternative}.`,
  )
  return text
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

/** The text of a file in UTF-8, UTF-16 or Windows-1252. */
export function decodeBytes(bytes: Buffer, options: DecodeOptions): string {
  const encoding = markedEncoding(bytes) ?? options.encoding ?? (isUtf8(bytes) && 'utf-8')
  if (encoding === 'utf-8' && !isUtf8(bytes)) strayByte(bytes)
  return encoding ? decodeAs(bytes, encoding) : decodeWestern(bytes, options)
}

/** As `decodeBytes`, with `\n` for every line end. */
export function decodeText(bytes: Buffer, options: DecodeOptions): string {
  const text = decodeBytes(bytes, options)
  return text.includes('\r') ? withLineFeeds(text) : text
}
