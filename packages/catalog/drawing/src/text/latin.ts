// Most labels hold nothing but plain Latin text. In our font that has one glyph for each character,
// and only pairs are kerned. So HarfBuzz is asked once about each pair, and never about a line.
import type { Glyph, GlyphRun } from './face.ts'
import { ourFamily } from './families.ts'
import type { TextStyle } from './style.ts'

/** Our font has all of these, and none of them joins or marks another. */
export const PLAIN_LATIN: RegExp = /^[ -~\u00a0-\u00ac\u00ae-\u0148€…–—’]*$/

/** Follows the last character, and is kerned with none. */
const END = 0

export class LatinShaper {
  readonly #style: TextStyle
  readonly #glyphs: Glyph[] = []
  /** How far the pen moves after a character, by its code and then by that of the next. */
  readonly #steps: number[][] = []

  constructor(style: TextStyle) {
    this.#style = style
  }

  width(text: string): number {
    let width = 0
    for (let at = 0; at < text.length; at++) width += this.#step(text, at)
    return width
  }

  /** Adds the text to the right end of a run. */
  shape(run: GlyphRun, text: string): void {
    for (let at = 0; at < text.length; at++) {
      run.starts.push(run.width)
      run.width += this.#step(text, at)
      run.glyphs.push(this.#glyphs[text.charCodeAt(at)]!)
    }
  }

  #step(text: string, at: number): number {
    const code = text.charCodeAt(at)
    const next = at + 1 < text.length ? text.charCodeAt(at + 1) : END
    return ((this.#steps[code] ??= [])[next] ??= this.#learn(text.slice(at, at + 2)))
  }

  #learn(pair: string): number {
    const run: GlyphRun = { glyphs: [], starts: [], width: 0 }
    ourFamily(this.#style.bold ?? false).shape(run, pair, this.#style, false)
    this.#glyphs[pair.charCodeAt(0)] = run.glyphs[0]!
    return run.starts[1] ?? run.width
  }
}

const styles: LatinShaper[] = []

export function latinShaper({ bold, code, italic }: TextStyle): LatinShaper {
  const variant = (bold ? 1 : 0) + (code ? 2 : 0) + (italic ? 4 : 0)
  return (styles[variant] ??= new LatinShaper({ bold, code, italic }))
}
