// The options as a program may write them: what is read at run time passes, and a wrong name or
// level is an error in the editor. Text that is computed is judged only at run time.
import type { RARE_NAMES } from '../symbologies/rare-names.ts'
import type { TypeName } from './type-names.ts'
import type { BarcodeOptions } from './types.ts'

/** The types' other names, without signs and spaces. A test holds them to the registry. */
type Aliases = `3of9 azteccode bookland code128a code128auto code128b code128c code25 code2of5
code39ext code39extended code39fullascii code3of9 code93ascii code93ext
code93fullascii contact databaromni databaromnidirectional
databarstackedomnidirectional datamatrixrectangular datamatrixrectangularextension
dm ean ean128 ecc200 epcqr girocode gs1databar gs1databarexpanded
gs1databarexpandedstacked gs1databarlimited gs1databarstacked
gs1databarstackedomnidirectional gs1datamatrixrectangular gs1digitallink
gs1dldatamatrix gs1dlqrcode gs1qrcode gtin12 gtin13 gtin14 gtin8 hibccode128
hibccode39 hibcdatamatrixrectangular hibcqrcode i2of5 industrial2of5 interleaved2of5
isbn10 isbn13 italianpharmacode itf25 jan microqrcode msi10 msi1010 msi11 msi1110
msiplessey nve nw7 otpauth pzn8 qrbill qrcode rationalizedcodabar
rectangularmicroqrcode rss14 rss14stacked rssexpanded rssexpandedstacked rsslimited
sepa sscc18 swissqrcode ucc128 uccean128 upc usd8 vevent`

type Space = ' ' | '\n'
type Sign = ' ' | '-' | '_' | '.' | '/' | '+' | '(' | ')'

type WithoutSigns<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? `${First extends Sign ? '' : First}${WithoutSigns<Rest>}`
  : ''

type IsTypeName<Name extends string> =
  Name extends WithoutSigns<TypeName>
    ? true
    : ` ${Aliases} ${typeof RARE_NAMES} ` extends `${string}${Space}${Name}${Space}${string}`
      ? true
      : false

/** Whether the text is known only at run time, or has a placeholder. */
type IsComputed<Text extends string> =
  Record<never, never> extends Record<Text, true>
    ? true
    : Text extends `${string}{${string}`
      ? true
      : false

type KnownType<Type extends string> = Type extends unknown
  ? true extends IsComputed<Type> | IsTypeName<WithoutSigns<Lowercase<Type>>>
    ? Type
    : never
  : never

type QrLevel = 'L' | 'M' | 'Q' | 'H'
type OtherLevel = Lowercase<QrLevel> | `${number}` | `${number}%`
type KnownLevel<Level extends string> = Level extends unknown
  ? IsComputed<Level> extends true
    ? Level
    : never
  : never

/** A number or a flag may be in quotes, as in a tag, and a word may be in either case. */
type Spellings<Value> = Value extends number | boolean
  ? Value | `${Value}`
  : Value extends string
    ? Value | Lowercase<Value> | Uppercase<Value> | Capitalize<Value>
    : Value

export type Written<Options> = { [Name in keyof Options]: Spellings<Options[Name]> | undefined }

export interface WrittenOptions<
  Type extends string = string,
  Level extends string = string,
> extends Written<Omit<BarcodeOptions, 'type' | 'ecc'>> {
  /** The symbology, such as `ean13` or `qr`. Case, spaces and punctuation are ignored. Default: `code128`. */
  type?: TypeName | KnownType<Type> | undefined
  /** Error correction: `L`, `M` (default), `Q` or `H` for QR; 0 to 8 for PDF417; a percentage for Aztec. */
  ecc?: QrLevel | OtherLevel | number | KnownLevel<Level> | undefined
}
