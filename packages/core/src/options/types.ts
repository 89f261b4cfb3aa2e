/** A length with its unit (`mm`, `cm`, `in`, `mil`, `pt`, `px`), or a number of pixels. */
export type Length = string | number

/** Options that every type takes. */
export interface CommonOptions {
  /** The symbology, such as `ean13` or `qr`. Case, spaces and punctuation are ignored. Default: `code128`. */
  type?: string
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
  /** `font` (default) needs the stylesheet; `svg` stands alone, for feeds and e-mail. */
  output?: 'font' | 'svg'
  /** Read `\t`, `\r`, `\n`, `\xHH` and `\\` in the value as the characters they name. */
  escapes?: boolean
}

/** Options that only some types take. */
export interface TypeOptions {
  /** Whether to `add` a check character, `verify` the one in the value, or have `none`. */
  check?: 'add' | 'verify' | 'none'
  /** The check algorithm of `msi`. */
  checksum?: 'mod10' | 'mod11' | 'mod1010' | 'mod1110'
  /** The 2- or 5-digit add-on of an EAN, UPC, ISBN or ISSN. */
  addon?: string
  /** Wide-to-narrow ratio of a two-width type. Default: 3, and 2 for `msi`. */
  ratio?: 2 | 3
  /** Keep Code 128 to one code set. Default: whatever is shortest. */
  set?: 'A' | 'B' | 'C'
  /** Error correction: `L`, `M` (default), `Q` or `H` for QR; 0 to 8 for PDF417; a percentage for Aztec. */
  ecc?: string | number
  /** A fixed QR version, 1 to 40. Default: the smallest that fits. */
  version?: number
  /** A fixed QR mask, 0 to 7. Default: the best by the standard's rules. */
  mask?: number
  /** For text outside ASCII in a matrix type: `auto` (default) takes the smallest symbol, `utf-8` the most widely read. */
  charset?: 'auto' | 'utf-8'
  /** The shape of a Data Matrix. Default: `square`. */
  shape?: 'square' | 'rectangle'
  /** Data columns of a PDF417, 1 to 30. */
  columns?: number
  /** The site that a `gs1-link` points to. Default: `id.gs1.org`. */
  domain?: string
}

/** How to encode and draw a barcode. */
export interface BarcodeOptions extends CommonOptions, TypeOptions {}

/** What to encode: text, or the fields of a `vcard`, `wifi` or `epc`. */
export type BarcodeValue =
  string | number | Readonly<Record<string, string | number | boolean | undefined>>

/** Options as markup gives them: camelCase names, unchecked values, `true` for a bare flag. */
export type RawOptions = Readonly<Record<string, unknown>>

export type OptionName = keyof BarcodeOptions
export type TypeOption = keyof TypeOptions

/** Checked options. Lengths are in millimetres, colours are hex and `ecc` is upper-case text. */
export interface Settings extends Omit<BarcodeOptions, 'module' | 'height' | 'ecc'> {
  module?: number
  height?: number
  ecc?: string
}
