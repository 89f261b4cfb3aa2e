import type { Bars, Grid } from '../bridge.ts'
import type { Look } from '../looks.ts'
import type { Notify } from '../notice.ts'
import type { Settings, TypeOption } from '../options/types.ts'

/** What a symbology makes of a value. The renderers need nothing else. */
export interface Encoded {
  look: Look
  /** POSTNET is a grid of two rows: the tall bars, then all bars. */
  pattern: Bars | Grid
  /** The human-readable line, without any add-on. */
  text: string
  /** An EAN/UPC add-on. It stands after the main symbol's right quiet zone. */
  addon?: Bars
  /** A line above the bars, as on a book. */
  heading?: string
  /** A picture on top of a matrix symbol. */
  inset?: Inset
  /** What to draw in place of the pattern, for a symbol that no glyph and no grid can show. */
  artwork?: Artwork
}

/** A dark area around a centre. A hexagon stands on a corner, which is `radius` from the centre. */
export type Shape =
  | { kind: 'disc' | 'hexagon'; x: number; y: number; radius: number }
  | { kind: 'ring'; x: number; y: number; radius: number; inner: number }

/** In modules, without quiet zones. Its look is that of a matrix type: it is scaled as a whole. */
export interface Artwork {
  width: number
  height: number
  bars: (readonly [x: number, y: number, width: number, height: number])[]
  shapes: Shape[]
  /** Modules that have a colour of their own, as in Ultracode. */
  tiles?: { x: number; y: number; color: string }[]
}

/** A square of a grid that a picture covers, in modules from the symbol's first module. */
export interface Inset {
  x: number
  y: number
  size: number
  /** The address of a logo. Without one, the picture is the Swiss cross. */
  logo?: string
}

/** The fields of a payload type, by name. Values are literal text. */
export type Fields = Readonly<Record<string, string>>

interface Description {
  /** The canonical type name. */
  name: string
  /** The name for people: in messages and in the accessible name. */
  title: string
  /** Other names. Case, spaces and punctuation never matter. */
  aliases?: readonly string[]
  /** A linear fence holds a value per line; a matrix fence holds one payload. */
  kind: 'linear' | 'matrix'
  /** The type-specific options that it takes. */
  options: readonly TypeOption[]
}

/**
 * A type that encodes text. It is given a non-empty value with any escapes already resolved. The
 * settings are this barcode's own, so it may settle those that it leaves no choice in.
 */
export interface TextSymbology extends Description {
  fields?: undefined
  encode(value: string, settings: Settings, notify: Notify): Encoded
}

/**
 * A type that builds its payload from named fields. It is given only fields that it lists.
 * The `text` that it returns becomes the accessible name, so it must hold no secret.
 */
export interface PayloadSymbology extends Description {
  fields: readonly string[]
  /** Those of its fields that are true or false. */
  flags?: readonly string[]
  encode(fields: Fields, settings: Settings, notify: Notify): Encoded
}

export type Symbology = TextSymbology | PayloadSymbology
