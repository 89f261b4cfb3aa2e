import type { Code } from '../codes.ts'
import type { TypeName } from './type-names.ts'

/** Any string, written so that an editor still completes the known ones beside it. */
type Computed = string & {}

/** A length with its unit (`mm`, `cm`, `in`, `mil`, `pt`, `px`), or a number of pixels. */
export type Length = string | number

/** Options that every type takes. */
export interface CommonOptions {
  /** The symbology, such as `ean13` or `qr`. Case, spaces and punctuation are ignored. Default: `code128`. */
  type?: TypeName | Computed
  /** Width of the narrowest element. Exact in print, rounded to whole pixels on screen. */
  module?: Length
  /** Bar height, independent of `module`. For a matrix type, the height that sets `module`. */
  height?: Length
  /** `false` hides the human-readable line; a string replaces it. Matrix types hide it unless `true`. */
  text?: boolean | string
  /** The accessible name. Default: the type and the value. */
  alt?: string
  /** Colour of the bars, as a CSS name, hex, `rgb()` or `hsl()`. Default: black. */
  color?: string
  /** Colour of the spaces and quiet zones. Default: white. */
  background?: string
  /** Clockwise turn in degrees. */
  rotate?: 0 | 90 | 180 | 270
  /** Class names to add to the element. */
  class?: string
  /** The element's id. */
  id?: string
  /** Round `module` to whole dots of a printer with this resolution. */
  dpi?: number
  /** Make every bar this much narrower, against ink spread. For SVG, PNG, PDF and labels, not font output. */
  reduce?: Length
  /** The quiet zone in modules. For SVG, PNG, PDF and labels, not font output. Default: the type's own. */
  quiet?: number
  /** `font` (default) needs the stylesheet; `svg` stands alone; `png` is an `<img>`, for feeds and e-mail. */
  output?: 'font' | 'svg' | 'png'
  /** Read `\t`, `\r`, `\n`, `\xHH` and `\\` in the value as the characters they name, and `\F1` to `\F4` as Code 128's function characters. */
  escapes?: boolean
  /** The value is meant as written: its braces are no placeholder, and it is not taken for a slip. */
  literal?: boolean
  /** Lets the doubts and warnings with these codes through, with no message: `code,code`, or a list. */
  accept?: string | readonly string[]
}

/** Options that only some types take. */
export interface TypeOptions {
  /** Whether to `add` a check character, `verify` the one in the value, or have `none`. */
  check?: 'add' | 'verify' | 'none'
  /** The check algorithm of `msi`. `codabar` has `mod16` (default), and the `mod10` of libraries. */
  checksum?: 'mod10' | 'mod11' | 'mod1010' | 'mod1110' | 'mod16'
  /** The 2- or 5-digit add-on of an EAN, UPC, ISBN or ISSN. */
  addon?: string
  /** Wide-to-narrow ratio of a two-width type. Default: 3, and 2 for `msi`. */
  ratio?: 2 | 3
  /** Keep Code 128 to one code set. Default: whatever is shortest. */
  set?: 'A' | 'B' | 'C'
  /** Make a symbol that programs the scanner: a Code 128, Data Matrix, Aztec or PDF417. */
  readerInit?: boolean
  /** Error correction: `L`, `M` (default), `Q` or `H` for QR; 0 to 8 for PDF417; a percentage for Aztec. */
  ecc?: 'L' | 'M' | 'Q' | 'H' | Computed | number
  /** A fixed version: 1 to 40 for QR, `M1` to `M4` for Micro QR, such as `R7x43` for rMQR. Default: the smallest that fits. */
  version?: number | 'M1' | 'M2' | 'M3' | 'M4' | Computed
  /** A fixed QR mask, 0 to 7. Default: the best by the standard's rules. */
  mask?: number
  /** For text outside ASCII in a matrix type: `utf-8` (default) is the most widely read, `auto` takes the smallest symbol, and `bytes` takes each character as one byte. */
  charset?: 'utf-8' | 'auto' | 'latin-1' | 'bytes'
  /** `false` leaves out the character-set marker, which some hand scanners type as `\000026`. */
  eci?: boolean
  /** A picture in the middle of a QR Code: its address, or in a document its path. */
  logo?: string
  /** A fixed Data Matrix size as rows by columns, such as `16x48`. */
  size?: string
  /** The shape of a Data Matrix. Default: `square`. */
  shape?: 'square' | 'rectangle'
  /** Data columns of a PDF417, 1 to 30. */
  columns?: number
  /** The site that a `gs1-link` points to. Default: `id.gs1.org`. */
  domain?: string
  /** For a type that bwip-js encodes, its own options, such as `columns=2 mode=3`. */
  bwip?: string
}

/** How to encode and draw a barcode. */
export interface BarcodeOptions extends CommonOptions, TypeOptions {}

/** What to encode: text, or the fields of a type such as `vcard` or `wifi`. */
export type BarcodeValue =
  string | number | Readonly<Record<string, string | number | boolean | undefined>>

/** Options as markup gives them: camelCase names, unchecked values, `true` for a bare flag. */
export type RawOptions = Readonly<Record<string, unknown>>

export type OptionName = keyof BarcodeOptions
export type TypeOption = keyof TypeOptions

/** Checked options. Lengths are in millimetres, colours are hex and `ecc` is upper-case text. */
export interface Settings extends Omit<
  BarcodeOptions,
  'module' | 'height' | 'reduce' | 'ecc' | 'version' | 'accept'
> {
  accept?: readonly Code[]
  module?: number
  height?: number
  reduce?: number
  ecc?: string
  version?: number | string
}
