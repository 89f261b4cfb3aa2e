// Sets plain Latin text in our font, from its table.
import { Glyph, ITALIC, type GlyphRun } from './face.ts'
import { ourFamily, ourLatin } from './families.ts'
import { EM } from './harfbuzz.ts'
import type { LatinForms, LatinTable } from './latin-table.ts'
import { joined } from './points.ts'
import type { TextStyle } from './style.ts'

export class LatinShaper {
  readonly #style: TextStyle
  readonly #table: LatinTable
  readonly #forms: LatinForms
  /** A character's place in the table, by its code. */
  readonly #places: Uint16Array
  readonly #glyphs: (Glyph | undefined)[]

  constructor(style: TextStyle) {
    this.#style = style
    this.#table = ourLatin(style.bold ?? false)
    this.#forms = style.code ? this.#table.code : this.#table.text
    const { codes } = this.#table
    this.#places = new Uint16Array(codes.at(-1)! + 1)
    codes.forEach((code, place) => (this.#places[code] = place))
    this.#glyphs = Array.from(codes, () => undefined)
  }

  width(text: string): number {
    let width = 0
    for (let at = 0; at < text.length; at++) width += this.#step(text, at)
    return width / EM
  }

  /** Fills an empty run. */
  shape(run: GlyphRun, text: string): void {
    let pen = 0
    for (let at = 0; at < text.length; at++) {
      run.glyphs.push(this.#glyph(this.#places[text.charCodeAt(at)]!))
      run.starts.push(pen / EM)
      pen += this.#step(text, at)
    }
    run.width = pen / EM
  }

  /** How far the pen moves after a character, in units of `EM`. */
  #step(text: string, at: number): number {
    const { advances, kernings } = this.#forms
    const place = this.#places[text.charCodeAt(at)]!
    if (at + 1 === text.length) return advances[place]!
    const next = this.#places[text.charCodeAt(at + 1)]!
    return advances[place]! + this.#table.lists[kernings[place]!]![next]!
  }

  #glyph(place: number): Glyph {
    return (this.#glyphs[place] ??= this.#newGlyph(place))
  }

  #newGlyph(place: number): Glyph {
    const { bold = false, code, italic } = this.#style
    const { codes, lists, text } = this.#table
    const { advances, outlines } = this.#forms
    // Codes share most of their letters with other text, and a PDF holds each glyph once.
    if (
      code &&
      outlines[place] === text.outlines[place] &&
      advances[place] === text.advances[place]
    )
      return latinShaper({ bold, italic }).#glyph(place)
    const draw = () => {
      const upright = new Float32Array(lists[outlines[place]!]!)
      return italic ? joined([[upright, ITALIC]]) : upright
    }
    return new Glyph(
      ourFamily(bold),
      String.fromCharCode(codes[place]!),
      advances[place]! / EM,
      draw,
    )
  }
}

const styles: LatinShaper[] = []

export function latinShaper({ bold, code, italic }: TextStyle): LatinShaper {
  const variant = (bold ? 1 : 0) + (code ? 2 : 0) + (italic ? 4 : 0)
  return (styles[variant] ??= new LatinShaper({ bold, code, italic }))
}
