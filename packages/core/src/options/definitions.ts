import { accept } from './accept.ts'
import { colour } from './colour.ts'
import { flag, freeText, length, matching, oneOf, wholeNumber, type Reader } from './readers.ts'
import type { OptionName, Settings } from './types.ts'

export interface OptionDefinition<Value> {
  /** One line for `--help`. */
  summary: string
  reader: Reader<Value>
  /** Set if only the types that list the option take it. */
  specific?: true
}

const textOrFlag: Reader<string | boolean> = {
  expects: `true, false or ${freeText.expects}`,
  read: (raw) => flag.read(raw) ?? freeText.read(raw),
}

/** Not `flag` itself, which makes a switch without a value on the command line. */
const onByDefault: Reader<boolean> = { ...flag }

const eccLevel: Reader<string> = {
  expects: 'L, M, Q or H for QR, 0 to 8 for PDF417, or a percentage for Aztec',
  values: ['L', 'M', 'Q', 'H'],
  read: (raw) => freeText.read(raw)?.toUpperCase(),
}

const qrVersion = wholeNumber(1, 40)
const namedVersion = matching(/^(M[1-4]|R\d\d?([x×]\d\d\d?)?)$/i, '')

/** A number for QR Code, `M2` for Micro QR or `R7x43` for rMQR. The type checks that it is its own. */
const version: Reader<number | string> = {
  expects: `${qrVersion.expects} for QR, M1 to M4 for Micro QR, or a size such as R7x43 for rMQR`,
  read: (raw) => qrVersion.read(raw) ?? namedVersion.read(raw)?.toUpperCase().replace(/[X×]/, 'x'),
}

const rowsByColumns = matching(/^\d{1,3} ?[x×] ?\d{1,3}$/i, '')

const matrixSize: Reader<string> = {
  expects: 'the rows and columns of a Data Matrix, such as 16x48',
  read: (raw) => rowsByColumns.read(raw)?.split(/[x×]/i).map(Number).join('x'),
}

/** Room for a picture in a `data:` address. */
const MAX_ADDRESS_LENGTH = 2_000_000

const picture: Reader<string> = {
  expects: "a picture's path or address",
  read: (raw) =>
    typeof raw === 'string' && raw.length <= MAX_ADDRESS_LENGTH && /\S/.test(raw) ? raw : undefined,
}

/** The one definition behind fences, attributes, functions, plugin defaults and flags. */
export const OPTIONS: { [Name in OptionName]-?: OptionDefinition<NonNullable<Settings[Name]>> } = {
  type: { summary: 'code128 (default), gtin for the till, qr, or another type', reader: freeText },
  module: { summary: 'width of the narrowest element', reader: length(0.05, 25, '0.33mm or 2px') },
  height: { summary: 'bar height', reader: length(1, 1000, '15mm') },
  text: { summary: 'false hides the human-readable line; text replaces it', reader: textOrFlag },
  alt: { summary: 'the accessible name', reader: matching(/\S/, 'a name that is not blank') },
  color: { summary: 'colour of the bars', reader: colour },
  background: { summary: 'colour of the spaces and quiet zones', reader: colour },
  rotate: { summary: 'clockwise turn in degrees', reader: oneOf(0, 90, 180, 270) },
  class: { summary: 'class names to add', reader: freeText },
  id: { summary: "the element's id", reader: matching(/^\S+$/, 'one word') },
  dpi: { summary: "round the module to this printer's dots", reader: wholeNumber(72, 4800) },
  reduce: {
    summary: 'narrow the bars against ink spread; not for font output',
    reader: length(0, 1, '0.02mm'),
  },
  quiet: { summary: 'the quiet zone in modules; not for font output', reader: wholeNumber(0, 100) },
  output: {
    summary: 'font, svg without a stylesheet, or png for feeds',
    reader: oneOf('font', 'svg', 'png'),
  },
  escapes: {
    summary: String.raw`read \t, \r, \n, \xHH, \F1 to \F4 and \\ in the value`,
    reader: flag,
  },
  literal: { summary: 'the value is meant as written, braces included', reader: flag },
  accept: { summary: 'let the doubts and warnings with these codes through', reader: accept },
  check: {
    summary: 'add or verify a check character, or have none',
    reader: oneOf('add', 'verify', 'none'),
    specific: true,
  },
  checksum: {
    summary: 'the check algorithm of msi or codabar',
    reader: oneOf('mod10', 'mod11', 'mod1010', 'mod1110', 'mod16'),
    specific: true,
  },
  addon: {
    summary: 'the EAN/UPC add-on',
    reader: matching(/^(\d{2}|\d{5})$/, '2 or 5 digits'),
    specific: true,
  },
  ratio: { summary: 'wide-to-narrow ratio', reader: oneOf(2, 3), specific: true },
  set: { summary: 'keep Code 128 to one code set', reader: oneOf('A', 'B', 'C'), specific: true },
  readerInit: { summary: 'a symbol that programs the scanner', reader: flag, specific: true },
  ecc: { summary: 'error correction level', reader: eccLevel, specific: true },
  version: { summary: 'a fixed QR, Micro QR or rMQR version', reader: version, specific: true },
  mask: { summary: 'a fixed QR mask', reader: wholeNumber(0, 7), specific: true },
  charset: {
    summary: 'the character set of a matrix type',
    reader: oneOf('utf-8', 'auto', 'latin-1', 'bytes'),
    specific: true,
  },
  eci: {
    summary: 'false leaves out the character-set marker',
    reader: onByDefault,
    specific: true,
  },
  logo: { summary: 'a picture in the middle of a QR Code', reader: picture, specific: true },
  size: { summary: 'a fixed Data Matrix size, such as 16x48', reader: matrixSize, specific: true },
  shape: {
    summary: 'the shape of a Data Matrix',
    reader: oneOf('square', 'rectangle'),
    specific: true,
  },
  columns: { summary: 'data columns of a PDF417', reader: wholeNumber(1, 30), specific: true },
  domain: { summary: 'the site that a gs1-link points to', reader: freeText, specific: true },
  bwip: {
    summary: 'options for a type that bwip-js encodes, such as "columns=2 mode=3"',
    reader: freeText,
    specific: true,
  },
}
