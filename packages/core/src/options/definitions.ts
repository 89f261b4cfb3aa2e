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

const eccLevel: Reader<string> = {
  expects: 'L, M, Q or H for QR, 0 to 8 for PDF417, or a percentage for Aztec',
  read: (raw) => freeText.read(raw)?.toUpperCase(),
}

/** The one definition behind fences, attributes, functions, plugin defaults and flags. */
export const OPTIONS: { [Name in OptionName]-?: OptionDefinition<NonNullable<Settings[Name]>> } = {
  type: { summary: 'the symbology (default: code128)', reader: freeText },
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
  output: { summary: 'font, or svg where no stylesheet travels', reader: oneOf('font', 'svg') },
  escapes: { summary: String.raw`read \t, \r, \n, \xHH and \\ in the value`, reader: flag },
  check: {
    summary: 'add or verify a check character, or have none',
    reader: oneOf('add', 'verify', 'none'),
    specific: true,
  },
  checksum: {
    summary: 'the check algorithm of msi',
    reader: oneOf('mod10', 'mod11', 'mod1010', 'mod1110'),
    specific: true,
  },
  addon: {
    summary: 'the EAN/UPC add-on',
    reader: matching(/^(\d{2}|\d{5})$/, '2 or 5 digits'),
    specific: true,
  },
  ratio: { summary: 'wide-to-narrow ratio', reader: oneOf(2, 3), specific: true },
  set: { summary: 'keep Code 128 to one code set', reader: oneOf('A', 'B', 'C'), specific: true },
  ecc: { summary: 'error correction level', reader: eccLevel, specific: true },
  version: { summary: 'a fixed QR version', reader: wholeNumber(1, 40), specific: true },
  mask: { summary: 'a fixed QR mask', reader: wholeNumber(0, 7), specific: true },
  charset: {
    summary: 'the character set of a matrix type',
    reader: oneOf('auto', 'utf-8'),
    specific: true,
  },
  shape: {
    summary: 'the shape of a Data Matrix',
    reader: oneOf('square', 'rectangle'),
    specific: true,
  },
  columns: { summary: 'data columns of a PDF417', reader: wholeNumber(1, 30), specific: true },
  domain: { summary: 'the site that a gs1-link points to', reader: freeText, specific: true },
}
